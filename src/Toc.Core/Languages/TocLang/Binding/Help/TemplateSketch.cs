using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TocLang.Binding.Help;

/// <summary>
/// Language help inside a template that has no instance yet, as when someone is still writing it. Such code is never checked, so
/// each name means the nearest declaration above it, or else what it means outside, and types are <see cref="Guesses"/>.
/// </summary>
internal static class TemplateSketch
{
    public static void Record(ExpressionSyntax template, TocScope outside, SemanticIndex index)
    {
        List<Sketched> declared = [];
        Dictionary<string, IDescribable> nearest = [];
        Dictionary<NameSyntax, IDescribable> meanings = [];
        Guesses guesses = new(outside, meanings.GetValueOrDefault);
        var nodes = template.Descendants();
        foreach (var (i, node) in nodes.Index())
        {
            if (node is DeclarationSyntax declaration)
            {
                foreach (var name in declaration.Names.Where(name => !name.IsMissing && !name.IsDiscard))
                {
                    declared.Add(new(name, declaration, guesses, IsItem: nodes[i - 1] is ForSyntax && name == declaration.Names[0]));
                    index.RecordReference(name.Span, nearest[name.Text] = declared[^1]);
                }
            }
            else if (node is NameSyntax name && (nearest.GetValueOrDefault(name.Text) ?? Guesses.Find(name, outside)) is { } symbol)
            {
                index.RecordReference(name.Span, meanings[name] = symbol);
            }
        }

        foreach (var member in nodes.OfType<MemberSyntax>())
        {
            index.RecordMembers(member.AfterDot, () => Guesses.MembersOf(guesses.Of(member.Target)));
            if (guesses.MemberOf(member) is { } found)
            {
                index.RecordReference(member.Name.Span, found);
            }
        }

        nodes.OfType<CallSyntax>().ToList().ForEach(call => RecordCall(call, guesses.Of(call.Callee), index));
        index.RecordScope(template.Span, offset => declared
            .Where(local => local.Name.Span.End < offset)
            .SelectMany(local => local.Declaration.IsUsed ? Guesses.DeclaredMembers(Guesses.ValueOf(local)).Append(local) : [local])
            .Select(local => local.Describe())
            .Reverse()
            .Concat(Completions.VisibleIn(outside, new Span(template.Span.File, offset, offset))));
    }

    private static void RecordCall(CallSyntax call, BoundExpression callee, SemanticIndex index)
    {
        var value = (callee as BoundConstant)?.Value;
        var function = value as FunctionLiteral ?? (value as SourceFunction)?.Literal;
        if ((function?.Parameters ?? ((value as TypeValue)?.Type as StructTemplateType)?.Parameters) is { } parameters)
        {
            index.RecordCall(call.Inside, parameters.Match(call), () => [SymbolText.Signature(call.CalleeName, parameters, function)]);
        }
        else if (callee.Type is FunctionType type)
        {
            CallBinder.RecordByPosition(index, call, type, value as FunctionValue);
        }
    }
}
