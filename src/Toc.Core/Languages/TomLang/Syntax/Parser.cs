using Toc.Core.Syntax;
using static Toc.Core.Languages.TomLang.Syntax.DeclarationGrammar;
using static Toc.Core.Languages.TomLang.Syntax.ExpressionGrammar;
using static Toc.Core.Languages.TomLang.Syntax.StatementGrammar;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>Parses a file, which is either classes or a script, and always gives a tree.</summary>
internal static class Parser
{
    public static SyntaxTree<FileSyntax> Parse(SourceFile file) =>
        SyntaxTreeBuilder.Build(file, ParseFile, new FileSyntax(file.Whole, null, []), SyntaxFacts.Keywords.Keys);

    private static FileSyntax ParseFile(SyntaxTreeBuilder tree)
    {
        Cursor p = new(new Lexer(tree).Tokenize(), tree);
        List<ImplementationSyntax> implementations = [];
        while (p.At(TokenKind.InlineC))
        {
            ParseInlineCode(p);
        }

        if (!AtImplementation(p))
        {
            return new(tree.File.Whole, ParseScript(p, implementations), implementations);
        }

        while (!p.AtEnd)
        {
            if (AtImplementation(p))
            {
                implementations.Add(ParseImplementation(p));
            }
            else if (p.At(TokenKind.InlineC))
            {
                ParseInlineCode(p);
            }
            else
            {
                p.ReportMissing("'implementation'");
                p.SkipUntil(kind => kind is TokenKind.Implementation or TokenKind.Interface);
            }
        }

        return new(tree.File.Whole, null, implementations);
    }

    private static CompoundSyntax ParseScript(Cursor p, List<ImplementationSyntax> misplaced)
    {
        var items = ParseItems(p);
        while (!p.AtEnd)
        {
            if (p.At(TokenKind.CloseBrace))
            {
                p.ReportMissing("an expression");
                p.Skip();
            }
            else
            {
                ParseDefinitionInScript(p, misplaced);
            }

            items.AddRange(ParseItems(p));
        }

        return new(p.Tree.File.Whole, items);
    }

    private static void ParseDefinitionInScript(Cursor p, List<ImplementationSyntax> misplaced)
    {
        if (misplaced.Count == 0 && !p.At(TokenKind.Interface))
        {
            p.Diagnostics.DefinitionInScript(p.Current.Span);
        }

        if (AtImplementation(p))
        {
            misplaced.Add(ParseImplementation(p));
        }
        else
        {
            ParseMethod(p);
        }

        p.MethodStart = null;
    }
}
