using Toc.Core.Syntax;
using static Toc.Core.Languages.TomoLang.Syntax.DeclarationGrammar;
using static Toc.Core.Languages.TomoLang.Syntax.StatementGrammar;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Parses a file, and always gives a tree.</summary>
internal static class Parser
{
    public static SyntaxTree<FileSyntax> Parse(SourceFile file) =>
        SyntaxTreeBuilder.Build(file, ParseFile, new FileSyntax(file, []), SyntaxFacts.Words);

    /// <summary>Parses a signature that stands alone, as the library's do.</summary>
    public static SignatureSyntax ParseSignature(SourceFile text, DiagnosticBag diagnostics) =>
        ParseAlone(text, diagnostics, p => ParseSignatureInParentheses(p, hasResult: true));

    /// <summary>Parses a type that stands alone, as the library's do.</summary>
    public static TypeSyntax ParseType(SourceFile text, DiagnosticBag diagnostics) => ParseAlone(text, diagnostics, TypeGrammar.ParseType);

    private static FileSyntax ParseFile(SyntaxTreeBuilder tree)
    {
        FileSyntax root = new(tree.File, ParseLines(new(Lexer.Tokenize(tree), tree), headerIndent: -1, wanted: 0));
        Reindenting.OfferFix(tree, root);
        return root;
    }

    private static T ParseAlone<T>(SourceFile text, DiagnosticBag diagnostics, Func<Cursor, T> parse)
    {
        SyntaxTreeBuilder tree = new(text);
        var parsed = parse(new(Lexer.Tokenize(tree), tree));
        tree.Diagnostics.Items.ToList().ForEach(diagnostics.Add);
        return parsed;
    }
}
