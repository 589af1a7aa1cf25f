using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Lowering;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>Compounds, conditionals, loops and jumps.</summary>
internal sealed class ControlLowerer(ExpressionLowerer body)
{
    private readonly IrBuilder _builder = body.Builder;
    private readonly FlowBuilder _flow = body.Flow;
    private readonly Dictionary<LoopLabel, LoopFlow> _loops = [];
    private Exit? _return;

    /// <summary>Lowers a method's body, and goes on where every <c>return</c> leads.</summary>
    public void LowerBody(BoundExpression? expression)
    {
        var end = _builder.NewBlock("return");
        _return = _flow.ExitTo(end);
        if (expression is not null)
        {
            body.Discard(expression);
        }

        _builder.Begin(end);
    }

    public Value[] Lower(BoundExpression expression, bool isUsed)
    {
        var wanted = isUsed ? expression.Type : TomType.Void;
        switch (expression)
        {
            case BoundCompound compound:
                return LowerCompound(compound, wanted != TomType.Void);
            case BoundIf choice:
                return LowerIf(choice, body.NewJoin("if", wanted));
            case BoundLoop loop:
                return LowerLoop(loop, wanted);
            case BoundLoopJump jump:
                LowerLoopJump(jump);
                return Representation.Default(jump.Type);
            case BoundReturn:
                _flow.Take(_return!);
                return [];
            default:
                throw new ArgumentException($"{expression.GetType().Name} cannot be lowered.", nameof(expression));
        }
    }

    /// <summary>The binder spells a short circuit as a choice with one constant side.</summary>
    public Condition Test(BoundExpression condition) => _flow.Written(condition.Span, () => condition switch
    {
        BoundLiteral { Value: Constant truth } => _flow.Known(!truth.IsZero),
        BoundUnary { Operator: TokenKind.Bang or TokenKind.Tilde, Operand: var operand } when operand.Type == TomType.Boolean =>
            Test(operand).Negated(),
        BoundIf { Then: BoundLiteral { Value: Constant known }, Else: not BoundLiteral } choice =>
            ShortCircuit(Test(choice.Condition), known, choice.Else),
        BoundIf { Then: not BoundLiteral, Else: BoundLiteral { Value: Constant known } } choice =>
            ShortCircuit(Test(choice.Condition).Negated(), known, choice.Then),
        _ => _flow.IsTrue(() => body.LowerPlain(condition)),
    });

    private Condition ShortCircuit(Condition decides, Constant outcome, BoundExpression rest) =>
        outcome.IsZero ? _flow.And(decides.Negated(), Test(rest)) : _flow.Or(decides, Test(rest));

    private Value[] LowerCompound(BoundCompound compound, bool isUsed)
    {
        OuterScope? outer = compound.Kind == CompoundKind.Block ? _flow.EnterScope(compound.Span) : null;
        Value[] last = [];
        for (int i = 0; i < compound.Items.Length; i++)
        {
            var item = compound.Items[i];
            if (compound.Kind == CompoundKind.Block
                && item is not (BoundCompound { Kind: CompoundKind.Block } or BoundLoop { TestsFirst: true }))
            {
                _flow.Statement(item.Span);
            }

            last = body.Lower(item, isUsed && i == compound.Items.Length - 1);
            if (compound.Kind == CompoundKind.Declaration && item is BoundAssignment { Targets: [BoundLocal declared] })
            {
                body.Declare(declared.Local, VariableRole.Local);
            }
        }

        if (outer is not null)
        {
            _flow.LeaveScope(outer.Value);
        }

        return isUsed ? last : [];
    }

    private Value[] LowerIf(BoundIf first, Join join)
    {
        // A whole chain of else-ifs meets in one block.
        List<Arm> arms = [];
        BoundExpression rest = first;
        while (rest is BoundIf choice)
        {
            arms.Add(new(Test(choice.Condition), Arriving(join, choice.Then)));
            rest = choice.Else is BoundConversion { Operand: BoundIf inner } && !join.HasValues ? inner : choice.Else;
        }

        return _flow.If(join, arms, rest is BoundDefault && !join.HasValues ? null : Arriving(join, rest));
    }

    private Action Arriving(Join join, BoundExpression arm) => () => join.Bring(body.Lower(arm, join.HasValues));

    private Value[] LowerLoop(BoundLoop loop, TomType type)
    {
        var join = body.NewJoin(loop.Label.Keyword, type);
        var flow = _loops[loop.Label] = _flow.NewLoop(join, advances: loop.Step is not null);
        join.Bring(Representation.Default(type));
        _flow.Repeat(
            flow, loop.Condition.Span, Test(loop.Condition), Arriving(join, loop.Body), () => body.Discard(loop.Step!), loop.TestsFirst);
        return join.Finish();
    }

    private void LowerLoopJump(BoundLoopJump jump)
    {
        var loop = _loops[jump.Loop];
        if (jump.Value is not null)
        {
            var values = body.Lower(jump.Value, loop.Join.HasValues);
            loop.Join.Bring([.. values.Zip(loop.Join.Types, (value, type) => Representation.Adapt(_builder, value, type))]);
        }

        _flow.Take(jump.IsBreak ? loop.Break : loop.Continue);
    }
}
