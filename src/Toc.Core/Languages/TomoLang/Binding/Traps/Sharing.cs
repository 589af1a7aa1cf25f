using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding.Traps;

/// <summary>Turns a variable that closures copy into a pointer that they share.</summary>
internal sealed class Sharing(CheckedFile file)
{
    /// <summary>Each variable's declaration and uses, in order, by the offset of its definition.</summary>
    private ILookup<int?, SyntaxNode> Mentions => field ??= file.Nodes.ToLookup(node => node switch
    {
        DeclarationSyntax declaration => declaration.Name.Span.Start,
        NameSyntax => DefinitionOf(node),
        _ => null,
    });

    public Advice Advise(NameSyntax name)
    {
        var mentions = Mentions[DefinitionOf(name)];
        string words = $"To share it, declare '{name.Text} := @...' and write '{name.Text}[]'.";
        if (mentions.FirstOrDefault() is not DeclarationSyntax { Type: null, Value.Span: var value } || file.TypeOf(name) is OptionalType)
        {
            return words;
        }

        bool isBare = value.IsOperand() && !value.Text.EndsWith('!');
        List<(Span?, string)> changes = [(value.AtStart, isBare ? "@" : "@("), (value.AtEnd, isBare ? "" : ")")];
        foreach (var use in mentions.Skip(1).Select(node => node.Span))
        {
            changes.Add((use, use.File!.Text[use.Start - 1] is '$' ? $"({use.Text}[])" : $"{use.Text}[]"));
        }

        return new(words, Fix.Of($"Share '{name.Text}' through a pointer", [.. changes]));
    }

    private int? DefinitionOf(SyntaxNode name) =>
        file.SymbolAt(name.Span) is VariableSymbol { Definition: var definition } && definition.File == name.Span.File
            ? definition.Start
            : null;
}
