using System.Numerics;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Analysis;

/// <summary>
/// Hashes all that the passes can learn from a lowered body, and not where it stands in the source. Other functions count only by name.
/// The same program gives the same numbers in any process.
/// </summary>
internal sealed class Fingerprints(IrModule module, CallGraph calls)
{
    private readonly Dictionary<object, long> _hashes = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<object, long> _variables = new(ReferenceEqualityComparer.Instance);
    private readonly UniqueNames _names = new();
    private List<Function> _mentioned = [];

    public static long Mix(long hash, long part) => (long)BitOperations.RotateLeft((ulong)(hash ^ part) * 0x9E37_79B9_7F4A_7C15, 29);

    public static long Mix(long hash, string text)
    {
        foreach (char letter in text)
        {
            hash = Mix(hash, letter);
        }

        return Mix(hash, ~text.Length);
    }

    /// <param name="mentioned">The functions that it calls or may call, with repeats.</param>
    public long Of(Function function, out List<Function> mentioned)
    {
        mentioned = _mentioned = [];
        _variables.Clear();
        long hash = Mix(Mix(Identity(function), Shared(function.Signature)), calls.MayRecurse(function) ? 1 : 0);
        foreach (var block in function.Body.Blocks)
        {
            hash = Mix(hash, block.Label);
            foreach (var instruction in block.Instructions)
            {
                hash = Mix(hash, Of(instruction));
            }
        }

        return hash;
    }

    private long Of(Instruction instruction)
    {
        long hash = Mix(Mix(instruction.IsProtected ? -1 : 1, (long)instruction.Op), instruction.Immediate);
        hash = Mix(Mix(hash, Shared(instruction.Type)), Target(instruction.Target));
        foreach (var operand in instruction.Operands)
        {
            hash = Mix(hash, operand switch
            {
                Instruction value => value.Index,
                Parameter parameter => ~parameter.Index,
                _ => Of((Constant)operand),
            });
        }

        foreach (var block in instruction.Blocks)
        {
            hash = Mix(hash, block.Index);
        }

        return hash;
    }

    private long Of(Constant constant) => Mix(Mix(Mix(Shared(constant.Type), constant.Bits), constant.Name ?? ""), MeaningOf(constant));

    private long MeaningOf(Constant constant) => constant.Payload switch
    {
        null when module.FindHandle(constant.Bits) is var (function, tag) => Mix(Target(function), tag),
        null => constant.Bits >= LinearMemory.StackTop && constant.Bits < module.Data.End ? module.Data.End : 0,
        Function?[] table => table.Aggregate(Identity(table), (hash, entry) => Mix(hash, Target(entry))),
        ValueType value => Mix(0, value.ToString()!),
        var payload => Target(payload),
    };

    private long Target(object? target)
    {
        if (target is Function function)
        {
            _mentioned.Add(function);
        }

        return target switch
        {
            null => 0,
            Local local => Mix(Number(local), Shared(local.Type)),
            Slot slot => Mix(Mix(Number(slot), slot.Size), slot.Alignment),
            _ => Shared(target),
        };
    }

    private long Number(object variable) => _variables.TryAdd(variable, _variables.Count) ? _variables.Count - 1 : _variables[variable];

    /// <summary>Of what any function can name.</summary>
    private long Shared(object thing) => _hashes.TryGetValue(thing, out long hash) ? hash : _hashes[thing] = thing switch
    {
        ScalarType or HostType { Arguments: [] } => Mix(0, thing.ToString()!),
        HostType type => All(Mix(0, type.Definition.Name), type.Arguments),
        RefType type => ~Shared(type.Target),
        StructType type => All(Identity(type), type.Fields.Select(field => field.Type)),
        ClassType type => Mix(Identity(type), Shared(type.Base)),
        Field field => Mix(Mix(Mix(Shared(field.Owner), field.Name), field.Index), Shared(field.Type)),
        Signature signature => All(Shared(signature.Result), signature.Parameters),
        HostMethod host => All(Mix(host.Method.MetadataToken, host.Method.Name), host.TypeArguments),
        Global global => Mix(Identity(global, global.Name), Shared(global.Type)),
        _ => Identity(thing),
    };

    private long All(long hash, IEnumerable<IrType> types) => types.Aggregate(hash, (sum, type) => Mix(sum, Shared(type)));

    /// <summary>Tells a thing from others of the same name by the order in which they are met.</summary>
    private long Identity(object thing, string? name = null) => Mix(0, _names.Of(thing, name ?? thing.ToString()!));
}
