using Toc.Core.Ir;

namespace Toc.Core.Emit.Il;

/// <summary>Where each slot lies in a function's frame in linear memory.</summary>
internal sealed class FrameLayout
{
    private const int FrameAlignment = 16;

    /// <summary>Larger than any stack, and small enough that a sum of many cannot overflow.</summary>
    private const long HugeSlot = 1L << 40;

    private readonly Dictionary<Slot, long> _offsets = [];

    public FrameLayout(Body body, IlCode code)
    {
        long end = 0;
        foreach (var instruction in body.Instructions)
        {
            if (instruction.Target is Slot slot && _offsets.TryAdd(slot, Align(end, slot.Alignment)))
            {
                end = _offsets[slot] + Math.Clamp(slot.Size, 1, HugeSlot);
            }
        }

        Size = Align(end, FrameAlignment);
        Start = Size == 0 ? null : code.NewLocal(IrType.I64, "frame");
    }

    public long Size { get; }

    /// <summary>Holds the frame's address. Null if the function needs no frame.</summary>
    public IlLocal? Start { get; }

    public long OffsetOf(Slot slot) => _offsets[slot];

    private static long Align(long offset, int alignment) => (offset + alignment - 1) & -Math.Max(alignment, 1);
}
