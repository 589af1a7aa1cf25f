using System.Numerics;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>One side of a class and all that it inherits from, with a bit for each.</summary>
internal sealed class Lineage
{
    private readonly int _number;
    private readonly ulong[] _bits;

    /// <param name="number">Its own bit, which comes after those of its ancestors.</param>
    public Lineage(int number, IEnumerable<Lineage> supers)
    {
        (_number, _bits) = (number, new ulong[(number / 64) + 1]);
        _bits[^1] = 1UL << number;
        foreach (var super in supers)
        {
            for (int i = 0; i < super._bits.Length; i++)
            {
                _bits[i] |= super._bits[i];
            }
        }

        foreach (ulong word in _bits)
        {
            Count += BitOperations.PopCount(word);
        }
    }

    /// <summary>An heir has more sides in its lineage than any of its ancestors has.</summary>
    public int Count { get; }

    public bool Includes(Lineage ancestor) =>
        ancestor._number <= _number && (_bits[ancestor._number / 64] & (1UL << ancestor._number)) != 0;
}
