using Toc.Core.Diagnostics;
using Toc.Core.Tooling.Questions;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;

namespace Toc.Web.Api;

/// <summary>The reply of <c>/api/format</c>.</summary>
/// <param name="Diagnostics">Why any source file is as it was sent.</param>
internal sealed record FormatResponse(IReadOnlyList<ProgramFile> Files, IReadOnlyList<DiagnosticView> Diagnostics)
{
    public static FormatResponse Of(SourceProgram program, Outcome outcome) =>
        outcome.Findings.Answer<IReadOnlyList<FormattedFile>>() is { } files
            ? new([.. files.Select(file => new ProgramFile(file.Name, file.Text))], outcome.Diagnostics)
            : new(program.Files, outcome.Diagnostics is [] ? [CutShort(program, outcome)] : outcome.Diagnostics);

    private static DiagnosticView CutShort(SourceProgram program, Outcome outcome) =>
        DiagnosticView.About(program.Files[0].Name, Severity.Warning, "not-formatted", outcome.Message ?? "Formatting was stopped.");
}
