namespace Toc.Core.Languages.TocLang.Library.Formatting;

/// <summary>Where printf writes. It passes the text on in pieces, so that a field two billion wide needs no memory.</summary>
internal abstract class FormatOutput
{
    private const int FillSize = 256;

    /// <summary>The number of bytes produced, whether or not they found room.</summary>
    public long Length { get; private set; }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        if (!bytes.IsEmpty)
        {
            Deliver(bytes);
            Length += bytes.Length;
        }
    }

    public void Write(ReadOnlySpan<char> ascii)
    {
        // The longest is the exact expansion of a double, under 800 digits.
        Span<byte> bytes = stackalloc byte[ascii.Length];
        System.Text.Ascii.FromUtf16(ascii, bytes, out _);
        Write(bytes);
    }

    public void Fill(char filler, long count)
    {
        if (count <= 0)
        {
            return;
        }

        Span<byte> piece = stackalloc byte[(int)Math.Min(count, FillSize)];
        piece.Fill((byte)filler);
        for (; count > 0; count -= piece.Length)
        {
            Write(piece[..(int)Math.Min(count, piece.Length)]);
        }
    }

    /// <summary>Writes the padding and prefix that precede a field's body, and gives the number of spaces that must follow it.</summary>
    public long OpenField(in Conversion conversion, string prefix, long bodyLength, bool zeroPadded = false)
    {
        long padding = conversion.Width - prefix.Length - bodyLength;
        long before = conversion.LeftAligned ? 0 : padding;
        Fill(' ', zeroPadded ? 0 : before);
        Write(prefix);
        Fill('0', zeroPadded ? before : 0);
        return padding - before;
    }

    public void WriteField(in Conversion conversion, ReadOnlySpan<byte> text, string prefix = "")
    {
        long after = OpenField(conversion, prefix, text.Length);
        Write(text);
        Fill(' ', after);
    }

    protected abstract void Deliver(ReadOnlySpan<byte> bytes);
}
