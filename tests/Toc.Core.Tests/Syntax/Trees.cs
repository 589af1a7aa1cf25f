using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Tests.Syntax;

internal static class Trees
{
    public static SyntaxTree Parse(string language, string text)
    {
        var file = new SourceFile("main", text);
        return language switch
        {
            "toc" => Core.Languages.TocLang.Syntax.Parser.Parse(file),
            "tomo" => Core.Languages.TomoLang.Syntax.Parser.Parse(file),
            _ => Core.Languages.TomLang.Syntax.Parser.Parse(file),
        };
    }
}
