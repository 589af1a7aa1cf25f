using System.Collections.Specialized;
using System.Net;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Web;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Api;

/// <summary>What a lesson says is to be seen in a pane is in the answer that the pane is drawn from.</summary>
[Collection(SharedServer.Name)]
public sealed partial class LessonViewTests(SharedServer shared)
{
    public static TheoryData<string> WithViews => [.. Lesson.All.Where(lesson => lesson.Blocks("view").Any()).Select(lesson => lesson.Id)];

    public static TheoryData<string> WithGoals =>
        [.. Lesson.All.Where(lesson => lesson.Setting("goal") is not null).Select(lesson => lesson.Id)];

    [Fact]
    public void Each_compiler_lesson_opens_a_view_and_quotes_one() => Assert.All(
        Lesson.All.Where(lesson => lesson.Id.StartsWith("compiler/", StringComparison.Ordinal)),
        lesson => Assert.True(lesson.Setting("view") is not null && lesson.Blocks("view").Any()));

    [Theory]
    [MemberData(nameof(WithViews))]
    public async Task Its_views_exist_and_hold_the_lines_that_it_quotes(string id)
    {
        var lesson = new Lesson(id);
        var unquoted = ViewOutsideBlock().Matches(lesson.Text).Select(query => (Heading: query.Value, Body: ""));
        // The machine code can be listed only there.
        bool hasAsm = OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64;
        var views = lesson.Blocks("view").Concat(unquoted).Where(it => hasAsm || !it.Heading.Contains("=asm", StringComparison.Ordinal));
        foreach (var (query, body) in views)
        {
            var view = HttpUtility.ParseQueryString(query);
            var shown = await LinesOfAsync(lesson, view);
            string[] quoted = body.Split('\n', StringSplitOptions.RemoveEmptyEntries);

            Assert.NotEmpty(shown);
            Assert.True(view["pane"] == "ast" ? HoldsSubtree(shown, quoted) : quoted.All(shown.Contains),
                $"{query} does not show\n{body}but\n{string.Join('\n', shown)}");
        }
    }

    [Theory]
    [MemberData(nameof(WithGoals))]
    public async Task The_solution_meets_the_goal_and_the_start_does_not(string id)
    {
        var lesson = new Lesson(id);
        if (lesson.Setting("goal")!.Split(' ') is not ["at", "most", var number, var op, "in", var function, "at", var stage])
        {
            throw new FormatException("A goal reads: at most N OP in FUNCTION at STAGE");
        }

        int most = int.Parse(number, provider: null);
        Assert.InRange(await CountAsync(lesson.Start), most + 1, int.MaxValue);
        Assert.InRange(await CountAsync(lesson.Solution), 0, most);

        async Task<int> CountAsync(string text) =>
            Instructions((await CompileAsync(lesson, text, "ir")).Items("ir").Single(it => it.Text("pass") == stage), function)
                .Count(line => line.Text("op") == op);
    }

    private async Task<List<string>> LinesOfAsync(Lesson lesson, NameValueCollection view)
    {
        if (view["pane"] is "ast" or "debug")
        {
            return view["pane"] == "ast" ? await TreeAsync(lesson) : await VariablesAsync(lesson, view["break"]!.Split(':'));
        }

        bool isAsm = view["stage"] == "asm";
        var reply = await CompileAsync(lesson, lesson.Start, isAsm ? "asm" : "ir", view["skip"]?.Split(','));
        if (isAsm)
        {
            return TextsOf(reply, "asm");
        }

        var stages = reply.Items("ir");
        int index = stages.FindIndex(stage => stage.Text("pass") == view["stage"]);
        var lines = TextsOf(stages[index]);
        var before = view["mode"] == "diff" ? TextsOf(stages[index - 1]) : null;
        return before is null
            ? lines
            : [.. before.Except(lines).Select(line => "- " + line), .. lines.Except(before).Select(line => "+ " + line)];

        List<string> TextsOf(JsonElement stage, string field = "functions") =>
            [.. Instructions(stage, view["function"]!, field).Select(line => line.Text("text")!)];
    }

    private async Task<List<string>> TreeAsync(Lesson lesson)
    {
        var nodes = (await CompileAsync(lesson, lesson.Start, "ast")).Items("ast");
        return [.. nodes.Select(node => Indent(node) + string.Join(' ', Fields(node).OfType<string>()))];

        string Indent(JsonElement node) =>
            node.GetProperty("parent").ValueKind == JsonValueKind.Null ? "" : "  " + Indent(nodes[node.Number("parent")]);

        static string?[] Fields(JsonElement node) => [node.Text("kind"), node.Text("label"), node.Text("type")];
    }

    /// <summary>The innermost frame's, at the first step on the breakpoint's line.</summary>
    private async Task<List<string>> VariablesAsync(Lesson lesson, string[] breakpoint)
    {
        var (file, line) = (breakpoint[0], int.Parse(breakpoint[1], provider: null));
        var files = FilesOf(lesson, lesson.Start);
        var request = new { language = lesson.Language, files, move = "continue", breakpoints = new[] { new { file, line } } };
        var frame = (await PostAsync("debug", request)).Items("frames")[0];

        Assert.Equal(line, frame.Number("line"));
        return [.. frame.Items("variables").Select(variable => $"{variable.Text("name")} = {variable.Text("value")}")];
    }

    private static bool HoldsSubtree(List<string> tree, string[] quoted) => Enumerable.Range(0, tree.Count).Any(first =>
    {
        string indent = tree[first][..^tree[first].TrimStart().Length];
        return tree.Skip(first).Take(quoted.Length).SequenceEqual(quoted.Select(line => indent + line));
    });

    private static IEnumerable<JsonElement> Instructions(JsonElement stage, string function, string field = "functions") =>
        stage.Items(field).Single(it => it.Text("name") == function).Items("blocks").SelectMany(block => block.Items("lines"));

    private Task<JsonElement> CompileAsync(Lesson lesson, string text, string listing, string[]? skip = null) =>
        PostAsync("compile", new { language = lesson.Language, files = FilesOf(lesson, text), emit = new[] { listing }, skip });

    private static object[] FilesOf(Lesson lesson, string text) => [new { name = lesson.FileName, text }];

    private async Task<JsonElement> PostAsync(string route, object request)
    {
        var reply = await shared.Server.PostAsync($"api/{route}", request);
        Assert.Equal(HttpStatusCode.OK, reply.Status);
        return reply.Json;
    }

    /// <summary>The view that a lesson opens with, or that a link in its text leads to.</summary>
    [GeneratedRegex(@"(?<=\nview: |\]\(\?)[^)\n]+")]
    private static partial Regex ViewOutsideBlock();
}
