using System.Diagnostics;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Semantics;

namespace Toc.Core;

/// <summary>
/// Checks the source files that nothing includes yet, each as a program of its own. They are no part of the program, so whatever is
/// wrong with them is only a warning, and running out of time in one is not even that.
/// </summary>
internal static class LooseFiles
{
    /// <summary>Of the time that is left for compiling, they get one part in this many.</summary>
    private const int TimeShare = 4;

    public static Analysis AddTo(Analysis program, ILanguage language, CompileOptions options, TimeSpan timeLeft)
    {
        if (program.Status is not (Status.Ok or Status.CompileError))
        {
            return program;
        }

        long started = Stopwatch.GetTimestamp();
        var whole = program;
        foreach (var file in program.Files.Where(file => language.IsSource(file.Name)))
        {
            var time = (timeLeft / TimeShare) - Stopwatch.GetElapsedTime(started);
            if (whole.Covering(file) is not null || time <= TimeSpan.Zero)
            {
                continue;
            }

            var own = options with { ChecksLooseFiles = false, Limits = options.Limits with { CompileTime = time } };
            var loose = new Compilation(language, [file, .. program.Files.Except([file])], new MemoryConsole(), own).Analysis;
            if (loose.Status == Status.OverBudget)
            {
                return program with { Status = Status.OverBudget };
            }

            // First, as it knows best about an earlier loose file that it turns out to include.
            whole = whole with { Loose = [loose, .. whole.Loose] };
        }

        var warnings = whole.Loose.SelectMany(loose => loose.Diagnostics
            .Where(diagnostic => IsAboutTheSource(diagnostic) && ReferenceEquals(whole.Covering(diagnostic.Span.File!), loose))
            .Select(diagnostic => AsWarning(diagnostic, loose.Files[0])));
        return whole with { Diagnostics = program.Diagnostics.Concat(warnings).InOrderOf(program.Files) };
    }

    private static bool IsAboutTheSource(Diagnostic diagnostic) => diagnostic is { Severity: not Severity.Info, Code: not "time-limit" };

    private static Diagnostic AsWarning(Diagnostic diagnostic, SourceFile root) => diagnostic.Severity != Severity.Error
        ? diagnostic
        : diagnostic with
        {
            Severity = Severity.Warning,
            Related = [.. diagnostic.Related, new(new(root, 0, 0), $"This will be an error once the program uses '{root.Name}'.")],
        };
}
