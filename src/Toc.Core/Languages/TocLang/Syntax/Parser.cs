using Toc.Core.Syntax;
using static Toc.Core.Languages.TocLang.Syntax.StatementGrammar;

namespace Toc.Core.Languages.TocLang.Syntax;

/// <summary>Parses a file, and always gives a tree.</summary>
internal static class Parser
{
    public static SyntaxTree<FileSyntax> Parse(SourceFile file) =>
        SyntaxTreeBuilder.Build(file, ParseFile, new FileSyntax(file.Whole, [], []), SyntaxFacts.Keywords);

    private static FileSyntax ParseFile(SyntaxTreeBuilder tree)
    {
        Lexer lexer = new(tree);
        Cursor p = new(lexer.Tokenize(), tree);
        List<StatementSyntax> statements = [];
        while (!p.AtEnd)
        {
            ParseStatementInto(p, statements);
        }

        return new(tree.File.Whole, statements, lexer.QuietLines);
    }
}
