using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>The <see cref="Folding"/> rules for structs, refs, linear memory and checks.</summary>
internal static class StorageRules
{
    /// <summary>Rebuilding a struct for each field that is set costs the square of their number.</summary>
    private const int MaxRebuilt = 32;

    /// <summary>What a check that cannot fail is replaced with; nothing uses a check's value.</summary>
    private static readonly Value Nothing = Constant.False;

    public static Value? Apply(Instruction instruction, IrModule module) => (instruction.Op, instruction.Operands) switch
    {
        (Op.Extract, [var structure]) => Extract(instruction, structure, (Field)instruction.Target!),
        (Op.Insert, [Instruction { Op: Op.MakeStruct, Operands.Length: <= MaxRebuilt } made, var value]) =>
            Rebuild(instruction, [.. made.Operands], value),
        (Op.Insert, [Constant { Type: StructType { Fields.Count: <= MaxRebuilt } type }, var value]) =>
            Rebuild(instruction, [.. type.Fields.Select(f => Constant.Zero(f.Type))], value),
        (Op.MakeStruct, [Instruction { Op: Op.Extract, Operands: [var whole] }, ..]) when IsReassembled(instruction, whole) => whole,
        (Op.LoadRef or Op.StoreRef, [Instruction location, ..]) => AccessDirectly(instruction, location),
        (Op.Load or Op.Store, [Instruction { Op: Op.Add, Operands: [Instruction { Op: Op.SlotAddress } slot, Constant offset] }, ..]) =>
            FoldOffset(instruction, slot, offset.Bits),
        (Op.CheckAddress, [var address]) when IsInsideKnownObject(address, 0, 0, module) => Nothing,
        (Op.IsAddress, [var address]) when IsInsideKnownObject(address, 0, 0, module) => Constant.True,
        (Op.CheckIndex, [Constant index, Constant length, ..]) when (ulong)index.Bits < (ulong)length.Bits => Nothing,
        (Op.CheckFits, [Constant word, Constant bits, ..]) when word.Bits >> (int)bits.Bits is 0 or -1 => Nothing,
        (Op.CheckThat, [Constant { IsZero: false }, ..]) => Nothing,
        (Op.CheckRange, [Constant { IsZero: true }, var to, var length]) when to == length => Nothing,
        (Op.CheckRange, [Constant from, Constant to, Constant length])
            when (ulong)from.Bits <= (ulong)to.Bits && (ulong)to.Bits <= (ulong)length.Bits => Nothing,
        (Op.CheckDivisor, [Constant { IsZero: false }]) => Nothing,
        _ => null,
    };

    /// <summary>Whether an address, plus any offset in a range, is sure to be in a slot or in static data.</summary>
    public static bool IsInsideKnownObject(Value address, Int128 least, Int128 greatest, IrModule module) => address switch
    {
        Constant start => start.Bits + least >= LinearMemory.StackTop && start.Bits + greatest < module.Data.End,
        Instruction { Target: Slot slot } => least >= 0 && greatest < Math.Max(slot.Size, 1),
        Instruction { Op: Op.Add, Operands: [var start, Constant offset] } =>
            IsInsideKnownObject(start, least + offset.Bits, greatest + offset.Bits, module),
        _ => false,
    };

    private static Value? Extract(Instruction extract, Value structure, Field field) => structure switch
    {
        Constant constant => HostValues.FieldOf(constant, field),
        Instruction { Meaning: Meaning.Widen, Operands: [var integer] } =>
            field.Type == IrType.I64 ? extract.Become(Op.Convert, [integer]) : Constant.Zero(field.Type),
        Instruction { Op: Op.MakeStruct } made => made.Operands[field.Index],
        Instruction { Op: Op.Insert } insert when field.Equals(insert.Target) => insert.Operands[1],
        Instruction { Op: Op.Insert, Type: not StructType { Fields.Count: > MaxRebuilt } } insert =>
            extract.Become(Op.Extract, [insert.Operands[0]], field),
        _ => null,
    };

    private static Instruction Rebuild(Instruction insert, Value[] fields, Value value)
    {
        fields[((Field)insert.Target!).Index] = value;
        return insert.Become(Op.MakeStruct, fields);
    }

    private static bool IsReassembled(Instruction made, Value whole) => whole.Type == made.Type && made.Operands.Index()
        .All(part => part.Item is Instruction { Op: Op.Extract, Target: Field field } extract
            && field.Index == part.Index && extract.Operands[0] == whole);

    private static Instruction? AccessDirectly(Instruction access, Instruction location)
    {
        bool isLoad = access.Op == Op.LoadRef;
        Op? direct = location.Op switch
        {
            Op.LocalRef => isLoad ? Op.Get : Op.Set,
            Op.GlobalRef => isLoad ? Op.GetGlobal : Op.SetGlobal,
            Op.FieldRef => isLoad ? Op.GetField : Op.SetField,
            _ => null,
        };
        return direct is { } op ? access.Become(op, [.. location.Operands, .. access.Operands[1..]], location.Target) : null;
    }

    private static Instruction FoldOffset(Instruction access, Value start, long offset)
    {
        access.Operands[0] = start;
        access.Immediate += offset;
        return access;
    }
}
