using Toc.Core.Formatting;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Formatting;

internal sealed class TocFormatter : Formatter
{
    public override SyntaxTree Parse(SourceFile file) => Parser.Parse(file);

    protected override Layout NewLayout(TokenRow tokens) => new TocLayout(tokens);

    protected override bool IsRemark(SyntaxToken token) => token is { Class: TokenClass.Keyword, Span.Text: "#no_warn" };
}
