using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Api;
using Toc.Web.Settings;

namespace Toc.Web.Cli;

internal sealed class RunCommand : ProgramCommand
{
    private readonly Argument<string[]> _arguments = new("ARGS") { Description = "The program's arguments, after --." };

    public RunCommand()
        : base("run", "Run a program in the sandbox, with this command's input, output and exit code.") => Add(_arguments);

    protected override IReadOnlyList<string> ProgramArguments(ParseResult parsed)
    {
        // The parser would hand a mistyped option to the program.
        var stray = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .FirstOrDefault(token => token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal));
        return stray is null
            ? parsed.GetValue(_arguments) ?? []
            : throw new UsageException($"'{stray.Value}' is not an option of run. Put the program's own options after --.");
    }

    protected override async Task<RunResponse> ServeAsync(WorkerPool pool, SourceProgram program, ParseResult parsed)
    {
        var input = Console.OpenStandardInput();
        using MemoryStream stdout = new(), stderr = new();
        using var stop = new CancellationTokenSource();
        TerminalConsole console = IsJson(parsed)
            ? new(input, stdout, stderr, stop)
            : new(input, OutputPipe.OpenOutput(), OutputPipe.OpenError(), stop);
        var outcome = await pool.RunAsync(Self, program, [], console, stop.Token);
        return console.Failure is { } failure
            ? throw failure
            : RunResponse.Of(outcome, Encoding.UTF8.GetString(stdout.ToArray()), Encoding.UTF8.GetString(stderr.ToArray()));
    }
}
