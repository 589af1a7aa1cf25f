using Toc.Core.Languages.TomLang.Binding.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>Everything that stores: declarations, assignments, steps and <c>= e</c>.</summary>
internal sealed class AssignmentBinder(Binder binder)
{
    public bool HasSetResult { get; private set; }

    public BoundExpression BindDeclaration(DeclarationSyntax syntax)
    {
        var type = binder.Types.BindVariableType(syntax.Type).For(binder.Owner);
        List<BoundExpression> stores = [];
        foreach (var declarator in syntax.Declarators)
        {
            var value = declarator.Initialiser is null
                ? new BoundDefault(declarator.Span, type)
                : binder.BindAs(declarator.Initialiser, type);
            var local = binder.Names.Declare(declarator.Name, type, visibleFrom: declarator.Span.End + 1);
            binder.Program.Index.RecordType(declarator, type);
            stores.Add(new BoundAssignment(declarator.Span, [new BoundLocal(local.Span, local)], value));
        }

        return new BoundCompound(syntax.Span, TomType.Void, [.. stores]) { Kind = CompoundKind.Declaration };
    }

    public BoundExpression BindResult(Span span, ExpressionSyntax syntax)
    {
        HasSetResult = true;
        var value = binder.BindAs(syntax, binder.ResultType);
        if (binder.Bound.Results.Contains(null))
        {
            binder.Diagnostics.ResultIsSelf(span);
        }

        BoundVariable[] results = [.. binder.Bound.Results.OfType<LocalSymbol>().Select(result => binder.Names.Read(result, span))];
        return new BoundCompound(span, TomType.Void, new BoundAssignment(span, results, value));
    }

    public BoundExpression Bind(AssignmentSyntax syntax)
    {
        if (syntax.Operator.Value is TokenKind @operator)
        {
            var place = BindPlace(syntax.Place, syntax.Span);
            return place.Store(binder.Operators.Bind(place.Value, @operator, syntax.Operator.Span, binder.Bind(syntax.Value), syntax.Span));
        }

        if (Unparenthesised(syntax.Place) is IndexSyntax index)
        {
            return new BoundCompound(syntax.Span, TomType.Void, binder.Messages.BindIndexAssignment(syntax.Span, index, syntax.Value));
        }

        List<BoundVariable> targets = [];
        var type = BindVariables(syntax.Place, targets);
        var value = binder.BindAs(syntax.Value, type);
        return type == TomType.Error ? new BoundError(syntax.Span) : new BoundAssignment(syntax.Span, [.. targets], value);
    }

    public BoundExpression BindStep(StepSyntax syntax)
    {
        var (span, place) = (syntax.Span, BindPlace(syntax.Place, syntax.Span));
        var type = place.Value.Type;
        if (!type.IsNumber)
        {
            return type == TomType.Error ? new BoundError(span) : binder.Diagnostics.BadOperand(syntax.Operator.Span, "a number", type);
        }

        var before = new BoundOnce(place.Value);
        var @operator = syntax.Operator.Kind == TokenKind.Increment ? TokenKind.Plus : TokenKind.Minus;
        var after = new BoundOnce(new BoundBinary(span, type, before, @operator, BoundLiteral.Number(span, type, 1)));
        return new BoundCompound(span, type, place.Store(after), syntax.IsPrefix ? after : before);
    }

    private static ExpressionSyntax Unparenthesised(ExpressionSyntax syntax) =>
        syntax is ParenthesesSyntax { Elements: [var only] } ? Unparenthesised(only) : syntax;

    /// <summary>A place that is read and then written, with its parts evaluated once.</summary>
    private (BoundExpression Value, Func<BoundExpression, BoundExpression> Store) BindPlace(ExpressionSyntax syntax, Span whole)
    {
        if (Unparenthesised(syntax) is IndexSyntax index)
        {
            var (element, store) = binder.Messages.BindElement(index, whole);
            return (element, value => new BoundCompound(whole, TomType.Void, store(value)));
        }

        return BindVariable(syntax) is { } variable
            ? (variable, value => new BoundAssignment(whole, [variable], binder.Convert(value, variable.Type, whole)))
            : (new BoundError(whole), _ => new BoundError(whole));
    }

    private TomType BindVariables(ExpressionSyntax syntax, List<BoundVariable> targets)
    {
        if (Unparenthesised(syntax) is ParenthesesSyntax tuple)
        {
            var type = TupleType.Of(tuple.Elements.Select(element => BindVariables(element, targets)));
            binder.Program.Index.RecordType(tuple, type);
            return type;
        }

        if (BindVariable(syntax) is not { } variable)
        {
            return TomType.Error;
        }

        targets.Add(variable);
        return variable.Type;
    }

    private BoundVariable? BindVariable(ExpressionSyntax syntax)
    {
        var bound = binder.Bind(syntax);
        if (bound is BoundField field)
        {
            binder.Program.AssignedFields.Add(field.Field);
        }
        else if (bound is not BoundVariable && bound.Type != TomType.Error)
        {
            binder.Diagnostics.NotAPlace(syntax.Span, bound switch
            {
                BoundSelf or BoundIsa => $"'{syntax.Span.Text}'",
                BoundLiteral => "a constant",
                BoundTuple => "a tuple with this operator",
                BoundSend when Unparenthesised(syntax) is IndexSyntax => "an element inside a tuple",
                _ => "this expression",
            });
        }

        return bound as BoundVariable;
    }
}
