namespace Toc.Core.Ir.Passes;

internal sealed record SlotPiece(long Offset, IrType Type);

/// <summary>How a slot is cut into numbers that do not overlap.</summary>
internal sealed class SlotLayout(Slot slot)
{
    private const int MaxBytes = 128;

    private readonly Dictionary<long, Local> _pieces = [];
    private readonly HashSet<long> _edges = [];
    private UInt128 _covered;

    public bool IsPromotable { get; set; } = slot.Size <= MaxBytes;

    public static int SizeOf(IrType type) => ((ScalarType)type).Size;

    public Local LocalAt(long offset) => _pieces[offset];

    public void AddRange(long offset, long size)
    {
        IsPromotable &= offset >= 0 && offset <= slot.Size && size <= slot.Size - offset;
        _edges.UnionWith([offset, offset + size]);
    }

    public bool TryAdd(long offset, IrType type)
    {
        if (!IsPromotable || offset < 0 || offset > slot.Size - SizeOf(type))
        {
            return false;
        }

        var bytes = ((UInt128.One << SizeOf(type)) - 1) << (int)offset;
        if ((_covered & bytes) != 0)
        {
            return _pieces.GetValueOrDefault(offset)?.Type == type;
        }

        _covered |= bytes;
        _pieces[offset] = new(SizeOf(type) == slot.Size ? slot.Name : $"{slot.Name}+{offset}", type);
        return true;
    }

    /// <summary>Bytes that are only ever copied still have to be carried along.</summary>
    public void FillGaps()
    {
        for (long offset = 0; offset < slot.Size; offset++)
        {
            foreach (var type in (ReadOnlySpan<ScalarType>)[IrType.I64, IrType.I32, IrType.I16, IrType.U8])
            {
                long start = offset;
                if (start % type.Size == 0 && !_edges.Any(edge => edge > start && edge < start + type.Size) && TryAdd(start, type))
                {
                    break;
                }
            }
        }
    }

    /// <summary>The pieces that lie wholly in a range, with offsets from its start.</summary>
    public List<SlotPiece> Within(long start, long size) =>
    [
        .. _pieces.Keys.Select(offset => new SlotPiece(offset - start, _pieces[offset].Type))
            .Where(piece => piece.Offset >= 0 && piece.Offset + SizeOf(piece.Type) <= size).OrderBy(piece => (int)piece.Offset),
    ];
}
