using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Binding.Help;

internal static class Outliner
{
    /// <param name="variable">What a variable is here.</param>
    public static IEnumerable<Heading> Of(SyntaxNode? node, SymbolKind variable = SymbolKind.Variable) => node switch
    {
        DeclarationSyntax declaration => declaration.Names.Where(name => !name.IsDiscard).Select((name, position) =>
            new Heading(name.Text, KindOf(declaration, variable), name.Span, declaration.Span)
            {
                Members = position == 0 ? MembersOf(declaration.Value) : [],
            }),
        IncludeSyntax { Name: { } name } => [new(name.Text, SymbolKind.Namespace, name.Span, node.Span)],
        FileSyntax or BlockSyntax or BranchSyntax or IfSyntax { IsStatic: true } => node.Children.SelectMany(part => Of(part, variable)),
        _ => [],
    };

    private static SymbolKind KindOf(DeclarationSyntax declaration, SymbolKind variable) => declaration.Value switch
    {
        _ when !declaration.IsConstant => variable,
        FunctionSyntax or ForeignSyntax => SymbolKind.Function,
        TypeSyntax => SymbolKind.Type,
        NamespaceSyntax => SymbolKind.Namespace,
        _ => SymbolKind.Constant,
    };

    private static IEnumerable<Heading> MembersOf(ExpressionSyntax? value) => value switch
    {
        StructSyntax structure => Of(structure.Body, SymbolKind.Field),
        NamespaceSyntax space => Of(space.Body),
        FunctionSyntax function => Of(function.Body).Where(inner => inner.Kind is not (SymbolKind.Variable or SymbolKind.Constant)),
        _ => [],
    };
}
