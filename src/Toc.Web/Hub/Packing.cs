using System.Buffers.Text;
using System.IO.Compression;
using System.Text.Json;
using Toc.Web.Api;

namespace Toc.Web.Hub;

/// <summary>
/// Makes a reply with listings small: ten times or more. It is the same JSON, gzipped, except that each position is written as the
/// difference from the last one of its name. Positions rise all through a listing, and are what would not compress.
/// </summary>
internal static class Packing
{
    private static readonly byte[][] Positions = ["start"u8.ToArray(), "end"u8.ToArray(), "parent"u8.ToArray()];

    /// <summary>Half the time of the default, for a fifth more bytes.</summary>
    private static readonly ZLibCompressionOptions Quickly = new() { CompressionLevel = 2 };

    public static byte[] Pack(AnalysisReply reply)
    {
        using var packed = new MemoryStream();
        using (var output = new BufferedStream(new GZipStream(packed, Quickly), 64 << 10))
        {
            WriteRelative(JsonSerializer.SerializeToUtf8Bytes(reply, ApiJson.Everything), output);
        }

        return packed.ToArray();
    }

    private static void WriteRelative(ReadOnlySpan<byte> json, Stream output)
    {
        Span<int> last = stackalloc int[Positions.Length];
        Span<byte> digits = stackalloc byte[11];
        int copied = 0;
        for (var reader = new Utf8JsonReader(json); reader.Read();)
        {
            int position = reader.TokenType == JsonTokenType.PropertyName ? IndexOf(reader.ValueSpan) : -1;
            if (position >= 0 && reader.Read() && reader.TokenType == JsonTokenType.Number)
            {
                int value = reader.GetInt32();
                Utf8Formatter.TryFormat(value - last[position], digits, out int length);
                output.Write(json[copied..(int)reader.TokenStartIndex]);
                output.Write(digits[..length]);
                (last[position], copied) = (value, (int)reader.BytesConsumed);
            }
        }

        output.Write(json[copied..]);
    }

    private static int IndexOf(ReadOnlySpan<byte> name)
    {
        int index = Positions.Length - 1;
        while (index >= 0 && !name.SequenceEqual(Positions[index]))
        {
            index--;
        }

        return index;
    }
}
