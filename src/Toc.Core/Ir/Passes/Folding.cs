using System.Reflection;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Computes what it can now, and lets each result flow into its uses, until nothing more changes. A rule gives the value
/// that replaces an instruction, or the instruction itself if it rewrote it in place, or null if it does not apply.
/// </summary>
internal static class Folding
{
    // Another round is only needed when a fold reaches back round a loop or cuts an edge.
    private const int MaxRounds = 8;

    public static bool Run(Body body, IrModule module)
    {
        int rounds = 0;
        for (; rounds < MaxRounds && FoldOnce(body, module); rounds++)
        {
            body.Tidy();
        }

        return rounds > 0;
    }

    /// <summary>Applies rules to one instruction for as long as any fits, and says whether one did.</summary>
    public static bool Simplify(Instruction instruction, IrModule module)
    {
        bool changed = false;
        instruction.ResolveOperands();
        while (instruction.Replacement is null && Rule(instruction, module) is { } result)
        {
            changed = true;
            if (result != instruction)
            {
                instruction.ReplaceWith(result);
            }
        }

        return changed;
    }

    /// <summary>Where a jump, branch or switch goes.</summary>
    public static Block TargetOf(Instruction terminator, Constant selector) => terminator.Blocks[
        terminator.Op == Op.Branch ? 1 - (int)selector.Bits : (int)Math.Min((ulong)selector.Bits, (ulong)terminator.Blocks.Length - 1)];

    private static bool FoldOnce(Body body, IrModule module)
    {
        bool changed = false;
        foreach (var instruction in body.Instructions)
        {
            changed |= Simplify(instruction, module);
        }

        return changed;
    }

    private static Value? Rule(Instruction instruction, IrModule module) => instruction.Op.Category() switch
    {
        OpCategory.Choice when instruction.Op == Op.Phi => OnlyIncoming(instruction),
        OpCategory.Arithmetic or OpCategory.Comparison or OpCategory.Conversion or OpCategory.Choice => ArithmeticRules.Apply(instruction),
        OpCategory.Storage or OpCategory.LinearMemory or OpCategory.Check => StorageRules.Apply(instruction, module),
        OpCategory.Call or OpCategory.Query => CallRule(instruction, module),
        OpCategory.Terminator => TerminatorRule(instruction),
        _ => null,
    };

    private static Value? OnlyIncoming(Instruction phi)
    {
        Value? only = null;
        foreach (var operand in phi.Operands)
        {
            if (operand != phi && only is not null && !operand.Equals(only))
            {
                return null;
            }

            only = operand == phi ? only : operand;
        }

        return only;
    }

    private static Value? CallRule(Instruction call, IrModule module) => (call.Op, call.Operands) switch
    {
        (Op.ResolveHandle, [Constant handle]) when module.FindHandle(handle.Bits) is var (function, tag) && tag == call.Immediate =>
            Constant.Code(function),
        (Op.CallIndirect, [Constant { Payload: Function callee }, .. var arguments]) when callee.Signature.Equals(call.Target) =>
            call.Become(Op.Call, arguments, callee),
        (Op.CallHost, var arguments) when call is { Target: HostMethod { Folds: true, TypeArguments: [] } method, IsProtected: false }
            && Array.TrueForAll(arguments, argument => argument is Constant constant && HostValues.IsPlain(constant)) =>
                Invoke(method, arguments),
        _ => null,
    };

    private static Constant? Invoke(HostMethod host, Value[] operands)
    {
        if (host.Method is not MethodInfo method)
        {
            return null;
        }

        var types = method.GetParameters().Select(parameter => parameter.ParameterType);
        object?[] boxed = [.. (method.IsStatic ? types : types.Prepend(method.DeclaringType!))
            .Select((type, i) => i < operands.Length ? HostValues.ToBoxed((Constant)operands[i], type) : Site.LastCall)];
        try
        {
            object? result = method.Invoke(
                method.IsStatic ? null : boxed[0], BindingFlags.DoNotWrapExceptions, null, method.IsStatic ? boxed : boxed[1..], null);
            return HostValues.FromBoxed(result, host.Signature.Result);
        }
        catch (FaultException)
        {
            // It must fail when, and only if, it is reached.
            return null;
        }
    }

    private static Instruction? TerminatorRule(Instruction terminator)
    {
        var targets = terminator.Blocks;
        switch (terminator.Op, terminator.Operands)
        {
            case (Op.Branch or Op.Switch, [Constant selector]):
                terminator.Blocks = [TargetOf(terminator, selector)];
                return terminator.Become(Op.Jump, []);
            case (Op.Branch, [Instruction { Op: Op.Not } negation]):
                terminator.Blocks = [targets[1], targets[0]];
                return terminator.Become(Op.Branch, [negation.Operands[0]]);
            default:
                return null;
        }
    }
}
