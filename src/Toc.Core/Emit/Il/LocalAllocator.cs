using Toc.Core.Ir;

namespace Toc.Core.Emit.Il;

/// <summary>Gives an IL local to each variable, and to each value that cannot stay on the evaluation stack.</summary>
internal sealed class LocalAllocator
{
    /// <summary>A local of its own suits the JIT's register allocator best, but it only keeps track of so many.</summary>
    private const int ReuseBeyond = 96;

    private readonly IlCode _code;
    private readonly IlLocal?[] _ofValue;
    private readonly Dictionary<object, IlLocal> _shared = [];

    public LocalAllocator(Body body, ExpressionTrees trees, IlCode code)
    {
        _code = code;
        _ofValue = new IlLocal?[body.InstructionCount];
        var coalescer = new PhiCoalescer(body, trees);
        int[] lastUse = FindLastUses(body, trees);
        var free = new Dictionary<IrType, Stack<IlLocal>>();
        var held = new PriorityQueue<IlLocal, int>();
        foreach (var value in body.Instructions.Where(trees.NeedsLocal))
        {
            while (held.TryPeek(out var local, out int until) && until < value.Index)
            {
                free.TryAdd(local.Type, []);
                free[local.Type].Push(held.Dequeue());
            }

            if (coalescer.LeaderOf(value) is { } leader)
            {
                _ofValue[value.Index] = Shared(leader, value.Type, value.Name);
            }
            else if (code.Locals.Count < ReuseBeyond || lastUse[value.Index] == int.MaxValue || value.Op is Op.Phi or Op.Unwound)
            {
                _ofValue[value.Index] = code.NewLocal(value.Type, value.Name);
            }
            else
            {
                var local = free.GetValueOrDefault(value.Type) is { Count: > 0 } spare ? spare.Pop() : code.NewLocal(value.Type, null);
                held.Enqueue(_ofValue[value.Index] = local, lastUse[value.Index]);
            }
        }
    }

    /// <summary>Null for a value that is computed inline or never used.</summary>
    public IlLocal? Of(Instruction value) => _ofValue[value.Index];

    public IlLocal Of(Local variable) => Shared(variable, variable.Type, variable.Name);

    /// <summary>A local that is never written, and so holds its type's zero.</summary>
    public IlLocal Zero(IrType type) => Shared(("zero", type), type, "zero");

    /// <summary>A local for putting a value together; it must be loaded before anything else is evaluated.</summary>
    public IlLocal Scratch(IrType type) => Shared(type, type, null);

    /// <summary>Holds the <see cref="ArgumentPack"/> of one call at a time.</summary>
    public IlLocal Arguments(Signature signature) =>
        _shared.GetValueOrDefault(signature) ?? Shared(signature, ArgumentPack.For(signature), "arguments");

    /// <summary>The statement that last uses each value, or the greatest integer if another block does.</summary>
    private static int[] FindLastUses(Body body, ExpressionTrees trees)
    {
        int[] lastUse = new int[body.InstructionCount];
        foreach (var user in body.Instructions)
        {
            foreach (var operand in user.Operands)
            {
                if (operand is Instruction used)
                {
                    int at = user.Op == Op.Phi || user.Block != used.Block ? int.MaxValue : trees.RootOf(user).Index;
                    lastUse[used.Index] = Math.Max(lastUse[used.Index], at);
                }
            }
        }

        return lastUse;
    }

    private IlLocal Shared(object key, IrType type, string? name) =>
        _shared.TryGetValue(key, out var local) ? local : _shared[key] = _code.NewLocal(type, name);
}
