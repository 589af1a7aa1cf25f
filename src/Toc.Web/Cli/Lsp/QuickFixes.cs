using Toc.Core.Diagnostics;
using Toc.Core.Tooling.Questions;

namespace Toc.Web.Cli.Lsp;

/// <summary>The fixes of diagnostics, as code actions. They come from the present text, whatever diagnostics the editor shows.</summary>
internal sealed class QuickFixes(Workspace workspace)
{
    public const string Kind = "quickfix";

    /// <summary>Whether the editor takes edits with the version that they are for, and so refuses them once the text has changed.</summary>
    public bool SendsVersions { get; set; }

    public async Task<CodeAction[]?> OfferAsync(CodeActionParams request, CancellationToken cancellation)
    {
        var buffers = workspace.Buffers;
        if (request.Context?.Only?.Any(kind => kind is Kind or "") == false
            || await workspace.SubjectAsync(request.TextDocument, cancellation) is not var (program, file))
        {
            return null;
        }

        var outcome = await workspace.Analyst.AnalyzeAsync(program.Source, [new UsedFiles()], cancellation);
        var (first, last) = request.Range;
        var offered =
            from diagnostic in outcome.Diagnostics
            where diagnostic.File == file && diagnostic.Line - 1 <= last.Line && first.Line <= diagnostic.EndLine - 1
            orderby Math.Max(0, Math.Max(diagnostic.Column - 1 - first.Character, first.Character + 1 - diagnostic.EndColumn))
            from fix in diagnostic.Fixes
            select (Diagnostic: diagnostic, Fix: fix);
        return
        [
            .. offered.DistinctBy(one => (one.Fix.Title, one.Fix.Edits[0])).Select(one => new CodeAction(
                one.Fix.Title, Kind, [Problems.Of(one.Diagnostic, program)], one.Fix == one.Diagnostic.Fixes[0], EditOf(one.Fix))),
        ];

        WorkspaceEdit EditOf(Fix fix)
        {
            string uri = program.UriOf(fix.Edits[0].File);
            Edit[] edits = [.. fix.Edits.Select(program.EditOf)];
            return SendsVersions
                ? new(null, [new(new(uri, buffers.ByUri.GetValueOrDefault(uri)?.Version), edits)])
                : new(new Dictionary<string, Edit[]> { [uri] = edits });
        }
    }
}
