using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Formatting;

/// <summary>The formatting behind the printf family, with glibc's output.</summary>
internal readonly struct PrintFormatter(LinearMemory memory, Varargs arguments, FormatOutput output)
{
    private const string Letters = "diuoxXcspfFeEgG%";
    private const int MostOctalDigits = 22;

    public void Write(ReadOnlySpan<byte> format)
    {
        for (int percent = format.IndexOf((byte)'%'); percent >= 0; percent = format.IndexOf((byte)'%'))
        {
            output.Write(format[..percent]);
            format = format[(percent + 1)..];
            WriteArgument(TakeConversion(ref format));
        }

        output.Write(format);
    }

    private Conversion TakeConversion(ref ReadOnlySpan<byte> format)
    {
        Conversion conversion = TakeFlags(ref format);
        long width = TakeCount(ref format);
        conversion.LeftAligned |= width < 0;
        conversion.Width = (int)Math.Min(Math.Abs(width), int.MaxValue);
        if (Conversion.Take(ref format, "."u8) && TakeCount(ref format) is >= 0 and int precision)
        {
            conversion.Precision = precision;
        }

        conversion.TakeLetter(ref format, Letters);
        return conversion;
    }

    private static Conversion TakeFlags(ref ReadOnlySpan<byte> format)
    {
        int count = format.IndexOfAnyExcept("-+ #0"u8);
        ReadOnlySpan<byte> flags = count < 0 ? format : format[..count];
        format = format[flags.Length..];
        return new Conversion
        {
            LeftAligned = flags.Contains((byte)'-'),
            ZeroPadded = flags.Contains((byte)'0'),
            Alternate = flags.Contains((byte)'#'),
            PositiveSign = flags.Contains((byte)'+') ? "+" : flags.Contains((byte)' ') ? " " : "",
        };
    }

    private int TakeCount(ref ReadOnlySpan<byte> format) =>
        Conversion.Take(ref format, "*"u8) ? (int)arguments.Next(ForeignClass.Integer, '*') : Conversion.TakeNumber(ref format);

    private void WriteArgument(in Conversion conversion)
    {
        switch (conversion.Letter)
        {
            case '%':
                output.Write("%"u8);
                break;
            case 'c':
                output.WriteField(conversion, [(byte)arguments.Next(ForeignClass.Integer, 'c')]);
                break;
            case 's':
                WriteString(conversion, arguments.Next(ForeignClass.Pointer, 's'));
                break;
            case 'p':
                WritePointer(conversion, arguments.Next(ForeignClass.Pointer, 'p'));
                break;
            case 'd' or 'i' or 'u' or 'o' or 'x' or 'X':
                WriteInteger(conversion, arguments.Next(ForeignClass.Integer, conversion.Letter));
                break;
            default:
                long bits = arguments.Next(ForeignClass.Float, conversion.Letter);
                FloatFormatter.Write(output, conversion, BitConverter.Int64BitsToDouble(bits));
                break;
        }
    }

    private void WriteString(in Conversion conversion, long address)
    {
        ReadOnlySpan<byte> text = address != 0 ? memory.String(address, (ulong)(conversion.Precision ?? int.MaxValue))
            : conversion.Precision < "(null)".Length ? []
            : "(null)"u8;
        output.WriteField(conversion, text);
    }

    private void WritePointer(in Conversion conversion, long address)
    {
        if (address == 0)
        {
            output.WriteField(conversion, "(nil)"u8);
        }
        else
        {
            WriteDigits(conversion, conversion.PositiveSign + "0x", (ulong)address);
        }
    }

    private void WriteInteger(in Conversion conversion, long value)
    {
        int spareBits = (sizeof(long) - conversion.Size) * 8;
        if (conversion.Letter is 'd' or 'i')
        {
            value = value << spareBits >> spareBits;
            WriteDigits(conversion, value < 0 ? "-" : conversion.PositiveSign, (ulong)(value < 0 ? -value : value));
        }
        else
        {
            value = value << spareBits >>> spareBits;
            bool hasPrefix = conversion is { Alternate: true, Letter: 'x' or 'X' } && value != 0;
            WriteDigits(conversion, hasPrefix ? $"0{conversion.Letter}" : "", (ulong)value);
        }
    }

    private void WriteDigits(in Conversion conversion, string prefix, ulong magnitude)
    {
        uint radix = conversion.Letter switch
        {
            'o' => 8,
            'x' or 'X' or 'p' => 16,
            _ => 10,
        };
        ReadOnlySpan<byte> alphabet = conversion.Letter == 'X' ? "0123456789ABCDEF"u8 : "0123456789abcdef"u8;
        Span<byte> digits = stackalloc byte[MostOctalDigits];
        int count = 0;
        for (; magnitude != 0; magnitude /= radix)
        {
            digits[^++count] = alphabet[(int)(magnitude % radix)];
        }

        // Zero has no digits of its own: the default precision of 1 supplies its "0".
        long zeros = Math.Max((conversion.Precision ?? 1) - count, conversion is { Alternate: true, Letter: 'o' } ? 1 : 0);
        long after = output.OpenField(conversion, prefix, zeros + count, conversion is { ZeroPadded: true, Precision: null });
        output.Fill('0', zeros);
        output.Write(digits[^count..]);
        output.Fill(' ', after);
    }
}
