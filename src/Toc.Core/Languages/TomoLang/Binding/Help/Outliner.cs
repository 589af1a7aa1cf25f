using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding.Help;

internal static class Outliner
{
    /// <param name="owner">A file, a type or a tag.</param>
    public static IEnumerable<Heading> Of(SyntaxNode owner) => owner.Children.SelectMany(node => node switch
    {
        FunctionSyntax { Name: { } name } => [Named(name, owner is FileSyntax ? SymbolKind.Function : SymbolKind.Method, node)],
        FunctionSyntax => [new("convert", SymbolKind.Function, node.Span.AtStart, node.Span)],
        TypeDefinitionSyntax type => [Named(type.Name!, SymbolKind.Type, node) with { Members = Of(type) }],
        TagSyntax tag => [Named(tag.Name, SymbolKind.EnumMember, node) with { Members = Of(tag) }],
        ParametersSyntax group => group.Names.Select(field => Named(field.Name, SymbolKind.Field, node)),
        UseSyntax { Name: { } name } => [Named(name, SymbolKind.Namespace, node)],
        DeclarationSyntax { Name: { Text: not "_" } name } =>
            [Named(name, owner is FileSyntax ? SymbolKind.Variable : SymbolKind.Constant, node)],
        _ => [],
    });

    private static Heading Named(NameSyntax name, SymbolKind kind, SyntaxNode node) => new(name.Text, kind, name.Span, node.Span);
}
