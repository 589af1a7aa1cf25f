namespace Toc.Core.Runtime;

/// <summary>A run's random numbers, by SplitMix64. The framework's generator takes only 31 bits of seed.</summary>
internal sealed class Chance(long seed)
{
    private ulong _state = (ulong)seed;

    public static Chance Current => RunContext.Current.Chance;

    public ulong NextBits()
    {
        ulong bits = _state += 0x9E37_79B9_7F4A_7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58_476D_1CE4_E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D0_49BB_1331_11EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>From 0 up to but not including the limit.</summary>
    public int NextBelow(int limit) => (int)Math.BigMul(NextBits(), (ulong)limit, out _);

    /// <summary>From 0 up to but not including 1.</summary>
    public double NextFraction() => (double)(NextBits() >> 11) / (1L << 53);

    public void Fill(Span<byte> bytes)
    {
        foreach (ref byte next in bytes)
        {
            next = (byte)NextBits();
        }
    }
}
