using Toc.Core.Formatting;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Formatting;

internal sealed class TomFormatter : Formatter
{
    public override SyntaxTree Parse(SourceFile file) => Parser.Parse(file);

    protected override Layout NewLayout(TokenRow tokens) => new TomLayout(tokens);
}
