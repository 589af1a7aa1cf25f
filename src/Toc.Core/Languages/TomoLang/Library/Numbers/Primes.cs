using System.Numerics;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

/// <summary>Trial division, then Miller and Rabin's test.</summary>
internal static class Primes
{
    /// <summary>For numbers too large for the fixed bases to be a proof. A composite survives each with a chance of at most 1/4.</summary>
    private const int RandomRounds = 24;

    /// <summary>As bases, these expose every composite below 2^64.</summary>
    private static ReadOnlySpan<byte> Small => [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

    public static bool Contains(TomoInt n) => n.Big is null ? Contains((ulong)n.Word) : Contains(n.Big.Value);

    public static TomoInt Nearest(TomoInt start, int direction)
    {
        do
        {
            start = IntMath.Add(start, direction);
        }
        while (!Contains(start));

        return start;
    }

    private static bool Contains(ulong n)
    {
        foreach (var prime in Small)
        {
            if (n % prime == 0)
            {
                return n == prime;
            }
        }

        if (n < 41 * 41)
        {
            return n > 1;
        }

        // The first four bases are enough below this, where a product also fits a machine word.
        var isModest = n < 3_215_031_751;
        foreach (var witness in isModest ? Small[..4] : Small)
        {
            if (isModest ? ProvesComposite(witness, n) : ProvesComposite<UInt128>(witness, n))
            {
                return false;
            }
        }

        return true;
    }

    private static bool Contains(BigInteger n)
    {
        foreach (var prime in Small)
        {
            if ((n % prime).IsZero)
            {
                return false;
            }
        }

        // The bases depend on the number alone, so that every run gives one answer.
        var bases = new Chance((long)(n % long.MaxValue));
        for (var round = 0; round < Small.Length + RandomRounds; round++)
        {
            if (ProvesComposite(round < Small.Length ? Small[round] : (long)(bases.NextBits() >> 2) + 2, n))
            {
                return false;
            }
        }

        return true;
    }

    private static bool ProvesComposite<T>(T witness, T n)
        where T : IBinaryInteger<T>
    {
        var minusOne = n - T.One;
        var twos = int.CreateTruncating(T.TrailingZeroCount(minusOne));
        var power = T.One;
        for (var exponent = minusOne >> twos; exponent > T.Zero; exponent >>= 1)
        {
            power = T.IsOddInteger(exponent) ? power * witness % n : power;
            witness = witness * witness % n;
        }

        if (power == T.One)
        {
            return false;
        }

        for (var i = 0; i < twos; i++, power = power * power % n)
        {
            if (power == minusOne)
            {
                return false;
            }
        }

        return true;
    }
}
