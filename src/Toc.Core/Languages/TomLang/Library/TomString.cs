using System.Globalization;
using System.Text;

namespace Toc.Core.Languages.TomLang.Library;

internal class TomString(byte[] bytes) : NumericArray<byte>(RuntimeType.Byte, bytes)
{
    private const int RestOfString = -1;
    private const int CaseBit = 0x20;

    private static ReadOnlySpan<byte> WhiteSpace => " \t\n\v\f\r"u8;

    /// <param name="found">A string that <see cref="Find"/> has accepted.</param>
    public static int LengthOf(TomObject? found) => ((TomString)found!).Length;

    public static string Quote(ReadOnlySpan<byte> text) => $"\"{Encoding.UTF8.GetString(text).ReplaceLineEndings("\\n")}\"";

    public string Decode() => Encoding.UTF8.GetString(Items);

    public TomObject Substring(int start, int length)
    {
        if ((uint)start > (uint)Length || (length != RestOfString && (uint)length > (uint)(Length - start)))
        {
            throw TomCondition.Raise(ConditionKind.Range, this, $"the range ({start}, {length}) is not within a length of {Length}");
        }

        return Runtime.Classes.String(Items.Slice(start, length == RestOfString ? Length - start : length).ToArray());
    }

    public long LongValue()
    {
        var text = Items.TrimStart(WhiteSpace);
        int start = SignLength(text);
        long value = 0;
        foreach (byte digit in text[start..DigitsEnd(text, start)])
        {
            value = (value * 10) + (digit - '0');
        }

        return text.StartsWith((byte)'-') ? -value : value;
    }

    public double DoubleValue()
    {
        var text = Items.TrimStart(WhiteSpace);
        int end = DigitsEnd(text, SignLength(text));
        end = text[end..].StartsWith((byte)'.') ? DigitsEnd(text, end + 1) : end;
        if (text[end..] is [(byte)'e' or (byte)'E', .. var exponent])
        {
            int length = DigitsEnd(exponent, SignLength(exponent));
            end += length > SignLength(exponent) ? 1 + length : 0;
        }

        return double.TryParse(text[..end], NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : 0;
    }

    public TomObject Upcase() => ChangeCase('a', 'z');

    public TomObject Downcase() => ChangeCase('A', 'Z');

    /// <summary>Where the first match starts, or -1.</summary>
    public int Find(TomObject? wanted) => Items.IndexOf(Arguments.Required<TomString>(wanted, "a string").Items);

    public TomObject Split(byte separator)
    {
        var (classes, pieces) = (Runtime.Classes, ObjectArray.Of(NativeClass.MutableObjectArray, []));
        foreach (var piece in ((ReadOnlySpan<byte>)Items).Split(separator))
        {
            pieces.AddObject(classes.String(Items[piece].ToArray()));
        }

        return pieces;
    }

    public override int Compare(TomObject? other) =>
        Math.Sign(Items.SequenceCompareTo(Arguments.Required<TomString>(other, "a string").Items));

    public override void WriteTo(Printer printer) => printer.Bytes(Items);

    public override string ToString() => Quote(Items);

    private static int SignLength(ReadOnlySpan<byte> text) => text is [(byte)'+' or (byte)'-', ..] ? 1 : 0;

    private static int DigitsEnd(ReadOnlySpan<byte> text, int start) =>
        text[start..].IndexOfAnyExceptInRange((byte)'0', (byte)'9') is >= 0 and var length ? start + length : text.Length;

    private TomString ChangeCase(char first, char last)
    {
        byte[] changed = Items.ToArray();
        foreach (ref byte letter in changed.AsSpan())
        {
            letter ^= (byte)(letter >= first && letter <= last ? CaseBit : 0);
        }

        return Runtime.Classes.String(changed);
    }
}

/// <summary>A MutableByteString, which is a stream too.</summary>
internal sealed class TomStringBuffer(byte[] bytes) : TomString(bytes), IOutput
{
    public void Append(ReadOnlySpan<byte> text) => AddRange(text);
}
