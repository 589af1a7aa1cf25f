using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Lowering;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>Lowers the expressions of one function: a method, or a handler in one.</summary>
internal sealed class ExpressionLowerer
{
    private readonly Lowerer _program;
    private readonly Dictionary<LocalSymbol, Local> _locals = [];
    private readonly Dictionary<BoundOnce, Value[]> _evaluated = new(ReferenceEqualityComparer.Instance);

    public ExpressionLowerer(MethodLowerer method, IrBuilder builder, Value self, Value? frame)
    {
        (Method, _program, Builder, Self, Frame) = (method, method.Program, builder, self, frame);
        Flow = new(builder, _program.Context.Diagnostics);
        Regions = new(this);
        Control = new(this);
    }

    public MethodLowerer Method { get; }

    public IrBuilder Builder { get; }

    public FlowBuilder Flow { get; }

    public Value Self { get; }

    /// <summary>Null in a method without handlers.</summary>
    public Value? Frame { get; }

    public ControlLowerer Control { get; }

    public RegionLowerer Regions { get; }

    public Value LowerPlain(BoundExpression expression) => Lower(expression)[0];

    public void Discard(BoundExpression expression) => Lower(expression, isUsed: false);

    /// <param name="isUsed">If not, the values given may be fewer than the type has.</param>
    public Value[] Lower(BoundExpression expression, bool isUsed = true)
    {
        using var at = Flow.At(expression.Span);
        return expression switch
        {
            BoundLiteral literal => [LowerLiteral(literal)],
            BoundLocal local => [Read(local.Local)],
            BoundField field => [_program.Fields.Read(Builder, Self, field.Field)],
            BoundDefault => Representation.Default(expression.Type),
            BoundSelf => [Self],
            BoundIsa when Method.Self.Exact is { } tag => [Representation.Object(_program.Classes.ClassAt(tag))],
            BoundIsa => [_program.Fields.ClassOf(Builder, Self)],
            BoundClass @class => [Representation.Object(_program.Classes.ClassObject(@class.Class))],
            BoundSelector selector => [Constant.Object(_program.Classes.TargetsOf(selector.Selector).Value)],
            BoundTuple tuple => LowerAll(tuple.Elements),
            BoundOnce once => _evaluated.TryGetValue(once, out var known) ? known : _evaluated[once] = Lower(once.Operand),
            BoundConversion conversion => LowerConversion(conversion, isUsed),
            BoundUnary unary => [LowerUnary(unary.Operator, Lower(unary.Operand))],
            BoundBinary binary => [LowerBinary(binary.Operator, Lower(binary.Left), Lower(binary.Right))],
            BoundAssignment assignment => LowerAssignment(assignment),
            BoundSend send => LowerSend(send),
            BoundNativeCall call =>
                Representation.Split(Builder, MethodTable.CallNative(Builder, call.Method, LowerAll(call.Arguments), call.Type)),
            BoundCatch @catch => Regions.LowerCatch(@catch),
            BoundUnwind unwind => Regions.LowerUnwind(unwind),
            BoundBind bind => Regions.LowerBind(bind),
            _ => Control.Lower(expression, isUsed),
        };
    }

    /// <summary>Opens the scope of the whole function, which starts with <c>self</c>.</summary>
    public void Enter(Span scope, Side side)
    {
        Flow.EnterScope(scope);
        Flow.Declare("self", default, VariableRole.Parameter, side, new Home.Fixed(Self));
    }

    public void Declare(LocalSymbol symbol, VariableRole role) => Flow.Declare(
        symbol.Name,
        symbol.Span,
        role,
        symbol.Type,
        Method.Resolve(symbol) is not { } local ? new Home.Fixed(Self)
            : Method.CapturedField(local) is { } field ? new Home.InField(Frame!, field)
            : new Home.InLocal(LocalOf(local)));

    public Join NewJoin(string label, TomType type) => new(Builder, label, Array.ConvertAll(type.Leaves, Representation.TypeOf));

    /// <param name="symbol">Null for a result that is self.</param>
    public Value Read(LocalSymbol? symbol) =>
        Method.Resolve(symbol) is not { } local ? Self
        : Method.CapturedField(local) is { } field ? Builder.GetField(Frame!, field)
        : Builder.Get(LocalOf(local));

