using Toc.Core.Debugging;
using Toc.Core.Inspection;
using Toc.Core.Languages;

namespace Toc.Core.Tests.Inspection;

/// <summary>A program under the debugger, at the first step of the line that is marked <c>here</c>.</summary>
internal sealed class Paused : IDisposable
{
    private readonly string[] _lines;
    private readonly string _file;

    public Paused(string language, string source, CompileOptions? options = null)
    {
        var found = LanguageRegistry.Find(language)!;
        (_lines, _file) = (source.Split('\n'), "main" + found.Extension);
        Session = new(new(found, [new(_file, source)], options ?? Outcome.Optimized) { RunTime = TimeSpan.FromMinutes(2) });
        Assert.True(Session.Result.InternalError is null, Session.Result.InternalError?.ToString());
        View = source.Contains("<- here", StringComparison.Ordinal) ? At("here") : Session.Answer(new(DebugQuery.LastStep)).View;
    }

    public DebugSession Session { get; }

    public StepView View { get; private set; }

    /// <summary>The innermost frame's, each as <c>name: type = value</c> on a line.</summary>
    public string Variables => Lines(View.Frames[0].Variables);

    public string Stdout => Session.Answer(new(DebugQuery.LastStep)).Stdout is var printed ? printed.Text + printed.After : "";

    public Variable this[string path] => Everything(View).Single(variable => variable.Path == path);

    public static IEnumerable<Variable> Everything(StepView view) =>
        [.. view.Frames.SelectMany(frame => frame.Variables), .. view.Globals, .. view.Objects.SelectMany(one => one.Fields)];

    public static string Lines(IEnumerable<Variable> variables) =>
        string.Join('\n', variables.Select(variable => $"{variable.Name}: {variable.Type} = {variable.Value}"));

    public ObjectView ObjectOf(string path) => View.Objects.Single(one => one.Ref == this[path].Ref);

    /// <summary>Goes to the first step of the line with a mark.</summary>
    public StepView At(string mark)
    {
        int line = Array.FindIndex(_lines, text => text.EndsWith("<- " + mark, StringComparison.Ordinal)) + 1;
        var first = Session.Answer(new(0)).View;
        Assert.True(first.Frames.Count > 0, string.Join('\n', Session.Result.Diagnostics));
        View = first.Frames[0].Line == line ? first : Session.Answer(new(0, Move.Continue) { Breakpoints = [new(_file, line)] }).View;
        Assert.Equal(line, View.Frames[0].Line);
        return View;
    }

    public void Expand(params string[] paths) => View = Session.Answer(new(View.Step) { Expand = paths }).View;

    public void GoToOrigin(string path) => View = Session.Answer(new(View.Step, Move.Change, Back: true) { Watch = path }).View;

    /// <summary>The statement that wrote what a path names.</summary>
    public string? Origin(string path) => Change(path, back: true);

    public string? NextChange(string path) => Change(path, back: false);

    public void Dispose() => Session.Dispose();

    private string? Change(string path, bool back) =>
        Session.Answer(new(View.Step, Move.Change, back) { Watch = path }) is { IsFound: true, View.Frames: [var frame, ..] }
            ? _lines[frame.Line - 1].Split(["//", " # "], StringSplitOptions.TrimEntries)[0]
            : null;
}
