using Toc.Core.Tooling.Listings;

namespace Toc.Sandbox.Tests.Programs;

/// <summary>A confined worker cannot load anything it finds it needs, so this is where a gap in the preloading shows.</summary>
public sealed class ExampleTests
{
    [Theory]
    [InlineData("toc")]
    [InlineData("tomo")]
    [InlineData("tom")]
    public async Task A_confined_worker_lists_and_runs_every_example_whichever_language_it_warmed_up_for(string language)
    {
        await using var pool = TestPool.Real(TestPool.Patient with { Workers = 1, SpareWorkers = 0 });
        await pool.Run(TestPool.Program("", language));
        var worker = Assert.Single(pool.Workers);
        Assert.Equal(language, worker.Language);

        foreach (string name in ConformanceCase.Names("examples"))
        {
            var example = ConformanceCase.Load(name, "examples");
            ProgramFile[] files = [.. example.Files.Select(file => new ProgramFile(file.Name, file.Text))];
            var program = new SourceProgram(example.Language, files, example.Stdin, example.Args);

            var listed = await pool.AnalyzeAsync(program, listings: [new AstListing(), new IrListing(), new HintListing()]);
            var run = await pool.Run(program);

            Assert.DoesNotContain(run.Outcome.Diagnostics, diagnostic => diagnostic.Severity == Core.Diagnostics.Severity.Error);
            Assert.Equal((name, Verdict.Ok, (Verdict.Ok, example.Stdout)), (name, listed.Status, run.Result));
        }

        Assert.Equal(worker.ProcessId, Assert.Single(pool.Workers).ProcessId);
    }
}
