using System.Text;
using System.Text.Json;
using Toc.Core.Debugging;
using Toc.Core.Diagnostics;
using Toc.Core.Runtime;
using Toc.Core.Tests.Corpus;

namespace Toc.Core.Tests.Debugging;

public class CorpusReplayTests
{
    public static TheoryData<string> Cases => [.. ConformanceCase.Names()];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_program_does_the_same_under_the_debugger_and_again_when_rewound(string name) => ProgramThread.Run(() =>
    {
        var test = ConformanceCase.Load(name);
        using var replayer = new Replayer(new(test.FrontEnd(), test.Sources(), Outcome.Optimized)
        {
            Stdin = test.Stdin,
            Arguments = test.Args,
            MostSteps = long.MaxValue,
            RunTime = TimeSpan.FromMinutes(2),
        });
        var census = replayer.Census;
        var result = census.Result;

        // A run ends standard error with the message that the debugger gives as a diagnostic only.
        string stderr = census.Stderr.Text + string.Concat(result.Diagnostics.Select(diagnostic => diagnostic.Message));
        var outcome = new Outcome(result.Status, census.Totals.ExitCode, census.Stdout.Text, stderr, result.Diagnostics);
        Assert.True(result.InternalError is null, result.InternalError?.ToString());
        Assert.Null(test.Mismatch(outcome.ToCaseResult()));
        if (census.Totals.Steps == 0)
        {
            return true;
        }

        var (last, printed) = ReplayToEnd(replayer, pauses: false);
        Assert.Equal(JsonSerializer.Serialize(last), JsonSerializer.Serialize(ReplayToEnd(replayer, pauses: true).Last));
        Assert.Equal(census.Stdout.Before(last.Written.Stdout, 0, isLastStep: true).Text, printed);
        if (result.Status == Status.RuntimeError && outcome.Errors.Single() is { Related.Count: > 0, Code: not "stack-overflow" } error)
        {
            var frame = last.View.Frames[0];
            Assert.Contains(error.Related, call => call.Message.StartsWith($"in {frame.Function}", StringComparison.Ordinal));
        }

        return true;
    });

    private static (Stop Last, string Printed) ReplayToEnd(Replayer replayer, bool pauses)
    {
        List<byte> printed = [];
        Stop? last = null;
        bool Look(Tracer at)
        {
            last = Stop.At(at, []);
            return false;
        }

        bool Keep(Tracer at, Channel channel, ReadOnlySpan<byte> bytes)
        {
            printed.AddRange(channel == Channel.Output ? bytes : []);
            return true;
        }

        var census = replayer.Census;
        var start = census.WrittenWhileCompiling.Stdout > 0 ? Phase.Compile : census.PhaseOf(census.LastStep);
        replayer.Replay(new(census.LastStep, pauses ? Errand.Never : census.LastStep, Look) { Hears = Keep }, start);
        return (last!, Encoding.UTF8.GetString([.. printed]));
    }
}
