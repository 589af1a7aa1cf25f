using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>Compounds, conditionals, loops and jumps.</summary>
internal sealed class ControlLowerer(ExpressionLowerer body)
{
    private readonly IrBuilder _builder = body.Builder;
    private readonly Dictionary<LoopLabel, (JumpTarget Break, JumpTarget Continue, Junction Value)> _loops = [];
    private JumpTarget? _exit;

    /// <summary>Lowers a method's body, and goes on where every <c>return</c> leads.</summary>
    public void LowerBody(BoundExpression? expression)
    {
        _exit = body.Regions.TargetHere("return");
        if (expression is not null)
        {
            body.Discard(expression);
        }

        _builder.Begin(_exit.Block);
    }

    public Value[] Lower(BoundExpression expression, bool isUsed)
    {
        switch (expression)
        {
            case BoundCompound compound:
                return LowerCompound(compound, isUsed && compound.Type != TomType.Void);
            case BoundIf choice:
                return LowerIf(choice, new(_builder, "if", isUsed ? choice.Type : TomType.Void));
            case BoundLoop loop:
                return LowerLoop(loop, new(_builder, loop.Label.Keyword, isUsed ? loop.Type : TomType.Void));
            case BoundLoopJump jump:
                LowerLoopJump(jump);
                return Representation.Default(jump.Type);
            case BoundReturn:
                body.Regions.JumpTo(_exit!);
                return [];
            default:
                throw new ArgumentException($"{expression.GetType().Name} cannot be lowered.", nameof(expression));
        }
    }

    /// <summary>Branches on a boolean without making a value of its short circuits.</summary>
    public void Branch(BoundExpression condition, Block whenTrue, Block whenFalse)
    {
        NestingGuard.EnsureStack(body.Method.Program.Context.Diagnostics, condition.Span);
        using var at = _builder.At(condition.Span);
        Block? Known(BoundExpression value) =>
            value is BoundLiteral { Value: Constant truth } ? (truth.IsZero ? whenFalse : whenTrue) : null;
        if (Known(condition) is { } target)
        {
            _builder.Jump(target);
        }
        else if (condition is BoundUnary { Operator: TokenKind.Bang or TokenKind.Tilde, Operand: var operand }
            && operand.Type == TomType.Boolean)
        {
            Branch(operand, whenFalse, whenTrue);
        }
        else if (condition is BoundIf choice && (Known(choice.Then) is null) != (Known(choice.Else) is null))
        {
            var rest = _builder.NewBlock("test.rest");
            Branch(choice.Condition, Known(choice.Then) ?? rest, Known(choice.Else) ?? rest);
            _builder.Begin(rest);
            Branch(Known(choice.Then) is null ? choice.Then : choice.Else, whenTrue, whenFalse);
        }
        else
        {
            _builder.Branch(body.LowerPlain(condition), whenTrue, whenFalse);
        }
    }

    private Value[] LowerCompound(BoundCompound compound, bool isUsed)
    {
        Value[] last = [];
        for (int i = 0; i < compound.Items.Length; i++)
        {
            last = body.Lower(compound.Items[i], isUsed && i == compound.Items.Length - 1);
        }

        return isUsed ? last : [];
    }

    private Value[] LowerIf(BoundIf first, Junction result)
    {
        // A whole chain of else-ifs meets in one block.
        var end = _builder.NewBlock("if.end");
        BoundExpression rest = first;
        while (rest is BoundIf choice)
        {
            var then = _builder.NewBlock("if.then");
            var @else = choice.Else is BoundDefault && !result.IsUsed ? end : _builder.NewBlock("if.else");
            Branch(choice.Condition, then, @else);
            _builder.Begin(then);
            result.Set(body.Lower(choice.Then, result.IsUsed));
            _builder.Jump(end);
            _builder.Begin(@else);
            if (@else == end)
            {
                return [];
            }

            rest = choice.Else is BoundConversion { Operand: BoundIf inner } && !result.IsUsed ? inner : choice.Else;
        }

        result.Set(body.Lower(rest, result.IsUsed));
        _builder.Begin(end);
        return result.Get();
    }

    private Value[] LowerLoop(BoundLoop loop, Junction result)
    {
        string keyword = loop.Label.Keyword;
        Block test = _builder.NewBlock(keyword + ".test"), inside = _builder.NewBlock(keyword + ".body");
        var end = body.Regions.TargetHere(keyword + ".end");
        var next = loop.Step is null ? end with { Block = test } : body.Regions.TargetHere(keyword + ".step");
        _loops[loop.Label] = (end, next, result);

        result.Set(Representation.Default(result.Type));
        _builder.Jump(loop.TestsFirst ? test : inside);
        _builder.Begin(test);
        Branch(loop.Condition, inside, end.Block);
        _builder.Begin(inside);
        result.Set(body.Lower(loop.Body, result.IsUsed));
        if (loop.Step is not null)
        {
            _builder.Begin(next.Block);
            body.Discard(loop.Step);
        }

        _builder.Jump(test);
        _builder.Begin(end.Block);
        return result.Get();
    }

    private void LowerLoopJump(BoundLoopJump jump)
    {
        var (end, next, result) = _loops[jump.Loop];
        if (jump.Value is not null)
        {
            result.Set(body.Convert(body.Lower(jump.Value, result.IsUsed), result.Type));
        }

        body.Regions.JumpTo(jump.IsBreak ? end : next);
    }
}
