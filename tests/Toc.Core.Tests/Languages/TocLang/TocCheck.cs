using System.Text.RegularExpressions;
using Toc.Core.Diagnostics;
using Toc.Core.Languages.TocLang;
using Toc.Core.Runtime;
using Toc.Core.Text;

namespace Toc.Core.Tests.Languages.TocLang;

/// <summary>The few ways in which the front end's tests check a small program.</summary>
internal static partial class TocCheck
{
    /// <summary>Gives programs <c>say</c>, which prints each of its arguments and a space.</summary>
    private const string Prelude = """
        #include "std/io.toc"; #include "std/mem.toc";
        say ::= fn(xs : ..) {
            for x := xs {
                #if typeof x == []char { writes(x); }
                elif typeof x == char { writec(x); }
                elif typeof x == bool { if x { writes("true"); } else { writes("false"); } }
                elif typeof x == f32 || typeof x == f64 { printf("%g".data, x); }
                elif typeof x == u64 { printf("%lu".data, x); }
                else { writei(x as int); }
                writec(' ');
            }
        }

        """;

    // No test here is about speed, so a busy machine must not make one fail.
    private static readonly Limits Patient = new() { CompileTime = TimeSpan.FromMinutes(2) };

    public static CompileOptions Optimized { get; } = Outcome.Optimized with { Limits = Patient };

    public static CompileOptions Unoptimized { get; } = Outcome.Unoptimized with { Limits = Patient };

    public static Outcome Run(string source, CompileOptions? options = null, params (string Name, string Text)[] others) => Outcome.Of(
        new TocLanguage(),
        [new("main.toc", source), .. others.Select(file => new SourceFile(file.Name, file.Text))],
        options ?? Optimized,
        "",
        []);

    /// <summary>Checks what a whole program says, with the optimiser on and off.</summary>
    public static void ProgramSays(string source, string expected, params (string Name, string Text)[] others)
    {
        foreach (var options in (CompileOptions[])[Optimized, Unoptimized])
        {
            var outcome = Run(Prelude + source, options, others);
            Assert.Empty(outcome.Errors.Select(error => $"{error.Span.Text}: {error.Message}"));
            Assert.Equal(expected, outcome.Stdout.TrimEnd());
        }
    }

    /// <summary>Checks what a body of <c>main</c> says, which must be the same at compile time and at run time.</summary>
    public static void Says(string body, string expected) =>
        ProgramSays($"main ::= fn() {{\n{body}\n}}\nmain();", $"{expected} {expected}");

    /// <summary>Checks that the diagnostics are exactly those marked <c>«code|text»</c>.</summary>
    public static IReadOnlyList<Diagnostic> Reports(string marked, params (string Name, string Text)[] others)
    {
        string source = Mark().Replace(marked, "$2");
        var expected = Mark().Matches(marked).Select(mark =>
            $"{mark.Groups[1]} at {Mark().Replace(marked[..mark.Index], "$2").Length}: {mark.Groups[2]}");
        List<Diagnostic> diagnostics = [.. Run(source, null, others).Diagnostics.Where(diagnostic => diagnostic.Code != "value")];
        Assert.Equal(
            string.Join('\n', expected),
            string.Join('\n', diagnostics.Select(diagnostic => $"{diagnostic.Code} at {diagnostic.Span.Start}: {diagnostic.Span.Text}")));
        return diagnostics;
    }

    public static IReadOnlyList<Diagnostic> ReportsInMain(string marked) => Reports($"main ::= fn() {{\n{marked}\n}}");

    [GeneratedRegex(@"«([a-z-]+)\|([^»]*)»")]
    private static partial Regex Mark();
}
