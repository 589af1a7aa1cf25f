using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Library;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding.Model;

/// <summary>A checked expression. Conversions are explicit, and indexing, stepping and short circuits are spelled out.</summary>
internal abstract record BoundExpression(Span Span, TomType Type);

internal sealed record BoundError(Span Span) : BoundExpression(Span, TomType.Error);

/// <summary>A type's default value, and so also <c>void</c>.</summary>
internal sealed record BoundDefault(Span Span, TomType Type) : BoundExpression(Span, Type);

/// <param name="Value">
/// A <see cref="Constant"/> for a number or a boolean, a byte array for a string, a <see cref="ConditionKind"/>, or null for nil.
/// </param>
internal sealed record BoundLiteral(Span Span, TomType Type, object? Value) : BoundExpression(Span, Type)
{
    public string Text => Value switch
    {
        Constant truth when Type == TomType.Boolean => truth.IsZero ? "FALSE" : "TRUE",
        Constant number when Type.IsFloating =>
            Type == TomType.Float ? NumberText.Of((float)number.AsDouble) : NumberText.Of(number.AsDouble),
        Constant number => NumberText.Of(number.Bits, radix: 10),
        byte[] text => TomString.Quote(text),
        ConditionKind kind => kind.Name,
        _ => "nil",
    };

    public static BoundLiteral Truth(Span span, bool value) => new(span, TomType.Boolean, Constant.Bool(value));

    public static BoundLiteral Number(Span span, TomType type, long value) =>
        new(span, type, ConstantFolding.Convert(Constant.I64(value), Scalars.TypeOf(type)));
}

internal sealed record BoundSelf(Span Span, Side Side) : BoundExpression(Span, Side);

/// <summary>The class of <c>self</c>. A class object stands in for its own, since there are no meta-classes.</summary>
internal sealed record BoundIsa(Span Span, TomType Type) : BoundExpression(Span, Type);

internal sealed record BoundClass(Span Span, ClassSymbol Class) : BoundExpression(Span, Class.ClassSide);

internal sealed record BoundSelector(Span Span, Selector Selector) : BoundExpression(Span, TomType.Selector);

internal abstract record BoundVariable(Span Span, TomType Type) : BoundExpression(Span, Type);

internal sealed record BoundLocal(Span Span, LocalSymbol Local) : BoundVariable(Span, Local.Type);

internal sealed record BoundField(Span Span, TomType Type, FieldSymbol Field) : BoundVariable(Span, Type);

internal sealed record BoundTuple(Span Span, TomType Type, BoundExpression[] Elements) : BoundExpression(Span, Type);

/// <summary>To void it drops the value; from void it gives the default; to dynamic it packs the value with its type.</summary>
internal sealed record BoundConversion(Span Span, TomType Type, BoundExpression Operand) : BoundExpression(Span, Type);

internal sealed record BoundUnary(Span Span, TomType Type, TokenKind Operator, BoundExpression Operand) : BoundExpression(Span, Type);

/// <summary>The operands have one type, except in a shift.</summary>
internal sealed record BoundBinary(Span Span, TomType Type, BoundExpression Left, TokenKind Operator, BoundExpression Right)
    : BoundExpression(Span, Type);

/// <param name="Targets">One for each plain value in <paramref name="Value"/>.</param>
internal sealed record BoundAssignment(Span Span, BoundVariable[] Targets, BoundExpression Value) : BoundExpression(Span, Value.Type);

/// <summary>Evaluates its operand the first time it is reached, and stands for that same value wherever it occurs again.</summary>
internal sealed record BoundOnce(BoundExpression Operand) : BoundExpression(Operand.Span, Operand.Type);

internal enum CompoundKind
{
    /// <summary>The parts of one expression.</summary>
    Sequence,

    /// <summary>Braces or a script: a scope, each of whose items is a statement.</summary>
    Block,

    /// <summary>Each item is the first assignment to a local.</summary>
    Declaration,
}

internal sealed record BoundCompound(Span Span, TomType Type, params BoundExpression[] Items) : BoundExpression(Span, Type)
{
    public CompoundKind Kind { get; init; }
}

internal sealed record BoundIf(Span Span, BoundExpression Condition, BoundExpression Then, BoundExpression Else)
    : BoundExpression(Span, Then.Type);

/// <summary>What a <c>break</c> or <c>continue</c> refers to.</summary>
internal sealed class LoopLabel(string keyword)
{
    public string Keyword { get; } = keyword;

    /// <summary>Their operands, which are checked once the body's type is known.</summary>
    public List<BoundExpression> Operands { get; } = [];
}

internal sealed record BoundLoop(
    Span Span, LoopLabel Label, BoundExpression Condition, BoundExpression Body, BoundExpression? Step, bool TestsFirst)
    : BoundExpression(Span, Body.Type);

internal sealed record BoundLoopJump(Span Span, LoopLabel Loop, bool IsBreak, BoundExpression? Value)
    : BoundExpression(Span, Value?.Type ?? TomType.Void);

internal sealed record BoundReturn(Span Span) : BoundExpression(Span, TomType.Void);

/// <param name="Arguments">One for each of the method's parts, defaults included.</param>
/// <param name="IsDirect">
/// The method is the implementation to run, as after <c>super</c>, and not just a declaration of the selector.
/// </param>
internal sealed record BoundSend(
    Span Span, TomType Type, BoundExpression Receiver, MethodSymbol Method, BoundExpression[] Arguments, bool IsDirect)
    : BoundExpression(Span, Type);

internal sealed record BoundNativeCall(Span Span, TomType Type, HostMethod Method, BoundExpression[] Arguments)
    : BoundExpression(Span, Type);

internal sealed record BoundCatch(Span Span, BoundExpression Tag, BoundExpression Body) : BoundExpression(Span, Body.Type);

internal sealed record BoundUnwind(Span Span, BoundExpression Cleanup, BoundExpression Body) : BoundExpression(Span, Body.Type);

/// <param name="Captures">The locals from outside that it mentions.</param>
internal sealed record BoundHandler(Span Span, BoundExpression Class, LocalSymbol Condition, BoundExpression Body, LocalSymbol[] Captures);

internal sealed record BoundBind(Span Span, BoundHandler[] Handlers, BoundExpression Body) : BoundExpression(Span, Body.Type);

/// <summary>A precondition or a postcondition.</summary>
internal sealed record BoundClause(Span Span, BoundExpression Condition);

internal sealed class BoundMethod
{
    /// <summary>With tuples flattened.</summary>
    public List<LocalSymbol> Arguments { get; } = [];

    /// <summary>With tuples flattened. One may be an argument, and null stands for <c>self</c>.</summary>
    public List<LocalSymbol?> Results { get; } = [];

    /// <summary>Stores the values of the postcondition's <c>old</c> operands.</summary>
    public List<BoundAssignment> OldValues { get; } = [];

    public BoundClause? Precondition { get; set; }

    public BoundClause? Postcondition { get; set; }

    public bool HasContract => Precondition is not null || Postcondition is not null;

    public BoundExpression? Body { get; set; }

    public bool HasHandlers { get; set; }

    /// <summary>Its messages to <c>self</c>, <c>super</c> and <c>isa</c>.</summary>
    public List<BoundSend> OwnSends { get; } = [];

    /// <summary>The number of expressions in it.</summary>
    public int Size { get; set; }
}
