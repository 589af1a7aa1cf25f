using Toc.Core.Formatting;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Formatting;

internal sealed class TomoFormatter : Formatter
{
    public override SyntaxTree Parse(SourceFile file) => Parser.Parse(file);

    protected override Layout NewLayout(TokenRow tokens) => new TomoLayout(tokens);

    protected override bool IsWhole(SyntaxNode node) => node is TextSyntax;

    protected override string? ValueOf(SyntaxNode node) => (node as TextPieceSyntax)?.Value;
}
