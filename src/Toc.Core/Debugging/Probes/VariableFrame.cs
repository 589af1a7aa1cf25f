using Toc.Core.Ir;

namespace Toc.Core.Debugging.Probes;

/// <summary>
/// The struct in which a call keeps the <see cref="Home.Root"/> of each of its variables, for the debugger to read. A local is still
/// optimised as usual, and is copied here whenever it is set.
/// </summary>
internal sealed class VariableFrame
{
    private readonly Dictionary<object, Field> _fields = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<object?> _referenced;

    public VariableFrame(Body lowered)
    {
        var type = new StructType("Variables");
        (Local, Anchor) = (new("variables", type), type.AddField("anchor", IrType.I64));
        foreach (var variable in lowered.Variables)
        {
            if (RootOf(variable) is { } root && !_fields.ContainsKey(root))
            {
                _fields[root] = type.AddField(variable.Name, (root as Local)?.Type ?? (root as Value)?.Type ?? IrType.I64);
            }
        }

        _referenced = [.. lowered.Instructions.Where(instruction => instruction.Op == Op.LocalRef).Select(reference => reference.Target)];
    }

    public Local Local { get; }

    /// <summary>The CLR orders fields as it likes, so the others are found by their distance from this one.</summary>
    public Field Anchor { get; }

    /// <summary>Locals, slots, parameters and instructions.</summary>
    public IEnumerable<object> Roots => _fields.Keys;

    public Field FieldOf(SourceVariable variable) => _fields[RootOf(variable)!];

    /// <summary>Whether a local can change through a ref, which no copy would follow. It then lives here and nowhere else.</summary>
    public bool IsOnlyHome(Local local) => _referenced.Contains(local) && _fields.ContainsKey(local);

    /// <summary>Copies a value here, if it is that of a variable's root.</summary>
    public void Keep(ProbeWriter code, object root, Value value)
    {
        if (_fields.TryGetValue(root, out var field))
        {
            code.Write(code.Locate(Local), field, value);
        }
    }

    /// <summary>Makes an access to a local that lives here reach its field.</summary>
    public void Redirect(ProbeWriter code, Instruction access)
    {
        if (access.Target is Local local && IsOnlyHome(local))
        {
            var op = access.Op switch { Op.Get => Op.GetField, Op.Set => Op.SetField, _ => Op.FieldRef };
            access.Become(op, [code.Locate(Local), .. access.Operands], _fields[local]);
        }
    }

    private static object? RootOf(SourceVariable variable) => variable.Home.Root switch
    {
        Home.InLocal(var local) => local,
        Home.InSlot(var slot) => slot,
        Home.Fixed(var value and not Constant) => value,
        _ => null,
    };
}
