using System.Buffers.Text;
using System.IO.Compression;
using System.Text.Json;
using Toc.Sandbox.Protocol;
using Toc.Web.Api;
using Toc.Web.Settings;
using Toc.Web.Snippets;

namespace Toc.Web.Cli.Links;

/// <summary>What a self-contained link holds: a format's number, a point, and the program's JSON, deflated and in base64url.</summary>
internal static class PackedProgram
{
    /// <summary>Far above any program that a server accepts; keeps a small link from unpacking into gigabytes.</summary>
    public const int MostJsonBytes = 16 << 20;

    private const string Format = "1";

    public static string Pack(SourceProgram program)
    {
        using var packed = new MemoryStream();
        using (var deflater = new DeflateStream(packed, CompressionLevel.SmallestSize))
        {
            JsonSerializer.Serialize(deflater, program, SnippetFormat.Json);
        }

        return $"{Format}.{Base64Url.EncodeToString(packed.ToArray())}";
    }

    public static ProgramRequest? Unpack(string payload)
    {
        string[] parts = payload.Split('.');
        if (parts[0] is not (Format or "") && parts[0].All(char.IsAsciiDigit))
        {
            throw new UsageException($"The link has format {parts[0]}, and this version of tocplay reads format {Format}.");
        }

        try
        {
            var packed = new MemoryStream(Base64Url.DecodeFromChars(parts.ElementAtOrDefault(1)));
            using var json = new BinaryReader(new DeflateStream(packed, CompressionMode.Decompress));
            return JsonSerializer.Deserialize(json.ReadBytes(MostJsonBytes), ApiJson.Default.ProgramRequest);
        }
        catch (Exception error) when (error is FormatException or InvalidDataException or JsonException)
        {
            throw new UsageException("The link is damaged; perhaps it was cut short when it was copied.", error);
        }
    }
}
