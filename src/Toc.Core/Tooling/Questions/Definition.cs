using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Tooling.Questions;

/// <summary>Where a name is declared, if that is in the user's files.</summary>
internal sealed record Definition(Caret At) : CaretQuestion<TextRange>(At)
{
    protected override TextRange? Ask(Analysis analysis, SyntaxTree tree, int offset) =>
        analysis.Model.OccurrenceAt(tree.File, offset)?.Symbols.First().Definition is { IsInUserCode: true } definition
            ? TextRange.Of(definition)
            : null;
}
