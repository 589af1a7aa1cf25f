using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Finds a call's inferred parameters, by matching the declared types of the others against their arguments' types.</summary>
/// <param name="outside">The scope where the template was written.</param>
internal sealed class Inference(Binder binder, ParameterList parameters, TocScope outside) : BinderPart(binder)
{
    private readonly Dictionary<ParameterInfo, (BoundExpression Value, Strength Strength)> _found = [];

    /// <summary>Of several matches the last wins, unless an earlier one is stronger.</summary>
    private enum Strength
    {
        FlexibleInteger,
        FlexibleFloat,
        Typed,
    }

    public Dictionary<ParameterInfo, BoundExpression> Match(Arguments arguments)
    {
        foreach (var (index, parameter) in parameters.Index())
        {
            if (parameter.Syntax.Type is { } pattern && arguments.ByParameter[index] is { } argument)
            {
                MatchType(pattern, argument.Type, argument.Span);
            }
        }

        return _found.ToDictionary(entry => entry.Key, entry => entry.Value.Value);
    }

    private void MatchType(ExpressionSyntax? pattern, TocType type, Span argument)
    {
        switch (pattern, type)
        {
            case (NameSyntax name, _) when type != TocType.Varargs && type != TocType.Template:
                var strength = !type.IsFlexible ? Strength.Typed : type.IsFloat ? Strength.FlexibleFloat : Strength.FlexibleInteger;
                Found(name, BoundConstant.Of(argument, type.Settled), strength);
                break;
            case (ParenthesizedSyntax parenthesized, _):
                MatchType(parenthesized.Inner, type, argument);
                break;
            case (UnarySyntax { Operator: TokenKind.Ampersand } target, PointerType pointer):
                MatchType(target.Operand, pointer.Target, argument);
                break;
            case (SliceTypeSyntax elements, SliceType slice):
                MatchType(elements.Element, slice.Element, argument);
                break;
            case (ArrayTypeSyntax elements, ArrayType array):
                MatchValue(elements.Length, BoundConstant.Of(argument, array.Length));
                MatchType(elements.Element, array.Element, argument);
                break;
            case (FunctionTypeSyntax shape, FunctionType function):
                MatchTypes(shape.Parameters, function.Parameters, argument);
                MatchType(shape.Result, function.Result, argument);
                break;
            case (TupleSyntax members, TupleType tuple):
                MatchTypes(members.Members, tuple.Members, argument);
                break;
            case (CallSyntax call, TocStructType { Origin: { } template } instance) when Names(call.Callee, template):
                foreach (var (written, value) in call.Arguments.Zip(instance.Arguments))
                {
                    MatchValue(written.Value, value! with { Span = argument });
                }

                break;
        }
    }

    private void MatchTypes(IReadOnlyList<ExpressionSyntax> patterns, IReadOnlyList<TocType> types, Span argument)
    {
        foreach (var (pattern, type) in patterns.Zip(types))
        {
            MatchType(pattern, type, argument);
        }
    }

    private void MatchValue(ExpressionSyntax pattern, BoundConstant constant)
    {
        if (constant.Value is TypeValue type)
        {
            MatchType(pattern, type.Type, constant.Span);
        }
        else if (pattern is NameSyntax name)
        {
            Found(name, constant, Strength.Typed);
        }
    }

    private void Found(NameSyntax name, BoundExpression value, Strength strength)
    {
        if (parameters.ElementAtOrDefault(parameters.IndexOf(name.Text)) is { Syntax.IsInferred: true } parameter
            && (!_found.TryGetValue(parameter, out var earlier) || earlier.Strength <= strength))
        {
            _found[parameter] = (value, strength);
        }
    }

    /// <summary>Whether a pattern's callee is this struct. One that is a parameter is taken on trust, and checked later.</summary>
    private bool Names(ExpressionSyntax callee, StructTemplateType template) =>
        callee.Mentions().Any(name => parameters.IndexOf(name.Text) >= 0)
        || (Binder.Bind(callee, outside) is BoundConstant { Value: TypeValue named } && named.Type == template);
}
