namespace Toc.Core.Ir.Analysis;

/// <summary>Where a load or store of a number is in each pass of a loop, if that moves by a constant. Distances are in bytes.</summary>
/// <param name="Items">The location of the first item of its collection, or null in linear memory.</param>
/// <param name="Position">Its index there, or its address.</param>
/// <param name="Step">How far it moves with each pass.</param>
internal sealed record Place(Instruction Access, IrType Type, Value? Items, Value Position, LinearSum Sum, long Step)
{
    /// <summary>Offsets and steps below this in size can be scaled and subtracted without wrapping round.</summary>
    private const long Near = 1L << 28;

    public bool IsStore => Access.Type == IrType.Void;

    public static bool IsAccess(Instruction step) => step.Op is Op.Load or Op.Store or Op.LoadRef or Op.StoreRef;

    public static Place? Of(Instruction access, Inductions inductions)
    {
        var (items, position) = (access.Op, access.Operands) switch
        {
            (Op.Load or Op.Store, [var address, ..]) => (null, address),
            (Op.LoadRef or Op.StoreRef, [Instruction { Op: Op.ItemRef, Operands: [var first, var index] }, ..])
                when inductions.IsFixed(first) => (first, index),
            _ => ((Value?)null, (Value?)null),
        };
        var type = access.Operands is [_, var stored] ? stored.Type : access.Type;
        return position is not null && (type.IsInteger || type.IsFloat) && new LinearSum(position, inductions.IsLinear) is var sum
            && inductions.StepOf(sum) is > -Near and < Near and var step
                ? new(access, type, items, position, sum, step * (items is null ? 1 : type.Bytes))
                : null;
    }

    /// <summary>How far another is after this one in the same pass, if that is known.</summary>
    public long? DistanceTo(Place other) => other.Items == Items && LinearSum.HaveSameTerms(Sum.Terms, other.Sum.Terms)
        && other.Sum.Offset - Sum.Offset is > -Near and < Near and var distance
            ? (distance * (Items is null ? 1 : Type.Bytes)) + other.Access.Immediate - Access.Immediate
            : null;

    public bool Overlaps(Place other, long distance) => distance < Type.Bytes && distance > -other.Type.Bytes;
}
