using System.Text.Json;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Cli;

public sealed class ProgramCommandTests : IDisposable
{
    private readonly TemporaryDirectory _directory = new();

    [Theory]
    [InlineData("toc/include-shared", "main.toc")]
    [InlineData("tomo/use-local-files", "main.tm")]
    [InlineData("tom/class-several-files", "main.t")]
    public async Task A_program_of_several_files_runs_from_any_directory(string name, string entry)
    {
        var result = await TocplayAsync("run", Repository.PathOf("tests/conformance", name, entry));

        Assert.Equal(ConformanceCase.Load(name).Stdout, result.Succeeded());
    }

    [Fact]
    public async Task Arguments_input_output_and_the_exit_code_are_the_programs_own()
    {
        _directory.Write("echo.t", Samples.TomEcho);

        var result = await Tocplay.Command("run", "echo.t", "--", "--help", "@file", "two words").In(_directory.Root).RunAsync("café\n");

        Assert.Equal(new(7, "--help\n@file\ntwo words\ncafé\n", "done\n"), result);
    }

    [Theory]
    [InlineData("run")]
    [InlineData("check")]
    [InlineData("ast")]
    [InlineData("ir")]
    public async Task An_error_goes_to_standard_error_with_its_place_and_its_source(string command)
    {
        _directory.Write("src/bad.toc", "main ::= fn() {}\ny ::= oops;\n");

        var result = await TocplayAsync(command, "src/bad.toc");

        Assert.Equal(1, result.ExitCode);
        Assert.Matches(@"^src/bad\.toc:2:7: error: .*oops.*\n    2 \| y ::= oops;\n      \|       \^~~~\n$", result.Stderr);
    }

    [Fact]
    public async Task A_run_time_error_keeps_the_output_and_quotes_its_line()
    {
        _directory.Write("fail.toc", "#include \"std/io.toc\";\nmain ::= fn() {\n  puti(1); n := 0;\n  puti(1 / n);\n}\n");

        var result = await TocplayAsync("run", "fail.toc");

        Assert.Equal((1, "1\n"), (result.ExitCode, result.Stdout));
        Assert.Matches(@"fail\.toc:4:\d+: error: .*\n    4 \|   puti\(1 / n\);", result.Stderr);
    }

    [Fact]
    public async Task An_endless_loop_ends_at_the_limit_and_says_so()
    {
        _directory.Write("loop.toc", "main ::= fn() { while true {} }");

        var result = await Tocplay.Command("run", "loop.toc").With(("RunSeconds", "0.2")).In(_directory.Root).RunAsync();

        Assert.Equal(124, result.ExitCode);
        Assert.Contains("limit of 0.2 s", result.Stderr, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Check_says_nothing_of_a_good_program_and_does_not_run_it()
    {
        _directory.Write("hello.toc", Samples.Hello);

        Assert.Equal(new(0, "", ""), await TocplayAsync("check", "hello.toc"));
    }

    [Fact]
    public async Task The_tree_is_indented_and_typed()
    {
        _directory.Write("sum.toc", "x := 40 + 2;");

        Assert.Matches(@"(?m)^( +)\S+ \+ : \w+\n\1  \S+ 40\b", (await TocplayAsync("ast", "sum.toc")).Succeeded());
    }

    [Fact]
    public async Task The_IR_runs_from_lowered_to_IL_or_is_one_stage()
    {
        _directory.Write("hello.toc", Samples.Hello);

        string all = (await TocplayAsync("ir", "hello.toc")).Succeeded();
        string last = (await TocplayAsync("ir", "hello.toc", "--pass", "il")).Succeeded();
        var unknown = await TocplayAsync("ir", "hello.toc", "--pass", "nonsense");

        Assert.Matches(@"^; lowered: .*\n\nfunction main\(\)\nentry:\n    \S", all);
        Assert.Matches(@"(?s)^; il: .*\n\.method main\n.*\bret\b", last);
        Assert.EndsWith(last, all, StringComparison.Ordinal);
        Assert.StartsWith("tocplay: --pass must be one of lowered, ", unknown.Stderr, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Passes_can_be_left_out_of_the_IR_the_machine_code_and_a_run()
    {
        _directory.Write("f.toc", "f ::= fn(n : int) int { return 7 / n; }\nmain ::= fn() { f(0); }\n");

        string ir = (await TocplayAsync("ir", "--skip", "cse,inline", "f.toc", "--skip", "dce")).Succeeded();
        string asm = (await TocplayAsync("asm", "f.toc", "--skip", "inline")).Succeeded();
        var unknown = await TocplayAsync("run", "f.toc", "--skip", "cse,nonsense");

        Assert.All(["inline", "cse", "dce"], pass => Assert.Contains($"\n; {pass}: skipped\n", ir, StringComparison.Ordinal));
        Assert.Contains("\n; f.toc:1:32: kept the check for zero: nothing shows that n is not 0\n", ir, StringComparison.Ordinal);
        Assert.Matches(@"(?s)^function f ; \d+ bytes\nentry:\n.*\nfunction main .*\n    call f\n", asm);
        Assert.Equal(2, unknown.ExitCode);
        Assert.StartsWith("tocplay: --skip: 'nonsense' is not a pass. Choose from ssa, ", unknown.Stderr, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("run", Samples.Hello, 0, "ok", "hello\n")]
    [InlineData("check", "x ::= oops;", 1, "compile-error", "")]
    public async Task With_json_only_the_APIs_reply_is_printed(string command, string source, int exitCode, string status, string stdout)
    {
        _directory.Write("main.toc", source);

        var result = await TocplayAsync(command, "--json", "main.toc");

        var reply = JsonElement.Parse(result.Stdout);
        Assert.Equal((exitCode, ""), (result.ExitCode, result.Stderr));
        Assert.Equal((status, stdout), (reply.GetProperty("status").GetString(), reply.GetProperty("stdout").GetString()));
    }

    [Theory]
    [InlineData("rnu main.toc", "'rnu'")]
    [InlineData("run", "'run'")]
    [InlineData("run missing.toc", "'missing.toc' does not exist")]
    [InlineData("run main.toc --jsno", "'--jsno'")]
    [InlineData("snippets", "--help")]
    [InlineData("snippets import missing.jsonl", "missing.jsonl")]
    [InlineData("health nowhere", "'nowhere'")]
    public async Task A_wrong_command_line_gets_one_line(string line, string expected)
    {
        _directory.Write("main.toc", Samples.Hello);

        var result = await TocplayAsync(line.Split(' '));

        Assert.Equal((2, ""), (result.ExitCode, result.Stdout));
        Assert.Contains(expected, Assert.Single(result.Stderr.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    public void Dispose() => _directory.Dispose();

    private Task<CommandResult> TocplayAsync(params string[] arguments) => Tocplay.Command(arguments).In(_directory.Root).RunAsync();
}
