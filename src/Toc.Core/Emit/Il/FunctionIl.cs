using System.Reflection.Emit;
using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Emit.Il;

/// <summary>Turns a function's IR into IL: its prologue, its blocks and statements, and the copies that phis become.</summary>
internal sealed class FunctionIl
{
    /// <summary>In a frame or an object. The stack has this much to spare beyond its limit; the CLR's objects end at 128 MiB.</summary>
    private const long MaxVariableBytes = 32 << 20;

    private readonly Body _body;
    private readonly IlTarget _target;
    private readonly IlCode _code;
    private readonly ExpressionTrees _trees;
    private readonly LocalAllocator _locals;
    private readonly FrameLayout _frame;
    private readonly OperationIl _operations;
    private readonly ReturnIl _returns;
    private readonly CheckIl _checks;
    private readonly BareCycles _cycles;
    private readonly IlLabel[] _labels;
    private readonly bool _callsLibrary;

    private FunctionIl(Body body, IlTarget target)
    {
        (_body, _target) = (body, target);
        _code = new(body.Function);
        _trees = new(body);
        _locals = new(body, _trees, _code);
        _frame = new(body, _code);
        _operations = new(_code, _trees, _locals, _frame, target);
        _returns = new(body, _code);
        _checks = new(_code, _operations, _returns);
        _cycles = new(body);
        _labels = [.. body.Blocks.Select(block => new IlLabel(block.Label))];
        _callsLibrary = body.Instructions.Exists(
            instruction => instruction.Target is HostMethod || instruction.Op is Op.ResolveHandle or Op.Divide or Op.Remainder);
    }

    /// <summary>A function whose variables cannot fit becomes the fault that says so, as no check could run in such a frame.</summary>
    public static IlCode Of(Body body, IlTarget target)
    {
        var code = new FunctionIl(body, target).Translate();
        bool fits = code.LocalBytes + body.Function.Signature.ArgumentBytes <= MaxVariableBytes
            && !body.Instructions.Exists(access => access.Target is Field { Owner: CompositeType { FieldBytes: > MaxVariableBytes } });
        return fits ? code : CheckIl.Overflowing(body.Function);
    }

    private IlCode Translate()
    {
        foreach (var block in _body.Blocks)
        {
            _code.Mark(IlKind.Label, _labels[block.Index]);
            if (block == _body.Entry)
            {
                Prologue();
            }

            for (int i = 0; i < block.Instructions.Count; i++)
            {
                var instruction = block.Instructions[i];
                if (instruction.Op is not (Op.Phi or Op.Unwound) && !_trees.IsInline(instruction))
                {
                    _code.Origin = instruction.Origin;
                    Statement(instruction, block.Instructions.ElementAtOrDefault(i + 1));
                }
            }
        }

        _checks.EmitStubs();
        _returns.EmitExit();
        return _code;
    }

    private void Prologue()
    {
        // Only a call can lead back here, and the stack has room to spare for a function that makes none.
        if (_body.Instructions.Any(
            instruction => instruction.Op.IsCall() && (instruction.Op != Op.CallHost || instruction.Effect == Effect.Any)))
        {
            _checks.CheckStack(isEntry: true);
        }

        if (_frame.Start is { } start)
        {
            _code.LoadAddress(ControlWord.FramePointer);
            _code.Emit(OpCodes.Ldind_I8);
            _code.AddConstant(-_frame.Size);
            _code.Emit(OpCodes.Stloc, start);
            _checks.CheckFrame(start);
            SetFramePointer(0);
        }
    }

    private void SetFramePointer(long offset)
    {
        if (_frame.Start is { } start)
        {
            _code.LoadAddress(ControlWord.FramePointer);
            _code.Emit(OpCodes.Ldloc, start);
            _code.AddConstant(offset);
            _code.Emit(OpCodes.Stind_I8);
        }
    }

    private void Statement(Instruction instruction, Instruction? next)
    {
        _code.Mark(IlKind.Statement, instruction);
        switch (instruction.Op.Category())
        {
            case OpCategory.Storage when instruction.Op is Op.MakeStruct or Op.Insert:
                _operations.Build(instruction);
                break;
            case OpCategory.Check:
                _checks.Check(instruction);
                break;
            case OpCategory.Terminator:
                Terminate(instruction);
                break;
            case OpCategory.Call when instruction.IsProtected:
                PerformProtected(instruction, next is { Op: Op.Unwound } ? _locals.Of(next)! : _locals.Scratch(IrType.Bool));
                break;
            default:
                Perform(instruction);
                break;
        }
    }

    private void Perform(Instruction instruction)
    {
        // Before a call of the program's own, the store is a landmark. The JIT may merge the call into library code that it
        // has inlined, which has no IL offset, and the frame is then reported at the last statement that has one.
        if (instruction.Target is HostMethod { TakesSite: false, Effect: Effect.Checks or Effect.Any }
            || (instruction.Op is Op.Call or Op.CallIndirect && _callsLibrary && _locals.Of(instruction) is not null))
        {
            _code.LoadAddress(ControlWord.LastCall);
            _code.LoadSite();
            _code.Emit(OpCodes.Stind_I4);
        }

        _operations.Perform(instruction);
        if (instruction.Type != IrType.Void)
        {
            var local = _locals.Of(instruction);
            _code.Emit(local is null ? OpCodes.Pop : OpCodes.Stloc, local);
        }
    }

