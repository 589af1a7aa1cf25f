namespace Toc.Core.Runtime;

/// <summary>A file, directory or stream of a <see cref="VirtualFileSystem"/>.</summary>
internal abstract class VirtualEntry(int mode)
{
    /// <summary>Unix permission bits. The file system only keeps them; a language's library decides what they forbid.</summary>
    public int Mode { get; } = mode;

    /// <summary>Seconds since 1970 at the last write.</summary>
    public long Modified { get; set; }
}

internal sealed class VirtualDirectory(int mode) : VirtualEntry(mode)
{
    public Dictionary<string, VirtualEntry> Children { get; } = [];
}

/// <summary>One of the program's standard streams, such as <c>/dev/stdout</c>.</summary>
/// <param name="output">Null for standard input.</param>
internal sealed class VirtualStream(Channel? output) : VirtualEntry(output is null ? ReadOnly : WriteOnly)
{
    private const int ReadOnly = 0b100_000_000;
    private const int WriteOnly = 0b010_000_000;

    public Channel? Output { get; } = output;
}

internal sealed class VirtualFile(int mode) : VirtualEntry(mode)
{
    private byte[] _bytes = [];

    public int Length { get; private set; }

    public ReadOnlySpan<byte> Contents => _bytes.AsSpan(0, Length);

    /// <summary>Writes without regard to the limit; programs go through <see cref="VirtualFileSystem.Write"/>.</summary>
    public void Store(int offset, ReadOnlySpan<byte> bytes)
    {
        Length = Math.Max(Length, offset + bytes.Length);
        if (Length > _bytes.Length)
        {
            Array.Resize(ref _bytes, Math.Max(Length, _bytes.Length * 2));
        }

        bytes.CopyTo(_bytes.AsSpan(offset));
    }

    public void Clear() => (_bytes, Length) = ([], 0);
}
