using Toc.Core.Semantics;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Tooling.Questions;

internal sealed record CallHelp(IReadOnlyList<SignatureInfo> Signatures, int ActiveParameter);

/// <summary>What the call round the caret takes.</summary>
internal sealed record SignatureHelp(Caret At) : CaretQuestion<CallHelp>(At)
{
    protected override CallHelp? Ask(Analysis analysis, SyntaxTree tree, int offset) =>
        analysis.Model.CallAt(tree.File, offset) is { } call && call.Signatures().ToList() is [_, ..] signatures
            ? new(signatures, ActiveParameter(call.Arguments, tree.File, offset))
            : null;

    /// <summary>The parameter of the argument that the caret is in, or the next one once a separator has been typed.</summary>
    private static int ActiveParameter(IReadOnlyList<ArgumentInfo> arguments, SourceFile file, int offset)
    {
        var started = arguments.LastOrDefault(argument => argument.Span.Start <= offset);
        if (started.Span.File is null)
        {
            return 0;
        }

        bool isPast = offset > started.Span.End && !file.Text.AsSpan(started.Span.End..offset).IsWhiteSpace();
        return started.Parameter + (isPast ? 1 : 0);
    }
}
