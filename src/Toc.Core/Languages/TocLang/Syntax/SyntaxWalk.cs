namespace Toc.Core.Languages.TocLang.Syntax;

internal static class SyntaxWalk
{
    /// <summary>The names that an expression mentions, outside any function literal in it.</summary>
    public static IEnumerable<NameSyntax> Names(ExpressionSyntax expression) =>
        expression.Descendants(node => node is not FunctionSyntax).OfType<NameSyntax>();
}
