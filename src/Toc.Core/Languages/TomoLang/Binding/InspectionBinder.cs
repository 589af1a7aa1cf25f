using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>Binds the statements with which a program looks at itself: <c>assert</c>, <c>&gt;&gt;</c> and doctests.</summary>
internal sealed class InspectionBinder(Binder binder) : BinderPart(binder)
{
    public BoundExpression BindAssert(AssertSyntax syntax) => new BoundAssert(
        syntax.Span,
        Binder.Branches.BindCondition(syntax.Condition),
        syntax.Message is null ? null : Binder.BindAs(syntax.Message, Types.Text, Strength.Weak));

    /// <param name="globals">At the top level, those of its declarations that declare new globals.</param>
    public BoundExpression Bind(InspectSyntax syntax, Dictionary<DeclarationSyntax, Func<BoundDeclaration>>? globals = null)
    {
        List<BoundExpression> inspections = [];
        foreach (var statement in syntax.Statements)
        {
            var (run, shown) = Observe(statement switch
            {
                DeclarationSyntax first when globals?.GetValueOrDefault(first) is { } global => global(),
                DeclarationSyntax { Name.Text: not "_" } again when globals is not null => Redeclare(again),
                _ => Binder.Bind(statement),
            });
            var expectation = statement == syntax.Statements[^1] && syntax.Expectation is { } expected
                ? BindExpectation(expected, shown)
                : null;
            inspections.Add(new BoundInspect(statement.Span, run, shown, expectation));
        }

        return BoundBlock.Sequence(syntax.Span, inspections);
    }

    private BoundAssignment Redeclare(DeclarationSyntax syntax)
    {
        var global = (VariableSymbol)File.Names.LookupOwn(syntax.Name.Text)!;
        var type = Binder.Variables.BindDeclaredType(syntax);
        var value = Binder.Variables.BindInitialValue(syntax, type);
        Index.RecordReference(syntax.Name.Span, global);
        if (Converter.TryConvert(value, global.Type, Strength.Exact) is null)
        {
            Diagnostics.RedeclaredAsOtherType(syntax.Name.Span, global, value.Type);
        }

        global.IsAssigned = true;
        return new BoundAssignment(syntax.Span, Frame.Reach(global, syntax.Name.Span), value);
    }

    /// <summary>Makes a statement keep the value that is to be shown, so that nothing is evaluated twice.</summary>
    private (BoundExpression Run, BoundExpression? Shown) Observe(BoundExpression statement)
    {
        switch (statement)
        {
            case BoundDeclaration declaration:
                return (declaration, declaration.Read);
            case BoundAssignment assignment:
                var stored = new BoundDeclaration(
                    assignment.Span, VariableSymbol.Temporary("shown", VariableBinder.StoredType(assignment.Target)), assignment.Value);
                var keeping = assignment with { Value = BoundBlock.Sequence(assignment.Value.Span, stored, stored.Read) };
                return (keeping, AsTarget(stored.Read, assignment.Target));
            case BoundBlock { IsScope: false, Statements: [BoundDeclaration first, .., BoundAssignment] } multiple:
                return (multiple, AsTarget(first.Read, multiple.Statements.OfType<BoundAssignment>().First().Target));
            case { Type.HasValues: false }:
                return (statement, null);
            default:
                var held = BoundDeclaration.Hold("shown", Converter.RequireValue(statement));
                return (held, held.Read);
        }

        static BoundExpression AsTarget(BoundExpression value, BoundExpression target) =>
            target is BoundIndex { Target.Type: ListType { Item: not OptionalType } } ? new BoundSome(value) : value;
    }

    private BoundComparison? BindExpectation(ExpectationSyntax syntax, BoundExpression? shown)
    {
        var expected = Binder.Bind(syntax.Value, shown is null ? Types.Error : OperatorBinder.HintFrom(shown));
        var type = syntax.Type is null ? null : Binder.TypeNames.Bind(syntax.Type);
        if (shown is null)
        {
            Diagnostics.DoctestWithoutValue(syntax.Span);
            return null;
        }

        if (type is { IsError: false } && !shown.Type.IsError && !type.Equals(shown.Type))
        {
            Diagnostics.DoctestType(syntax.Type!.Span, shown.Type, type);
        }

        return Binder.Operators.Apply(syntax.Span, BinaryOperator.Equal, shown, expected) as BoundComparison;
    }
}
