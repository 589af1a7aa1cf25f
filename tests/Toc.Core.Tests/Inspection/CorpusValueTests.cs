using Toc.Core.Debugging;
using Toc.Core.Inspection;
using Toc.Core.Tests.Corpus;

namespace Toc.Core.Tests.Inspection;

public class CorpusValueTests
{
    /// <summary>Takes one case in so many. Set <c>CORPUS_STRIDE=1</c> for all.</summary>
    private static readonly int Stride = int.TryParse(Environment.GetEnvironmentVariable("CORPUS_STRIDE"), out int stride) ? stride : 8;

    public static TheoryData<string> Cases =>
        [.. ConformanceCase.Names().Where((name, i) => i % Stride == 0 && ConformanceCase.Load(name).Expect != "compile-error")];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_variable_can_be_described_and_found_again_by_its_path(string name)
    {
        var test = ConformanceCase.Load(name);
        using var session = new DebugSession(new(test.FrontEnd(), test.Sources(), Outcome.Optimized with { VerifyPasses = false })
        {
            Stdin = test.Stdin,
            Arguments = test.Args,
            MostSteps = 100_000,
            RunTime = TimeSpan.FromMinutes(2),
        });
        long last = session.Answer(new(DebugQuery.LastStep)).View.Step;

        foreach (long step in new[] { last / 3, last * 2 / 3, last }.Distinct())
        {
            var view = session.Answer(new(step)).View;
            List<Variable> all = [.. Paused.Everything(view)];
            Assert.Equal(all.Count, all.DistinctBy(variable => variable.Path).Count());
            Assert.All(all, variable => Assert.InRange(variable.Value.Length, 1, 301));
            Assert.All(all.Where(variable => variable.Target is not null), one => Assert.Contains(all, cell => cell.Path == one.Target));

            // A path that leads nowhere would be refused. This is another replay, which must agree on all that both show.
            var again = session.Answer(new(step) { Expand = [.. all.TakeLast(20).Select(variable => variable.Path)] }).View;
            Assert.Equal(Summary(view), Summary(again));
            if (all is [.., var deepest])
            {
                Assert.InRange(session.Answer(new(step, Move.Change, Back: true) { Watch = deepest.Path }).View.Step, 0, step);
            }
        }
    }

    private static IEnumerable<Variable> Summary(StepView view) =>
        view.Frames.SelectMany(frame => frame.Variables).Concat(view.Globals).Select(variable => variable with { Target = null });
}
