using System.Buffers.Binary;
using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using Toc.Sandbox.Protocol;

namespace Toc.Web.Snippets;

/// <summary>An id is the start of the program's SHA-256 in base 62. Links depend on it, so none of this may change.</summary>
internal static class SnippetId
{
    private const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private const int ShortLength = 11;
    private const int FullLength = 43;

    /// <summary>The short id, and the whole hash for the day when another program has taken that.</summary>
    public static string[] Candidates(SourceProgram program)
    {
        var rest = new BigInteger(Hash(program), isUnsigned: true);
        var id = new StringBuilder();
        while (id.Length < FullLength)
        {
            rest = BigInteger.DivRem(rest, Digits.Length, out var digit);
            id.Append(Digits[(int)digit]);
        }

        return [id.ToString(0, ShortLength), id.ToString()];
    }

    public static bool IsWellFormed(string id) => id.Length is ShortLength or FullLength && id.All(char.IsAsciiLetterOrDigit);

    // Of the fields and not of their JSON, whose escapes a new runtime may choose differently.
    private static byte[] Hash(SourceProgram program)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        AddText(program.Language);
        AddText(program.Stdin);
        AddLength(program.Files.Count);
        foreach (string text in program.Files.SelectMany(file => new[] { file.Name, file.Text }).Concat(program.Args))
        {
            AddText(text);
        }

        return hash.GetHashAndReset();

        void AddText(string text)
        {
            byte[] bytes = Encoding.UTF8.GetBytes(text);
            AddLength(bytes.Length);
            hash.AppendData(bytes);
        }

        void AddLength(int length)
        {
            Span<byte> bytes = stackalloc byte[sizeof(int)];
            BinaryPrimitives.WriteInt32LittleEndian(bytes, length);
            hash.AppendData(bytes);
        }
    }
}
