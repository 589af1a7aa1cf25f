using System.Buffers.Text;
using System.IO.Compression;
using System.Text.Json;
using Toc.Web.Api;

namespace Toc.Web.Hub;

/// <summary>
/// Makes a reply with listings small. It is the same JSON, gzipped, except that each position is written as the
/// difference from the last one of its name. Positions rise all through a listing, and are what would not compress.
/// </summary>
internal static class Packing
{
    private static readonly byte[][] Positions = ["\"start\""u8.ToArray(), "\"end\""u8.ToArray(), "\"parent\""u8.ToArray()];

    /// <summary>It runs at every keystroke, so time counts for more than the last few bytes.</summary>
    private static readonly ZLibCompressionOptions Quickly = new() { CompressionLevel = 2 };

    public static byte[] Pack(AnalysisReply reply)
    {
        byte[] json = JsonSerializer.SerializeToUtf8Bytes(reply, ApiJson.Everything);
        using var packed = new MemoryStream();
        using (var output = new BufferedStream(new GZipStream(packed, Quickly), Math.Min(json.Length, 32 << 10)))
        {
            WriteRelative(json, output);
        }

        return packed.ToArray();
    }

    /// <summary>A quote inside a string is escaped, so a name is found by its bytes, several times faster than by parsing.</summary>
    private static void WriteRelative(ReadOnlySpan<byte> json, Stream output)
    {
        Span<int> last = stackalloc int[Positions.Length];
        Span<byte> digits = stackalloc byte[11];
        int copied = 0;
        for (int at = 0; json[at..].IndexOf((byte)':') is >= 0 and var colon;)
        {
            at += colon + 1;
            if (Utf8Parser.TryParse(json[at..], out int value, out int read) && PositionEnding(json[..(at - 1)]) is >= 0 and var position)
            {
                Utf8Formatter.TryFormat(value - last[position], digits, out int written);
                output.Write(json[copied..at]);
                output.Write(digits[..written]);
                (last[position], copied) = (value, at + read);
            }
        }

        output.Write(json[copied..]);
    }

    private static int PositionEnding(ReadOnlySpan<byte> json)
    {
        int index = Positions.Length - 1;
        while (index >= 0 && !json.EndsWith(Positions[index]))
        {
            index--;
        }

        return index;
    }
}
