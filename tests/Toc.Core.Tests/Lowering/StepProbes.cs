using Toc.Core.Ir;
using Toc.Core.Ir.Passes;
using Toc.Core.Languages.TocLang.Binding.Model;

namespace Toc.Core.Tests.Lowering;

/// <summary>A first pass that reports each step and reads its variables, knowing only the lowered IR, as a debugger's would.</summary>
internal sealed class StepProbes
{
    private readonly List<Body> _compiled = [];

    public StepProbes(params IEnumerable<Pass> later) =>
        Options = Outcome.Optimized with { Passes = [new("probes", "", Insert), .. later] };

    public CompileOptions Options { get; }

    public IrModule Module { get; private set; } = new();

    public StepTrace Trace { get; } = new();

    /// <summary>As lowered: all that ran while compiling, and the user's functions whether or not anything calls them.</summary>
    public List<Body> AllBodies() =>
        [.. _compiled.Union(Module.Functions.Where(function => function.Span.IsInUserCode).ToList().Select(function => function.Body))];

    private static Value Read(Home home, object type, Cloner copies, Func<Op, IrType, Value[], object?, Value> emit)
    {
        Value Load(Value address) => type is TocType { IsArithmetic: true, Ir: var number } && number != IrType.Bool
            ? emit(Op.Load, number, [address], null)
            : Constant.Zero(IrType.Object);
        Value Follow(Value value) => value.Type is RefType location ? emit(Op.LoadRef, location.Target, [value], null) : value;
        return home switch
        {
            Home.Fixed(var value) => copies.CopyOf(value),
            Home.InLocal(var local) => emit(Op.Get, local.Type, [], local),
            Home.InGlobal(var global) => emit(Op.GetGlobal, global.Type, [], global),
            Home.InField(var owner, var field) => emit(Op.GetField, field.Type, [copies.CopyOf(owner)], field),
            Home.InSlot(var slot) => Load(emit(Op.SlotAddress, IrType.I64, [], slot)),
            Home.AtAddress(var address) => Load(copies.CopyOf(address)),
            Home.Behind(var accessor, var arguments) => Follow(emit(
                Op.CallHost, accessor.Signature.Result, [.. arguments.Select(argument => Read(argument, type, copies, emit))], accessor)),
            _ => throw new ArgumentException($"{home} is a new kind of home.", nameof(home)),
        };
    }

    private bool Insert(Body body, Optimizer optimizer)
    {
        var (lowered, copies) = (body.Function.Body, new Cloner(body.Function.Body));
        _compiled.Add(lowered);
        Module = optimizer.Module;
        var start = copies.Copy(lowered.Blocks)[0];
        body.Entry.Instructions = [];
        body.Entry.Append(new(Op.Jump, IrType.Void, [], start.Terminator.Origin) { Blocks = [start] });
        foreach (var step in lowered.Steps)
        {
            var before = (Instruction)copies.CopyOf(step.Before);
            Value Emit(Op op, IrType type, Value[] operands, object? target) => before.Block.Insert(
                before.Block.Instructions.IndexOf(before), new(op, type, operands, before.Origin) { Target = target });
            void Call(string name, IrType[] types, params Value[] arguments) =>
                Emit(Op.CallHost, IrType.Void, [Constant.Object(Trace), .. arguments], HostMethod.Of(typeof(StepTrace), name, types));

            string source = (step.Kind == StepKind.LoopTest ? "? " : "") + step.Span.Text.Split('\n')[0].TrimEnd();
            Call(nameof(StepTrace.Arrive), [], Constant.Object(source));
            foreach (var variable in step.Variables)
            {
                var value = Read(variable.Home, variable.Type, copies, Emit);
                Call(nameof(StepTrace.Show), [value.Type], Constant.Object(variable.Name), Constant.Object($"{variable.Type}"), value);
            }
        }

        return true;
    }
}