    // Each call has a try of its own, so the blocks around it can have any shape. The handler only sets a flag: code
    // that ran inside it would sit on top of the abandoned frames.
    private void PerformProtected(Instruction call, IlLocal unwound)
    {
        _code.Emit(OpCodes.Ldc_I4, 0);
        _code.Emit(OpCodes.Stloc, unwound);
        _code.Mark(IlKind.BeginTry);
        Perform(call);
        _code.Mark(IlKind.BeginCatch);
        _code.Emit(OpCodes.Pop);
        _code.Emit(OpCodes.Ldc_I4, 1);
        _code.Emit(OpCodes.Stloc, unwound);
        SetFramePointer(0);
        _code.Mark(IlKind.EndTry);
    }

    private void Terminate(Instruction terminator)
    {
        var (from, targets) = (terminator.Block, terminator.Blocks);
        if (_target.IsCompileTime && targets.Any(target => target.Index <= from.Index))
        {
            _checks.CheckStack(isEntry: false);
        }
        else if (targets.Any(target => target.Index <= from.Index && _cycles.MayClose(from, target)))
        {
            BareCycles.Break(_code);
        }

        switch (terminator.Op)
        {
            case Op.Jump:
                TakeEdge(from, targets[0], mayFallThrough: true);
                break;
            case Op.Branch:
                Branch(terminator);
                break;
            case Op.Switch:
                var cases = targets.Distinct().ToDictionary(target => target, target => EdgeLabel(from, target));
                _operations.Push(terminator.Operands[0]);
                _code.Emit(OpCodes.Switch, Array.ConvertAll(targets[..^1], target => cases[target]));
                _code.Emit(OpCodes.Br, cases[targets[^1]]);
                cases.ToList().ForEach(edge => EmitEdgeBlock(edge.Value, from, edge.Key));
                break;
            case Op.Return:
                _operations.Push(terminator.Operands);
                SetFramePointer(_frame.Size);
                _returns.Return();
                break;
            default:
                _code.Emit(OpCodes.Ldnull);
                _code.Emit(OpCodes.Throw);
                break;
        }
    }

    private void Branch(Instruction branch)
    {
        var from = branch.Block;
        bool jumpWhen = branch.Blocks[0].Index != from.Index + 1;
        var (taken, other) = jumpWhen ? (branch.Blocks[0], branch.Blocks[1]) : (branch.Blocks[1], branch.Blocks[0]);
        var label = EdgeLabel(from, taken);
        if (branch.Operands[0] is Instruction comparison && comparison.Op.IsComparison() && _trees.IsInline(comparison))
        {
            // A test for NaN takes one jump as an ordering, and two as an equality.
            bool isNaNTest = comparison is { Op: Op.Equal or Op.NotEqual, Operands: [{ Type.IsFloat: true } x, var y] } && x == y;
            var (op, wanted) = isNaNTest ? (Op.GreaterOrEqual, jumpWhen == (comparison.Op == Op.Equal)) : (comparison.Op, jumpWhen);
            _operations.Push(comparison.Operands);
            _code.Emit(ScalarIl.BranchOn(op, comparison.Operands[0].Type, wanted), label);
        }
        else
        {
            _operations.Push(branch.Operands[0]);
            _code.Emit(jumpWhen ? OpCodes.Brtrue : OpCodes.Brfalse, label);
        }

        TakeEdge(from, other, mayFallThrough: label == _labels[taken.Index]);
        EmitEdgeBlock(label, from, taken);
    }

    /// <summary>Where a conditional branch must go to reach a block: the block itself, or first the copies for its phis.</summary>
    private IlLabel EdgeLabel(Block from, Block to) => CopiesFor(from, to).Any() ? new("to." + to.Label) : _labels[to.Index];

    private void EmitEdgeBlock(IlLabel label, Block from, Block to)
    {
        if (label != _labels[to.Index])
        {
            _code.Mark(IlKind.Label, label);
            TakeEdge(from, to, mayFallThrough: false);
        }
    }

    // All values are pushed before any is stored, since one phi's new value may be another's old one.
    private void TakeEdge(Block from, Block to, bool mayFallThrough)
    {
        var phis = CopiesFor(from, to).ToList();
        phis.ForEach(phi => _operations.Push(phi.IncomingFrom(from)));
        phis.Reverse();
        phis.ForEach(phi => _code.Emit(OpCodes.Stloc, _locals.Of(phi)));
        if (!mayFallThrough || to.Index != from.Index + 1)
        {
            _code.Emit(OpCodes.Br, _labels[to.Index]);
        }
    }

    private IEnumerable<Instruction> CopiesFor(Block from, Block to) =>
        to.Phis.Where(phi => phi.IncomingFrom(from) is not Instruction value || _locals.Of(value) != _locals.Of(phi));
}
