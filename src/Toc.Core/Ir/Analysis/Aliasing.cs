using Toc.Core.Runtime;

namespace Toc.Core.Ir.Analysis;

/// <summary>
/// Whether a write can change what a read gives. Outside linear memory a place is only ever accessed as its own type, or as part of
/// a struct, so accesses are told apart by <see cref="Region"/>, by type, and by the variable or field that they name.
/// </summary>
internal static class Aliasing
{
    private const int MaxFieldsSearched = 16;
    private const int MaxDepth = 3;

    /// <summary>An instruction that gives the same again for as long as nothing writes what it reads.</summary>
    public static bool IsRepeatableRead(Instruction instruction) =>
        instruction.Op is Op.Load or Op.GetField or Op.GetGlobal or Op.LoadRef or Op.Get
        || instruction is { Meaning: Meaning.Length or Meaning.Items, Effect: Effect.Reads };

    public static bool IsWrite(Instruction instruction) => instruction.Effect >= Effect.Writes && !instruction.Op.IsTerminator();

    /// <param name="read">May also be a store, which stands for a read of the same place.</param>
    public static bool MayChange(Instruction write, Instruction read)
    {
        if (write.Op == Op.Store && read.Op is Op.Load or Op.Store)
        {
            return Distance(write, read) is not { } ahead || (ahead < SizeOf(write) && -ahead < SizeOf(read));
        }

        Access a = AccessOf(write), b = AccessOf(read);
        return (a.Regions & b.Regions) != 0 && (a.Name is null || b.Name is null || a.Name.Equals(b.Name))
            && (a.Type is null || b.Type is null || Holds(a.Type, b.Type, 0) || Holds(b.Type, a.Type, 0));
    }

    /// <summary>The bytes that a load or store covers.</summary>
    public static long SizeOf(Instruction access) => (access.Op == Op.Load ? access.Type : access.Operands[1].Type).Bytes;

    /// <summary>How far the second load or store is after the first, if that is known.</summary>
    public static long? Distance(Instruction first, Instruction second) => (first.Operands[0], second.Operands[0]) switch
    {
        (Constant a, Constant b) => b.Bits - a.Bits + second.Immediate - first.Immediate,
        var (a, b) => a == b ? second.Immediate - first.Immediate : null,
    };

    private static Access AccessOf(Instruction access) => access.Target switch
    {
        _ when access.Effect == Effect.Any => new(Region.All),
        _ when access.Op is Op.LoadRef or Op.StoreRef || access.Meaning == Meaning.Store =>
            Through(access.Operands[0], ((RefType)access.Operands[0].Type).Target, access.Op != Op.LoadRef),
        HostMethod { Touches: Region.All } => new(Region.All),
        HostMethod { Signature.Parameters: var parameters } method =>
            new(method.Touches, parameters is [RefType location, ..] ? location.Target : parameters.FirstOrDefault()),
        Field { Owner.IsReference: false } field =>
            Through(access.Operands[0], field.Host is null ? field.Type : null, access.Op == Op.SetField),
        Field { Host: not null } field => new(Region.Headers | (access.Op == Op.SetField ? Region.Lengths : 0), field.Owner),
        Field field => new(Region.Variables, field.Type, field),
        Global global => new(Region.Variables, global.Type, global),
        Local local => new(Region.Variables, local.Type, local),
        _ => new(Region.Linear),
    };

    /// <summary>A write that may replace a collection in a cell or in another collection changes the length of what is there.</summary>
    private static Access Through(Value location, IrType? type, bool isWrite) => location switch
    {
        Instruction { Op: Op.FieldRef, Target: Field { Host: not null } } => new(Region.All),
        Instruction { Op: Op.FieldRef, Operands: [{ Type: RefType } whole] } => Through(whole, type, isWrite),
        Instruction { Op: Op.FieldRef or Op.GlobalRef or Op.LocalRef } named => new(Region.Variables, type, named.Target),
        _ => new(Region.Items | (location is Instruction { Op: Op.ItemRef } ? 0 : Region.Variables) | (isWrite ? Region.Lengths : 0), type),
    };

    private static bool Holds(IrType outer, IrType inner, int depth) => outer.Fits(inner) || inner.Fits(outer) || outer switch
    {
        StructType { Fields: var fields } =>
            depth == MaxDepth || fields.Count > MaxFieldsSearched || fields.Any(field => Holds(field.Type, inner, depth + 1)),

        // Of a library's struct, only what it wraps for the program has a location of its own.
        HostType { IsReference: false } wrapper => Array.Exists(wrapper.Arguments, argument => Holds(argument, inner, depth + 1)),
        _ => false,
    };

    /// <param name="Type">Null for any.</param>
    /// <param name="Name">The variable or field, or null for any.</param>
    private readonly record struct Access(Region Regions, IrType? Type = null, object? Name = null);
}
