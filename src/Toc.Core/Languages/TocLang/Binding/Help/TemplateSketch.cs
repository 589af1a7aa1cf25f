using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Text;

namespace Toc.Core.Languages.TocLang.Binding.Help;

/// <summary>
/// Language help inside a template that has no instance yet, as when someone is still writing it. Such code is never
/// checked, so this goes by names alone: each means the nearest declaration above it, or else what it means outside.
/// </summary>
internal static class TemplateSketch
{
    public static void Record(ExpressionSyntax template, TocScope outside, SemanticIndex index)
    {
        List<Sketched> declared = [];
        Dictionary<string, IDescribable> nearest = [];
        foreach (var node in template.Descendants())
        {
            if (node is DeclarationSyntax declaration)
            {
                foreach (var name in declaration.Names.Where(name => !name.IsMissing && !name.IsDiscard))
                {
                    declared.Add(new(name, declaration));
                    index.RecordReference(name.Span, nearest[name.Text] = declared[^1]);
                }
            }
            else if (node is NameSyntax name && (nearest.GetValueOrDefault(name.Text) ?? outside.Lookup(name.Text)) is { } symbol)
            {
                index.RecordReference(name.Span, symbol);
            }
            else if (node is MemberSyntax member)
            {
                index.RecordMembers(member.AfterDot, () => MembersOf(member.Target, outside));
            }
        }

        index.RecordScope(template.Span, offset => declared
            .Where(local => local.Name.Span.End < offset)
            .Select(local => local.Describe())
            .Reverse()
            .Concat(Completions.VisibleIn(outside, new Span(template.Span.File, offset, offset))));
    }

    private static IEnumerable<SymbolInfo> MembersOf(ExpressionSyntax target, TocScope outside) =>
        target is NameSyntax name && outside.Lookup(name.Text) is ConstantSymbol { Value: { } value } constant
            ? Completions.MembersOf(new BoundConstant(name.Span, constant.Type, value))
            : [];

    private sealed record Sketched(NameSyntax Name, DeclarationSyntax Declaration) : IDescribable
    {
        public SymbolInfo Describe() => new(
            Name.Text,
            Declaration.IsConstant ? SymbolKind.Constant : SymbolKind.Variable,
            ValueText.Brief(SymbolText.Parameter(Name.Text, Declaration)),
            Definition: Name.Span);
    }
}
