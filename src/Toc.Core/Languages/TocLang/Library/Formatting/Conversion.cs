using System.Text;

namespace Toc.Core.Languages.TocLang.Library.Formatting;

/// <summary>One <c>%</c> directive of a printf or scanf format.</summary>
internal struct Conversion
{
    public bool LeftAligned;
    public bool ZeroPadded;
    public bool Alternate;

    /// <summary>What stands before a number that is not negative: nothing, a space or a plus.</summary>
    public string PositiveSign;

    public int Width;
    public int? Precision;

    /// <summary>The size in bytes of the integer that the length modifier names.</summary>
    public int Size;

    public char Letter;

    /// <summary>Takes a width or precision off the front of the format. No digits are 0, and too many saturate.</summary>
    public static int TakeNumber(ref ReadOnlySpan<byte> format)
    {
        long number = 0;
        for (; format is [>= (byte)'0' and <= (byte)'9', ..]; format = format[1..])
        {
            number = Math.Min((number * 10) + format[0] - '0', int.MaxValue);
        }

        return (int)number;
    }

    public static bool Take(ref ReadOnlySpan<byte> format, ReadOnlySpan<byte> text)
    {
        bool found = format.StartsWith(text);
        format = found ? format[text.Length..] : format;
        return found;
    }

    /// <summary>Takes the length modifier and the letter, which must be one of <paramref name="letters"/>.</summary>
    public void TakeLetter(ref ReadOnlySpan<byte> format, string letters)
    {
        ReadOnlySpan<byte> start = format;
        Size = Take(ref format, "hh"u8) ? sizeof(byte)
            : Take(ref format, "h"u8) ? sizeof(short)
            : Take(ref format, "ll"u8) || Take(ref format, "l"u8) || Take(ref format, "z"u8) ? sizeof(long)
            : sizeof(int);
        if (format.IsEmpty)
        {
            throw LibcFaults.UnfinishedConversion();
        }

        Letter = (char)format[0];
        format = format[1..];
        bool isWideText = Letter is 'c' or 's' && Size == sizeof(long);
        if (isWideText || !letters.Contains(Letter))
        {
            throw LibcFaults.UnknownConversion(Encoding.UTF8.GetString(start[..^format.Length]), letters);
        }
    }
}
