using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Binding.Help;

internal static class Outliner
{
    /// <param name="owner">A file, a script, a side of a class or a declaration of variables.</param>
    public static IEnumerable<Heading> Of(SyntaxNode owner) => owner.Children.SelectMany(node => node switch
    {
        ImplementationSyntax side => [new(side.Label, SymbolKind.Type, side.Name.Span, side.Span) { Members = Of(side) }],
        MethodSyntax method => [new(method.Label, SymbolKind.Method, method.Parts[0].Name.Span, method.Span)],
        ConstSyntax constant => [new(constant.Label, SymbolKind.Constant, constant.Name.Span, constant.Span)],
        DeclaratorSyntax one =>
            [new(one.Label, owner is VariablesSyntax ? SymbolKind.Field : SymbolKind.Variable, one.Name.Span, one.Span)],
        VariablesSyntax or DeclarationSyntax => Of(node),
        CompoundSyntax when owner is FileSyntax => Of(node),
        _ => [],
    });
}
