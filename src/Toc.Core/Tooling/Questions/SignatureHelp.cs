using Toc.Core.Semantics;
using Toc.Core.Syntax;
namespace Toc.Core.Tooling.Questions;

/// <param name="Parameters">Each parameter's text, which is a part of <paramref name="Label"/>.</param>
internal sealed record Signature(string Label, IReadOnlyList<string> Parameters, string? Documentation);

internal sealed record CallHelp(IReadOnlyList<Signature> Signatures, int ActiveParameter);

/// <summary>What the call round the caret takes.</summary>
internal sealed record SignatureHelp(Caret At) : CaretQuestion<CallHelp>(At)
{
    protected override CallHelp? Ask(Analysis analysis, SyntaxTree tree, int offset) =>
        analysis.Model.CallAt(tree.File, offset) is { } call && call.Signatures().ToList() is [_, ..] signatures
            ? new([.. signatures.Select(Show)], call.ParameterAt(tree, offset, signatures))
            : null;

    private static Signature Show(SignatureInfo signature) =>
        new(signature.Label, [.. signature.Parameters.Select(parameter => parameter.Text)], signature.Documentation);
}
