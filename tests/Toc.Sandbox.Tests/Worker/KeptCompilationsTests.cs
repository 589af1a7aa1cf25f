using Microsoft.Extensions.Time.Testing;
using Toc.Core;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Tooling.Questions;
using Toc.Sandbox.Worker;

namespace Toc.Sandbox.Tests.Worker;

public sealed class KeptCompilationsTests
{
    /// <summary>It waits for the next second, so no two compilations give NOW the same value.</summary>
    private const string NeverTheSame = """
        NOW ::= tick();
        time ::= #foreign("time") fn(&void) #C long;
        usleep ::= #foreign("usleep") fn(#C unsigned) #C int;
        tick ::= fn() int { then := time(null); while time(null) == then { usleep(10000); } return time(null) as int; }
        """;

    private readonly FakeTimeProvider _time = new();
    private readonly KeptCompilations _kept;

    public KeptCompilationsTests() => _kept = new(_time);

    [Fact]
    public async Task A_worker_compiles_a_text_once_for_a_session_and_afresh_for_anyone_else()
    {
        await using var pool = TestPool.Real(TestPool.Patient with { Workers = 2, SpareWorkers = 0 });
        async Task<string> NowAsync(long? session)
        {
            var client = TestPool.Named("ann") with { Session = session };
            var outcome = await pool.Pool.AnalyzeAsync(client, TestPool.Program(NeverTheSame), [new Hover(new("main", 0))], default);
            Assert.Equal(Verdict.Ok, outcome.Status);
            return outcome.Findings.Answer<Explanation>()!.Detail;
        }

        string[] firsts = [await NowAsync(1), await NowAsync(2), await NowAsync(null), await NowAsync(null)];

        Assert.Distinct(firsts);
        Assert.Equal((firsts[0], firsts[1]), (await NowAsync(1), await NowAsync(2)));
        Assert.Single(pool.Workers, worker => worker.IsShared);
    }

    [Fact]
    public void Only_the_same_files_in_the_same_language_are_found()
    {
        var job = JobOf(1, "a");
        Job[] others =
        [
            JobOf(1, "b"),
            job with { Program = job.Program with { Language = "tomo" } },
            job with { Program = job.Program with { Files = [new("other", "a")] } },
        ];

        Assert.All(others.Append(JobOf(1, "a")), asked =>
        {
            Keep(job);
            Assert.Equal(!others.Contains(asked), _kept.Take(asked) is not null);
        });
    }

    [Theory]
    [InlineData(KeptCompilations.BytesPerSession, true)]
    [InlineData(KeptCompilations.BytesPerSession + 1, false)]
    public void One_that_is_too_large_is_not_kept(long bytes, bool isKept)
    {
        Keep(JobOf(1, "a"), bytes);

        Assert.Equal(isKept, _kept.Take(JobOf(1, "a")) is not null);
    }

    [Theory]
    [InlineData(KeptCompilations.Sessions - 1, true)]
    [InlineData(KeptCompilations.Sessions, false)]
    public void What_stays_depends_on_how_many_others_came_and_not_on_what_they_wrote(int others, bool stays) =>
        Assert.All([1, KeptCompilations.BytesPerSession, KeptCompilations.BytesPerSession + 1], (long bytes) =>
        {
            _kept.Clear();
            Keep(JobOf(0, "a"));
            _time.Advance(KeptCompilations.Tenure);
            for (int session = 1; session <= others; session++)
            {
                Keep(JobOf(session, "a"), bytes);
            }

            Assert.Equal(stays, _kept.Take(JobOf(0, "a")) is not null);
        });

    [Fact]
    public void In_a_crowd_those_who_came_first_keep_their_places()
    {
        Job[] crowd = [.. Enumerable.Range(0, 2 * KeptCompilations.Sessions).Select(session => JobOf(session, "a"))];

        Array.ForEach(crowd, job => Keep(job));

        Assert.Equal(crowd[..KeptCompilations.Sessions], Array.FindAll(crowd, job => _kept.Take(job) is not null));
    }

    private static Job JobOf(long session, string text) =>
        new(TestPool.Program(text), new(TimeSpan.Zero, null, 0, 0, 0), RunMode.CompileOnly, []) { Session = session };

    private void Keep(Job job, long bytes = 1) =>
        _kept.Put(job.Session!.Value, new(job, new Compilation(LanguageRegistry.All[0], [], new MemoryConsole(), new()), bytes));
}
