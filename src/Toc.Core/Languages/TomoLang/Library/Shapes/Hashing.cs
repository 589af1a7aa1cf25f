using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

internal static class Hashing
{
    /// <summary>2^64 divided by the golden ratio.</summary>
    private const ulong Multiplier = 0x9E37_79B9_7F4A_7C15;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OfWord(long word) => (int)Mix((ulong)word);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Combine(int hash, int next) => OfWord(((long)hash << 32) | (uint)next);

    public static int OfBytes(ReadOnlySpan<byte> bytes)
    {
        var hash = Mix((ulong)bytes.Length);
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            hash = Mix(hash ^ BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        }

        foreach (var next in bytes)
        {
            hash = BitOperations.RotateLeft(hash, 8) ^ next;
        }

        return (int)Mix(hash);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong word)
    {
        word = (word ^ (word >> 32)) * Multiplier;
        word = (word ^ (word >> 32)) * Multiplier;
        return word ^ (word >> 32);
    }
}
