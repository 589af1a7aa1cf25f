using System.Buffers.Binary;
using System.Numerics;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Modules;

/// <summary>
/// Draws from a generator's state, which is a list of bytes: those not yet taken, then the cipher's key, then its counter. Being a
/// list makes it a value, which is copied only when both it and its copy are drawn from.
/// </summary>
internal static class RandomPrimitives
{
    private const int CipherBytes = ChaCha.KeyBytes + 1;
    private const byte BufferedBlocks = 16;

    /// <summary>Limits below this in magnitude are drawn as Int32s.</summary>
    private const long SmallInt = 1 << 30;

    [Builtin("seeded_state(seed:[Byte]? -> [Byte])")]
    public static TomoList SeededState(Optional<TomoList> seed)
    {
        var state = new byte[CipherBytes];
        if (!seed.HasValue)
        {
            Chance.Current.Fill(state.AsSpan(0, ChaCha.KeyBytes));
        }

        for (var i = 0; seed.HasValue && i < seed.Value.Count; i++)
        {
            state[i % ChaCha.KeyBytes] ^= seed.Value.At<byte>(i);
        }

        return TomoList.Of(state);
    }

    [Builtin("draw_bytes(state:&[Byte], count:Int -> [Byte])")]
    public static TomoList DrawBytes(Pointer state, TomoInt count)
    {
        var bytes = count.Word >= 0
            ? (byte[])TomoList.NewArray(typeof(byte[]), count.Word)
            : throw Failures.BadArgument($"Cannot draw {Failures.Brief(count)} random bytes.");
        Take(state, bytes);
        return TomoList.Of(bytes);
    }

    /// <summary>Only the low <paramref name="width"/> bytes of the result count.</summary>
    [Builtin("draw_sized(state:&[Byte], min,max:Int64, width:Int32 -> Int64)")]
    public static long DrawSized(Pointer state, long min, long max, int width)
    {
        if (min >= max)
        {
            return min == max ? min : throw Reversed(Failures.Brief(min), Failures.Brief(max));
        }

        // The first helping is wasted on all but a whole type, as in the original, whose numbers seeded programs expect.
        var first = TakeUnsigned(state, width == 1 ? 1 : sizeof(long));
        ulong largest = ulong.MaxValue >> (64 - (8 * width)), span = (ulong)(max - min);
        if (span == largest)
        {
            return (long)first;
        }

        ulong drawn, biased = width >= sizeof(int) ? (largest - span) % (span + 1) : 0;
        do
        {
            drawn = TakeUnsigned(state, width);
        }
        while (drawn < biased);

        return min + (long)(drawn % (span + 1));
    }

    [Builtin("draw_int(state:&[Byte], min,max:Int -> Int)")]
    public static TomoInt DrawInt(Pointer state, TomoInt min, TomoInt max)
    {
        if (min.Word is > -SmallInt and < SmallInt && max.Word is > -SmallInt and < SmallInt)
        {
            return DrawSized(state, min.Word, max.Word, sizeof(int));
        }

        var count = max.ToBigInteger() - min.ToBigInteger() + 1;
        if (count <= 1)
        {
            return count.IsOne ? min : throw Reversed(Failures.Brief(min), Failures.Brief(max));
        }

        var bytes = new byte[count.GetByteCount(isUnsigned: true) + sizeof(long)];
        Take(state, bytes);
        return new(min.ToBigInteger() + (new BigInteger(bytes, isUnsigned: true) % count));
    }

    [Builtin("draw_num(state:&[Byte], min,max:Num -> Num)")]
    public static double DrawNum(Pointer state, double min, double max)
    {
        const long Fractions = 1L << 52;
        if (min >= max)
        {
            return min == max ? min : throw Reversed(NumDigits.Format(min), NumDigits.Format(max));
        }

        var unit = (double)(TakeUnsigned(state, sizeof(long)) % Fractions) / Fractions;
        return ((1 - unit) * min) + (unit * max);
    }

    private static FaultException Reversed(string min, string max) =>
        Failures.BadArgument($"Cannot draw a random number: the minimum, {min}, is above the maximum, {max}.");

    private static ulong TakeUnsigned(Pointer state, int width)
    {
        Span<byte> bytes = stackalloc byte[sizeof(long)];
        Take(state, bytes[..width]);
        return BinaryPrimitives.ReadUInt64LittleEndian(bytes);
    }

    private static void Take(Pointer place, Span<byte> wanted)
    {
        var state = Lists.Writable(place);
        if (state.Count < CipherBytes)
        {
            throw Failures.BadArgument("This generator was not made by RandomNumberGenerator.new.");
        }

        while (!wanted.IsEmpty)
        {
            if (state.Count == CipherBytes)
            {
                Refill(state);
            }

            var count = Math.Min(wanted.Length, state.Count - CipherBytes);
            state.Span<byte>()[..count].CopyTo(wanted);
            state.Close(0, count);
            wanted = wanted[count..];
        }
    }

    /// <summary>The next block gives a new key, and that key's first blocks are the buffer.</summary>
    private static void Refill(TomoList state)
    {
        state.Open(0, BufferedBlocks * ChaCha.BlockBytes, typeof(byte[]));
        var bytes = state.Span<byte>();
        var key = bytes[^CipherBytes..^1];
        ChaCha.WriteBlock(key, bytes[^1], bytes);
        bytes[..ChaCha.KeyBytes].CopyTo(key);
        for (bytes[^1] = 0; bytes[^1] < BufferedBlocks; bytes[^1]++)
        {
            ChaCha.WriteBlock(key, bytes[^1], bytes[(bytes[^1] * ChaCha.BlockBytes)..]);
        }
    }
}
