using Toc.Core.Diagnostics;
using Toc.Core.Runtime;
using Toc.Core.Text;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;
using Toc.Core.Tooling.Questions;

namespace Toc.Core.Tests.Corpus;

/// <summary>Half-typed code is what the compilers mostly see. It must give diagnostics and language help, never a failure.</summary>
public class BrokenSourceTests
{
    // Damage can make compile-time code loop.
    private static readonly CompileOptions Options = Outcome.Optimized with
    {
        Limits = Outcome.Optimized.Limits with { SharedEvaluation = new(TimeSpan.FromMilliseconds(100), 16 << 20) },
    };

    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("TOC_DAMAGE_ROUNDS"), out int asked) ? asked : 8;

    [Theory]
    [InlineData("toc")]
    [InlineData("tomo")]
    [InlineData("tom")]
    public void Cut_and_scrambled_files_yield_diagnostics(string language)
    {
        List<string> failures = [];
        int rejected = 0, tried = 0;
        foreach (var (index, name) in ConformanceCase.Names().Where(name => name.StartsWith(language + "/", StringComparison.Ordinal))
            .Index())
        {
            var test = ConformanceCase.Load(name);
            for (int round = 0; round < Rounds; round++, tried++)
            {
                var random = new Random(index * 10_000 + round);
                var files = test.Sources();
                files[0] = new(files[0].Name, Scrambler.Damage(files[0].Text, round, random));
                var compilation = new Compilation(test.FrontEnd(), files, new MemoryConsole(), Options);
                if ((Record.Exception(() => Explore(compilation, files[0], random)) ?? compilation.Build().InternalError) is { } failure)
                {
                    failures.Add($"{name}, round {round}: {failure}\n{files[0].Text}");
                }

                rejected += compilation.Build().Status == Status.CompileError ? 1 : 0;
            }
        }

        Assert.True(
            failures.Count == 0, $"{failures.Count} failed. {string.Join("\n\n", failures.OrderBy(failure => failure.Length).Take(3))}");
        Assert.InRange(rejected, tried / 3, tried - 1);
    }

    private static void Explore(Compilation compilation, SourceFile file, Random random)
    {
        List<Question> questions = [new AstListing(), new IrListing(), new HintListing()];
        foreach (int offset in (int[])[file.Text.Length, random.Next(file.Text.Length + 1), random.Next(file.Text.Length + 1)])
        {
            var at = new Caret(file.Name, offset);
            questions.AddRange(new Hover(at), new Complete(at), new SignatureHelp(at), new Definition(at));
        }

        var (status, diagnostics) = Inquiry.Into(compilation, questions, Depth.Code).Result;
        Assert.Equal(status is not (Status.Ok or Status.OverBudget), status != Status.OverBudget && diagnostics.Any(IsError));
        Assert.All(diagnostics, found => Assert.InRange(found.Span.End, found.Span.Start, found.Span.File!.Text.Length));
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == Severity.Error;
}
