using System.Runtime.InteropServices;
using Toc.Core.Languages.TocLang.Library.Libc;
using Toc.Core.Numerics;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library.Formatting;

/// <summary>The matching behind scanf and sscanf.</summary>
internal sealed class FormatScanner(LinearMemory memory, Varargs arguments, IByteSource input)
{
    private const string Letters = "diuxcsfge%";

    private int _stored;

    private enum Outcome
    {
        Matched,
        Mismatch,
        EndOfInput,
    }

    /// <summary>Gives the number of values stored, or -1 if the input ended before the first.</summary>
    public int Scan(ReadOnlySpan<byte> format)
    {
        Outcome outcome = Outcome.Matched;
        while (outcome == Outcome.Matched && !format.IsEmpty)
        {
            byte next = format[0];
            format = format[1..];
            outcome = next == '%' ? MatchConversion(ref format) : MatchLiteral(next);
        }

        return outcome == Outcome.EndOfInput && _stored == 0 ? -1 : _stored;
    }

    private Outcome MatchLiteral(byte expected)
    {
        if (CType.IsSpace(expected))
        {
            SkipSpace();
            return Outcome.Matched;
        }

        int next = input.Peek();
        if (next != expected)
        {
            return next < 0 ? Outcome.EndOfInput : Outcome.Mismatch;
        }

        input.Read();
        return Outcome.Matched;
    }

    private Outcome MatchConversion(ref ReadOnlySpan<byte> format)
    {
        bool isDiscarded = Conversion.Take(ref format, "*"u8);
        var conversion = new Conversion { Width = Conversion.TakeNumber(ref format) };
        conversion.TakeLetter(ref format, Letters);
        if (conversion.Letter != 'c')
        {
            SkipSpace();
        }

        if (conversion.Letter == '%')
        {
            return MatchLiteral((byte)'%');
        }

        if (input.Peek() < 0)
        {
            return Outcome.EndOfInput;
        }

        if (ReadField(conversion) is not { } field)
        {
            return Outcome.Mismatch;
        }

        if (!isDiscarded)
        {
            Store(conversion, field.Text, arguments.Next(ForeignClass.Pointer, conversion.Letter));
            _stored++;
        }

        return Outcome.Matched;
    }

    private ScanField? ReadField(in Conversion conversion)
    {
        var field = new ScanField(input, conversion.Width > 0 ? conversion.Width : conversion.Letter == 'c' ? 1 : int.MaxValue);
        bool matches = conversion.Letter switch
        {
            'c' or 's' => field.ReadCharacters(stopAtSpace: conversion.Letter == 's'),
            'f' or 'g' or 'e' => field.ReadFloat(),
            _ => field.ReadInteger(Radix(conversion.Letter)),
        };
        return matches ? field : null;
    }

    private void Store(in Conversion conversion, ReadOnlySpan<byte> text, long address)
    {
        switch (conversion.Letter)
        {
            case 'c':
                memory.Store(address, text);
                break;
            case 's':
                memory.StoreString(address, text);
                break;
            case 'f' or 'g' or 'e' when conversion.Size == sizeof(double):
                memory.Store(address, MemoryMarshal.AsBytes([NumberParser.ParseFloat<double>(text).Value]));
                break;
            case 'f' or 'g' or 'e':
                memory.Store(address, MemoryMarshal.AsBytes([NumberParser.ParseFloat<float>(text).Value]));
                break;
            default:
                long value = NumberParser.ParseInteger(text, Radix(conversion.Letter), isUnsigned: conversion.Letter is 'u' or 'x').Value;
                memory.Store(address, MemoryMarshal.AsBytes([value])[..conversion.Size]);
                break;
        }
    }

    private static int Radix(char letter) => letter switch
    {
        'i' => 0,
        'x' => 16,
        _ => 10,
    };

    private void SkipSpace()
    {
        while (CType.IsSpace(input.Peek()))
        {
            input.Read();
        }
    }
}
