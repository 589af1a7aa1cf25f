using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Builds the blocks before a loop that compute its values early and test them. Whatever is only safe where it stood in the loop is first
/// tested to be safe here too, so this code cannot fail: it can only give up, and go to the loop as it was.
/// </summary>
internal sealed class GuardBuilder(Loop loop, Block start, IrModule module)
{
    private readonly Dictionary<Value, Value> _atStart = [];
    private readonly List<Instruction> _emitted = [];
    private readonly HashSet<Value> _required = [];
    private readonly Origin _origin = loop.Header.Terminator.Origin;
    private Block _current = start;
    private Value _pending = Constant.True;

    /// <summary>Where each test goes that fails.</summary>
    public Block Refused { get; } = new("checked") { Index = loop.Header.Index };

    public void StartsAs(Instruction phi, Value first) => _atStart[phi] = first;

    /// <summary>A value as it is in the first pass.</summary>
    public Value AtStart(Value value) => At(value, _atStart);

    /// <param name="pass">The values of some pass, which must include the phis that this one needs.</param>
    public Value At(Value value, Dictionary<Value, Value> pass)
    {
        if (value is not Instruction instruction || !loop.Contains(instruction.Block))
        {
            return value;
        }

        if (!pass.TryGetValue(value, out var known))
        {
            Value[] operands = Array.ConvertAll(instruction.Operands, operand => At(operand, pass));
            MakeSafe(instruction, operands);
            pass[value] = known = Add(instruction.CopyWith(operands));
        }

        return known;
    }

    /// <summary>The phis of a pass, with the counters of this loop or of one inside it a step further.</summary>
    public Dictionary<Value, Value> OnePassAfter(Dictionary<Value, Value> pass, Loop counted, List<Instruction> counters)
    {
        var next = pass.Keys.Where(value => value is Instruction { Op: Op.Phi }).ToDictionary(phi => phi, phi => pass[phi]);
        counters.ForEach(counter => next[counter] = At(counted.NextOf(counter)!, pass));
        return next;
    }

    public void Require(Value condition)
    {
        if (_required.Add(condition))
        {
            _pending = Emit(Op.And, _pending, condition);
        }
    }

    /// <summary>Tests all that has been required so far, and gives the block in which it holds.</summary>
    /// <param name="otherwise">Where to go if not, when that is not <see cref="Refused"/>.</param>
    public Block Test(Block? otherwise = null)
    {
        if (!_pending.Equals(Constant.True))
        {
            var next = new Block("loop.guard") { Index = loop.Header.Index };
            _current.Append(new(Op.Branch, IrType.Void, [_pending], _origin)).Blocks = [next, otherwise ?? Refused];
            (_current, _pending) = (next, Constant.True);
        }

        return _current;
    }

    public void RequireAddress(Value address) => Require(Add(new(Op.IsAddress, IrType.Bool, [address], _origin)));

    /// <summary>A load or store that moves between two ends stays in memory, and misses some others that share one address.</summary>
    public void RequireApart(Instruction moving, Value[] ends, Value address, IEnumerable<Instruction> others)
    {
        Array.ForEach(ends, RequireAddress);
        var isRising = Emit(Op.LessOrEqual, ends[0], ends[1]);
        Value low = Emit(Op.Select, isRising, ends[0], ends[1]), high = Emit(Op.Select, isRising, ends[1], ends[0]);

        // Its address must be outside the stretch from which it would touch any of them.
        long from = others.Min(other => other.Immediate) - moving.Immediate - Aliasing.SizeOf(moving);
        long to = others.Max(other => other.Immediate + Aliasing.SizeOf(other)) - moving.Immediate;
        Require(Emit(
            Op.Or,
            Emit(Op.LessOrEqual, high, Emit(Op.Add, address, Constant.I64(from))),
            Emit(Op.GreaterOrEqual, low, Emit(Op.Add, address, Constant.I64(to)))));
    }

    public void RequireBetween(Value value, long least, long beyond) =>
        RequireBelow(Emit(Op.Subtract, value, Constant.I64(least)), Constant.I64(beyond - least));

    /// <summary>Compares without sign.</summary>
    public void RequireBelow(Value value, Value limit) => Require(Emit(Op.Less, Convert(value, IrType.U64), Convert(limit, IrType.U64)));

    public Value Convert(Value value, IrType type) => Add(new(Op.Convert, type, [value], _origin));

    public Value Emit(Op op, params Value[] operands) =>
        Add(new(op, op.IsComparison() ? IrType.Bool : operands[^1].Type, operands, _origin));

    public Value Call(HostMethod method, params Value[] arguments) =>
        Add(new(Op.CallHost, method.Signature.Result, arguments, _origin) { Target = method });

    private void MakeSafe(Instruction original, Value[] operands)
    {
        switch (original.Op)
        {
            case Op.Load:
                RequireAddress(operands[0]);
                break;
            case Op.Divide or Op.Remainder when original.Effect == Effect.Checks:
                Require(Emit(Op.NotEqual, operands[1], Constant.Zero(original.Type)));
                break;
            case Op.Reinterpret when original.Type.IsReference:
                Require(Call(HostMethod.Of(typeof(Casts), nameof(Casts.IsSafe), original.Type), operands[0]));
                break;
            case Op.ItemRef:
                var collection = ((Instruction)operands[0]).Operands[0];
                RequireBelow(operands[1], Call(module.CountOfItems!, collection));
                break;
            case Op.GetField or Op.FieldRef when operands[0].Type.IsReference:
            case Op.CallHost when original.Meaning is Meaning.Length or Meaning.Items or Meaning.Location:
                RequireObjects(operands[0]);
                break;
            default:
                return;
        }

        Test();
    }

    private void RequireObjects(Value holder)
    {
        if (holder.Type is RefType location)
        {
            RequireObjects(Add(new(Op.LoadRef, location.Target, [holder], _origin)));
        }
        else if (holder.Type.IsReference && !(holder is Instruction { Op: Op.Reinterpret } cast && _emitted.Contains(cast)))
        {
            Require(Emit(Op.NotEqual, holder, Constant.Zero(holder.Type)));
        }
        else if (holder.Type is HostType { IsReference: false } structure)
        {
            foreach (var field in structure.Fields.Where(field => field.Type.IsReference))
            {
                RequireObjects(Add(new(Op.Extract, field.Type, [holder], _origin) { Target = field }));
            }
        }
    }

    /// <summary>Nothing is written here, so the same instruction always gives the same value.</summary>
    private Value Add(Instruction instruction)
    {
        instruction.Block = _current;
        Folding.Simplify(instruction, module);
        if (instruction.Replacement is { } simpler)
        {
            return Instruction.Resolve(simpler);
        }

        var same = _emitted.Find(earlier => earlier.Op == instruction.Op && earlier.Operands.SequenceEqual(instruction.Operands)
            && earlier.Type == instruction.Type && earlier.Immediate == instruction.Immediate
            && Equals(earlier.Target, instruction.Target));
        if (same is null)
        {
            _emitted.Add(_current.Append(instruction));
        }

        return same ?? instruction;
    }
}
