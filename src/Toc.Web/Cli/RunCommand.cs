using System.CommandLine;
using System.Text;
using Toc.Core.Runtime;
using Toc.Sandbox.Pool;
using Toc.Web.Api;
using Toc.Web.Cli.Links;
using Toc.Web.Settings;

namespace Toc.Web.Cli;

internal sealed class RunCommand : ProgramCommand
{
    private readonly Argument<string> _file = new("FILE") { Description = ProgramOptions.Description };
    private readonly Option<bool> _watch = new("--watch") { Description = "Start again whenever one of the program's files changes." };
    private readonly Option<long?> _seed = new("--seed") { Description = "Repeat a run's chance and clock.", HelpName = "N" };
    private readonly SkipOption _skip = new();

    public RunCommand()
        : base("run", "Run a program in the sandbox, with this command's input, output and exit code.")
    {
        Add(_file);
        Add(_watch);
        Add(_seed);
        Add(_skip);
        Program.TakeArguments(this);
    }

    protected override async Task<int> InvokeAsync(ParseResult parsed, WorkerPool pool, Loader load)
    {
        ProgramOptions.RefuseStrayOptions(parsed, "Put the program's own options after --.");
        if (parsed.GetValue(_seed) is < 0 or > Seed.Largest)
        {
            throw new UsageException($"--seed must be a whole number from 0 to {Seed.Largest}.");
        }

        string origin = parsed.GetRequiredValue(_file);
        if (parsed.GetValue(_watch))
        {
            return await WatchAsync(origin, parsed, pool, load);
        }

        var program = await load(origin, new());
        return Report(await RunAsync(program, parsed, pool, new(Console.OpenStandardInput()), CancellationToken.None), program, parsed);
    }

    /// <summary>Goes on until it is interrupted, or nobody reads its output.</summary>
    private async Task<int> WatchAsync(string origin, ParseResult parsed, WorkerPool pool, Loader load)
    {
        if (origin == ProgramOptions.StandardInput || Link.Is(origin))
        {
            throw new UsageException("--watch needs a program that is in a file.");
        }

        var input = new TerminalInput(Console.OpenStandardInput()) { Replays = Console.IsInputRedirected };
        for (bool isFirst = true; ; isFirst = false, input.Rewind())
        {
            var disk = new WatchedDisk();
            Task? change = null;
            try
            {
                var program = await load(origin, disk);
                using var outdated = new CancellationTokenSource();
                var run = RunAsync(program, parsed, pool, input, outdated.Token);
                if (await Task.WhenAny(run, change = disk.ChangeAsync()) == run)
                {
                    int exitCode = Report(await run, program, parsed);
                    TocplayCommand.Complain($"Ended with {exitCode}. Waiting for a change; Ctrl+C quits.");
                }

                await outdated.CancelAsync();
                await run;
            }
            catch (UsageException error) when (!isFirst)
            {
                TocplayCommand.Complain(error.Message);
            }

            await (change ?? disk.ChangeAsync());
            TocplayCommand.Complain("A file has changed. Starting again.");
        }
    }

    private async Task<RunResponse> RunAsync(
        LoadedProgram program, ParseResult parsed, WorkerPool pool, TerminalInput input, CancellationToken outdated)
    {
        using MemoryStream stdout = new(), stderr = new();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(outdated);
        (Stream Output, Stream Error) streams = IsJson(parsed) ? (stdout, stderr) : (OutputPipe.OpenOutput(), OutputPipe.OpenError());
        bool isGuarded = program.IsForeign && !IsJson(parsed);
        var console = new TerminalConsole(input, streams.Output, streams.Error, stop)
        {
            IsInteractive = program.ReadsTerminal,
            Seed = parsed.GetValue(_seed),
            OutputGuard = isGuarded && !Console.IsOutputRedirected ? new() : null,
            ErrorGuard = isGuarded && !Console.IsErrorRedirected ? new() : null,
        };
        var outcome = await pool.RunAsync(ProgramOptions.Self, _skip.ApplyTo(program.Source, parsed), [], console, stop.Token);
        return console.Failure is { } failure
            ? throw failure
            : RunResponse.Of(outcome, Encoding.UTF8.GetString(stdout.ToArray()), Encoding.UTF8.GetString(stderr.ToArray()));
    }
}
