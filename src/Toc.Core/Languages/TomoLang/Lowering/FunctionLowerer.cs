using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library.Shapes;
using Toc.Core.Languages.TomoLang.Lowering.Values;
using Toc.Core.Lowering;

namespace Toc.Core.Languages.TomoLang.Lowering;

/// <summary>Builds one function's body, handing each kind of node to the part that knows it.</summary>
internal sealed class FunctionLowerer(Lowerer program, IrBuilder builder)
{
    /// <summary>The value of what has none.</summary>
    public static readonly Constant Nothing = Constant.Zero(IrType.Void);

    public Lowerer Program { get; } = program;

    public IrBuilder Builder { get; } = builder;

    public FlowBuilder Flow { get; } = new(builder, program.Diagnostics);

    public ValueBuilder Values { get; } = new(builder, program.Layout);

    public bool IsTopLevel { get; init; }

    /// <summary>How many calls so far could run other code of the program.</summary>
    public int CallsOut { get; set; }

    /// <summary>How many operations so far change a list or table in place.</summary>
    public int Mutations { get; set; }

    public PlaceLowerer Places => field ??= new(this);

    public ControlLowerer Control => field ??= new(this);

    public LoopLowerer Loops => field ??= new(this);

    public CallLowerer Calls => field ??= new(this);

    public LiteralLowerer Literals => field ??= new(this);

    public OperatorLowerer Operators => field ??= new(this);

    public InspectionLowerer Inspections => field ??= new(this);

    /// <param name="state">For a lambda, the class of its first parameter.</param>
    public void LowerBody(FunctionSymbol function, ClassType? state = null)
    {
        var parameters = LargeArguments.Receive(Builder);
        Flow.EnterScope(function.Definition.To(function.Body.Span));
        if (state is { Fields.Count: > 0 })
        {
            Places.DeclareCaptured(function.Captures, Builder.Reinterpret(parameters[0], state));
        }

        foreach (var (variable, value) in function.Parameters.Zip(parameters.Skip(state is null ? 0 : 1)))
        {
            Places.Declare(variable, value);
        }

        var result = Lower(function.Body);
        if (function.Type.Result.HasValues && function.Body.Type.HasValues)
        {
            Builder.Return(result);
        }
    }

    /// <summary>Gives a value that is safe to keep: any list or table in it has been marked as shared.</summary>
    public Value Lower(BoundExpression node)
    {
        using var origin = At(node);
        var value = Dispatch(node);
        if (node.Type == Types.Abort)
        {
            Builder.Unreachable();
        }

        return value;
    }

    public Value[] LowerAll(IEnumerable<BoundExpression> nodes) => [.. nodes.Select(Lower)];

    public IrBuilder.SpanScope At(BoundExpression node) => Flow.At(SpanOf(node));

    /// <summary>What the library wrote, such as a default, counts as its caller's.</summary>
    public Span SpanOf(BoundExpression node) => node.Span.IsInUserCode ? node.Span : Builder.Span;

    private Value Dispatch(BoundExpression node) => node switch
    {
        BoundVariable or BoundNarrowed or BoundDereference or BoundField => Places.Read(node),
        BoundConstant constant => LiteralLowerer.Lower(constant, Program.Layout),
        BoundBinary binary => Operators.Lower(binary),
        BoundComparison comparison => Operators.Lower(comparison),
        BoundCall call => Calls.Lower(call),
        BoundBuiltinCall call => Calls.Lower(call),
        BoundIndirectCall call => Calls.Lower(call),
        BoundDefault value => Calls.Lower(value),
        BoundFunctionValue function => Calls.Lower(function),
        BoundLambda lambda => Calls.Lower(lambda),
        BoundBlock block => Control.Lower(block),
        BoundIf branch => Control.Lower(branch),
        BoundWhen choice => Control.Lower(choice),
        BoundIndex index => Operators.Lower(index),
        BoundUnwrap unwrap => Operators.Lower(unwrap),
        BoundOr alternative => Operators.Lower(alternative),
        BoundTruth truth => Operators.Lower(truth),
        BoundNegate negation => Operators.Lower(negation),
        BoundNot inversion => Operators.Lower(inversion),
        BoundPayload payload => Operators.Lower(payload),
        BoundOptionalPayload payload => Operators.Lower(payload),
        BoundAddress address => Places.AddressOf(address.Place),
        BoundNewCell cell => Literals.Lower(cell),
        BoundList or BoundTable => Literals.LowerCollection(node, isShared: true),
        BoundInterpolation text => Literals.Lower(text),
        BoundNone => Values.None(node.Type),
        BoundSome some => Values.Some(some.Type, Lower(some.Value)),
        BoundConstruct structure => Values.Struct(structure.Struct, LowerAll(structure.Fields)),
        BoundTagged tagged => Values.Tagged(tagged.Tag, LowerAll(tagged.Fields)),
        BoundRetype retype => Lower(retype.Operand) is var same && retype.Operand.Type.HasValues
            ? Values.Retype(node.Type, same)
            : Constant.Zero(Program.Layout.Of(node.Type)),
        BoundDisplay display => Values.Display(display.Value.Type, Places.Peek(display.Value)),
        BoundSerialize bytes => Serialize(nameof(Serialization.Write), bytes.Value.Type, Places.Peek(bytes.Value)),
        BoundDeserialize read => Serialize(nameof(Serialization.Read), read.Type, Lower(read.Bytes)),
        _ => LowerStatement(node),
    };

    private Value Serialize(string direction, TomoType type, Value input) =>
        Values.Host(typeof(Serialization), direction, [Program.Layout.Of(type)], input, Values.Shape(type));

    private Constant LowerStatement(BoundExpression node)
    {
        switch (node)
        {
            case BoundDeclaration declaration:
                Places.Declare(
                    declaration.Variable,
                    declaration.Value is { } value ? Lower(value) : Constant.Zero(Program.Layout.Of(declaration.Variable.Type)));
                break;
            case BoundAssignment assignment:
                Places.Assign(assignment);
                break;
            case BoundFor loop:
                Loops.Lower(loop);
                break;
            case BoundWhile loop:
                Loops.Lower(loop);
                break;
            case BoundJump jump:
                Loops.Lower(jump);
                break;
            case BoundReturn exit:
                Flow.Return(exit.Value is null ? null : Lower(exit.Value));
                break;
            case BoundDefer defer:
                Control.Lower(defer);
                break;
            case BoundAssert assert:
                Inspections.Lower(assert);
                break;
            case BoundInspect inspect:
                Inspections.Lower(inspect);
                break;
            default:
                throw new InvalidOperationException($"A {node.GetType().Name} at {node.Span} cannot be lowered.");
        }

        return Nothing;
    }
}

/// <summary>The lowering of one family of nodes.</summary>
internal abstract class LowererPart(FunctionLowerer function)
{
    protected FunctionLowerer Function { get; } = function;

    protected IrBuilder Builder => Function.Builder;

    protected FlowBuilder Flow => Function.Flow;

    protected ValueBuilder Values => Function.Values;

    protected TypeLayout Layout => Values.Layout;

    protected PlaceLowerer Places => Function.Places;
}
