using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Lowering.Values;

namespace Toc.Core.Languages.TomoLang.Lowering;

/// <summary>Lowers calls, and the making of function values.</summary>
internal sealed class CallLowerer(FunctionLowerer function) : LowererPart(function)
{
    public Value Lower(BoundCall call) => Call(call.Function, call.Arguments);

    public Value Lower(BoundIndirectCall call) =>
        CallValue((FunctionType)call.Callee.Type, Function.Lower(call.Callee), Function.LowerAll(call.Arguments));

    public Value Lower(BoundBuiltinCall call)
    {
        var receiver = call.Arguments.Count > 0 ? call.Arguments[0] : null;
        var collection = call.Builtin.Builtin.Owner is Builtins.List or Builtins.Table ? receiver!.Type.WithoutPointers : null;
        bool callsBack = call.Arguments.Any(argument => argument is not BoundDefault && argument.Type.WithoutOptional is FunctionType);
        Function.CallsOut += callsBack ? 1 : 0;
        Function.Mutations += collection is not null && receiver!.Type is PointerType ? 1 : 0;

        // A callback could change the receiver while the library is still reading it.
        if (collection is null || callsBack)
        {
            return Values.Call(call.Builtin.Builtin, collection, Function.LowerAll(call.Arguments));
        }

        if (collection is ListType && call.Builtin.Builtin.Method.Name == nameof(Lists.Length))
        {
            return Builder.Call(Lowerer.Widen, new Items(Values).Length(Places.Borrow(receiver!, listInPlace: true)()));
        }

        var borrowed = Places.Borrow(receiver!);
        var others = Function.LowerAll(call.Arguments.Skip(1));
        return Values.Call(call.Builtin.Builtin, collection, [borrowed(), .. others]);
    }

    /// <summary>Only a simple default is spelt out in place, as any other could call the function that it belongs to.</summary>
    public Value Lower(BoundDefault value)
    {
        var code = value.Default.Function;
        return !value.Default.Source.IsInUserCode || IsSimple(code.Body) ? Function.Lower(code.Body) : Call(code, value.Locals);

        static bool IsSimple(BoundExpression body) =>
            body is BoundConstant or BoundNone or BoundSome { Value: BoundConstant } or BoundList { Items: [] };
    }

    public Value Lower(BoundFunctionValue value) =>
        MakeValue(Function.Program.EmptyStateOf(value.Function), Function.Program.ThunkOf(value.Function));

    public Value Lower(BoundLambda lambda)
    {
        var (code, stateType) = Function.Program.LambdaOf(lambda.Function);
        if (stateType.Fields.Count == 0)
        {
            return MakeValue(Function.Program.EmptyStateOf(lambda.Function), code);
        }

        var state = Builder.New(stateType);
        if (Function.Program.IsDebugged)
        {
            var function = ((HostType)stateType.Base).Field(nameof(FunctionState.Function));
            Builder.SetField(state, function, Constant.Object(lambda.Function, IrType.Object));
        }

        foreach (var (capture, field) in lambda.Function.Captures.Zip(stateType.Fields))
        {
            Builder.SetField(state, field, Places.StorageFor(capture.Copy, Function.Lower(capture.Value)));
        }

        return MakeValue(state, code);
    }

    public Value CallValue(FunctionType type, Value callee, Value[] arguments)
    {
        Function.CallsOut++;
        Value code = Values.HostField(callee, nameof(Closure.Code)), state = Values.HostField(callee, nameof(Closure.State));
        return Builder.CallIndirect(code, Layout.CodeOf(type), [state, .. arguments]);
    }

    private Value Call(FunctionSymbol callee, IEnumerable<BoundExpression> arguments)
    {
        Function.CallsOut++;
        return LargeArguments.Call(Builder, Function.Program.FunctionOf(callee), Function.LowerAll(arguments));
    }

    /// <summary>Made field by field, so that a call which the value is seen to reach becomes a direct one.</summary>
    private Value MakeValue(Value state, Function code)
    {
        var type = (HostType)IrType.Of(typeof(Closure));
        var holding = Builder.Insert(Constant.Zero(type), type.Field(nameof(Closure.State)), state);
        return Builder.Insert(holding, type.Field(nameof(Closure.Code)), Constant.Code(code));
    }
}
