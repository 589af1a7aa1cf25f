namespace Toc.Sandbox.Tests.Programs;

/// <summary>A confined worker cannot load anything it finds it needs, so this is where a gap in the preloading shows.</summary>
public sealed class ExampleTests(RealWorkers workers) : IClassFixture<RealWorkers>
{
    public static TheoryData<string> Examples => [.. ConformanceCase.Names("examples")];

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task Runs_in_a_confined_worker(string name)
    {
        var example = ConformanceCase.Load(name, "examples");
        ProgramFile[] files = [.. example.Files.Select(file => new ProgramFile(file.Name, file.Text))];

        var run = await workers.Pool.Run(new SourceProgram(example.Language, files, example.Stdin, example.Args));

        Assert.DoesNotContain(run.Outcome.Diagnostics, diagnostic => diagnostic.Severity == Core.Diagnostics.Severity.Error);
        Assert.Equal((Verdict.Ok, example.Stdout), run.Result);
    }
}
