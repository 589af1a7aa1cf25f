using System.Text.Unicode;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Paths;

/// <summary>Reading the run's virtual files, and its standard input as <c>/dev/stdin</c>.</summary>
[BuiltinsOf("Path")]
internal static class FileReading
{
    [Builtin("read(path:Path -> Text?)", "A file's text, or `none` if it cannot be read or is not UTF-8.")]
    public static Optional<TomoText> Read(TomoPath path) =>
        Contents(path, long.MaxValue) is { } bytes ? Optionals.Of(TextEncodings.Decode(bytes)) : default;

    [Builtin(
        "read_bytes(path:Path, limit:Int?=none -> [Byte]?)",
        "A file's bytes, or exactly the first `limit` of them; `none` if it cannot be read or has fewer.")]
    public static Optional<TomoList> ReadBytes(TomoPath path, Optional<TomoInt> limit)
    {
        if (limit is { HasValue: true, Value.Word: < 0 })
        {
            throw Failures.BadArgument($"Cannot read {Failures.Brief(limit.Value)} bytes.");
        }

        return Contents(path, limit.HasValue ? limit.Value.Word : long.MaxValue) is { } bytes && bytes.Length >= limit.Value.Word
            ? Optionals.Some(TomoList.Of(bytes))
            : default;
    }

    [Builtin(
        "lines(path:Path -> [Text]?)",
        "A file's lines without their endings, skipping any that is not UTF-8; `none` if it cannot be read.")]
    public static Optional<TomoList> Lines(TomoPath path) => LinesOf(path) is { } lines ? Optionals.Some(Lists.From(lines)) : default;

    [Builtin("by_line(path:Path -> func(->Text?)?)", "A file's lines one at a time, or `none` if it cannot be read.")]
    public static Optional<Closure> ByLine(TomoPath path) => LinesOf(path) is { } lines ? Optionals.Some(Iterators.Over(lines)) : default;

    private static VirtualEntry? Readable(TomoPath path) => FileQueries.CanRead(path) ? FileQueries.Find(path) : null;

    private static byte[]? Contents(TomoPath path, long most) => Readable(path) switch
    {
        VirtualFile file => file.Contents[..(int)Math.Min(most, file.Length)].ToArray(),
        VirtualStream => TakeInput(most),
        _ => null,
    };

    private static byte[] TakeInput(long most)
    {
        List<byte> bytes = [];
        var input = RunContext.Current.Input;
        while (bytes.Count < most && input.ReadByte() is >= 0 and var next)
        {
            bytes.Add((byte)next);
        }

        return [.. bytes];
    }

    /// <summary>A file's are those that it has now. Input is asked for a line at a time, so that a person can answer each.</summary>
    private static IEnumerable<TomoText>? LinesOf(TomoPath path)
    {
        var lines = Readable(path) switch
        {
            VirtualFile file => Split(file.Contents),
            VirtualStream => InputLines(),
            _ => null,
        };
        return lines?.Where(line => Utf8.IsValid(line)).Select(line => TomoText.OfUtf8(line.AsSpan().TrimEnd((byte)'\r')));
    }

    private static IEnumerable<byte[]> InputLines()
    {
        while (RunContext.Current.Input.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    private static List<byte[]> Split(ReadOnlySpan<byte> contents)
    {
        List<byte[]> lines = [];
        foreach (var range in contents.Split((byte)'\n'))
        {
            if (range.Start.Value < contents.Length)
            {
                lines.Add(contents[range].ToArray());
            }
        }

        return lines;
    }
}
