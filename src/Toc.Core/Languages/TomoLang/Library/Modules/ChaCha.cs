using System.Buffers.Binary;
using System.Numerics;

namespace Toc.Core.Languages.TomoLang.Library.Modules;

/// <summary>ChaCha20 in its first form, with a 64-bit nonce. The framework has only the later one, and a worker cannot load it.</summary>
internal static class ChaCha
{
    public const int BlockBytes = 64;

    /// <summary>32 of key, then 8 of nonce.</summary>
    public const int KeyBytes = 40;

    private const int Words = 16;
    private const int Rounds = 20;

    public static void WriteBlock(ReadOnlySpan<byte> key, byte counter, Span<byte> block)
    {
        Span<byte> input = [.. "expand 32-byte k"u8, .. key[..32], counter, 0, 0, 0, 0, 0, 0, 0, .. key[32..KeyBytes]];
        Span<uint> words = stackalloc uint[Words];
        for (var i = 0; i < Words; i++)
        {
            words[i] = BinaryPrimitives.ReadUInt32LittleEndian(input[(4 * i)..]);
        }

        for (var round = 0; round < Rounds; round++)
        {
            // Even rounds mix the columns of the 4 x 4 words, and odd ones the diagonals.
            var slant = round & 1;
            for (var i = 0; i < 4; i++)
            {
                var (b, c, d) = ((i + slant) & 3, (i + (2 * slant)) & 3, (i + (3 * slant)) & 3);
                Mix(ref words[i], ref words[4 + b], ref words[8 + c], ref words[12 + d]);
            }
        }

        for (var i = 0; i < Words; i++)
        {
            var sum = words[i] + BinaryPrimitives.ReadUInt32LittleEndian(input[(4 * i)..]);
            BinaryPrimitives.WriteUInt32LittleEndian(block[(4 * i)..], sum);
        }
    }

    private static void Mix(ref uint first, ref uint second, ref uint third, ref uint fourth)
    {
        var (a, b, c, d) = (first, second, third, fourth);
        d = BitOperations.RotateLeft(d ^ (a += b), 16);
        b = BitOperations.RotateLeft(b ^ (c += d), 12);
        d = BitOperations.RotateLeft(d ^ (a += b), 8);
        b = BitOperations.RotateLeft(b ^ (c += d), 7);
        (first, second, third, fourth) = (a, b, c, d);
    }
}
