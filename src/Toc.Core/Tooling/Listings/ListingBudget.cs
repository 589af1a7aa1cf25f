namespace Toc.Core.Tooling.Listings;

/// <summary>
/// Counts a listing as it is made. Templates let a small program have one of any size, which must be given up before it has used
/// up the memory.
/// </summary>
internal sealed class ListingBudget
{
    public const int MaxItems = 1_000_000;
    public const int MaxBytes = 32 << 20;

    private long _items;
    private long _characters;

    public bool IsSpent => _items > MaxItems || _characters > MaxBytes;

    /// <summary>Counts one item, with its texts.</summary>
    public void Spend(params ReadOnlySpan<string?> texts)
    {
        _items++;
        foreach (string? text in texts)
        {
            _characters += text?.Length ?? 0;
        }
    }

    public void Spend(IrBlock block)
    {
        Spend(block.Label);
        for (int i = 0; i < block.Lines.Count; i++)
        {
            Spend(block.Lines[i].Text, block.Lines[i].Op, block.Lines[i].File);
        }
    }

    public void ThrowIfSpent()
    {
        if (IsSpent)
        {
            throw new TooLargeToShowException();
        }
    }
}