    public void Write(LocalSymbol symbol, Value value)
    {
        // An inherited clause may assign to a result that is self here, which nothing can change.
        if (Method.Resolve(symbol) is not { } local)
        {
            return;
        }

        if (Method.CapturedField(local) is { } field)
        {
            Builder.SetField(Frame!, field, value);
        }
        else
        {
            Builder.Set(LocalOf(local), value);
        }
    }

    private Local LocalOf(LocalSymbol symbol) =>
        _locals.TryGetValue(symbol, out var local) ? local : _locals[symbol] = new(symbol.Name, Representation.TypeOf(symbol.Type));

    private Value[] LowerAll(BoundExpression[] expressions) => [.. expressions.SelectMany(expression => Lower(expression))];

    private Constant LowerLiteral(BoundLiteral literal) => literal.Value switch
    {
        Constant number => number,
        byte[] text => _program.String(text),
        ConditionKind kind => Representation.Object(_program.Classes.Directory.Predefined(kind)),
        _ => Constant.Zero(Representation.ObjectType),
    };

    private Value[] LowerConversion(BoundConversion conversion, bool isUsed)
    {
        var (operand, type) = (conversion.Operand, conversion.Type);
        if (type == TomType.Dynamic)
        {
            return [Representation.Pack(Builder, operand.Type, Lower(operand))];
        }

        if (isUsed && type != TomType.Void && operand.Type != TomType.Void)
        {
            var values = Lower(operand);
            return [.. values.Zip(type.Leaves, (value, plain) => Representation.Adapt(Builder, value, Representation.TypeOf(plain)))];
        }

        Discard(operand);
        return Representation.Default(type);
    }

    private Value LowerUnary(TokenKind @operator, Value[] operand) => (@operator, operand) switch
    {
        (_, []) => Constant.True,
        (TokenKind.Minus, _) => Builder.Negate(operand[0]),
        (TokenKind.Bang, _) when operand[0].Type != IrType.Bool => Builder.Binary(Op.Equal, operand[0], Constant.Zero(operand[0].Type)),
        _ => Builder.Not(operand[0]),
    };

    private Value LowerBinary(TokenKind @operator, Value[] left, Value[] right)
    {
        var op = Scalars.OpOf(@operator);
        if (op is Op.Equal or Op.NotEqual)
        {
            return left.Zip(right, (first, second) => Builder.Binary(op, first, second))
                .DefaultIfEmpty(Constant.Bool(op == Op.Equal))
                .Aggregate((sofar, next) => Builder.Binary(op == Op.Equal ? Op.And : Op.Or, sofar, next));
        }

        var result = Builder.Binary(op, Builder.Convert(left[0], Scalars.WorkingType(@operator, left[0].Type)), right[0]);
        return op.IsComparison() ? result : Builder.Convert(result, left[0].Type);
    }

    private Value[] LowerAssignment(BoundAssignment assignment)
    {
        var values = Lower(assignment.Value);
        foreach (var (target, value) in assignment.Targets.Zip(values))
        {
            if (target is BoundField field)
            {
                _program.Fields.Write(Builder, Self, field.Field, value);
            }
            else
            {
                Write(((BoundLocal)target).Local, value);
            }
        }

        return values;
    }

    private Value[] LowerSend(BoundSend send)
    {
        var selector = send.Method.Selector;
        _program.Context.Deadline.Check(send.Span, send.Method.Name);
        bool isDynamic = selector.Result == TomType.Dynamic;
        Value[] expectedType = isDynamic ? [Representation.Describe(send.Type)] : [];
        Value[] arguments = [LowerPlain(send.Receiver), .. LowerAll(send.Arguments), .. expectedType];
        var result = send.IsDirect
            ? _program.Methods.Call(Builder, send.Method, Method.Self.Exact, arguments)
            : _program.Dispatcher.Send(Builder, selector, _program.Receivers.Of(send.Receiver, Method.Self), arguments);
        return isDynamic ? Representation.Unpack(Builder, result, send.Type.Leaves) : Representation.Split(Builder, result);
    }
}
