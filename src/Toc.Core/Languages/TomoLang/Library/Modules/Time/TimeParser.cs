using System.Globalization;

namespace Toc.Core.Languages.TomoLang.Library.Modules.Time;

/// <summary>C's <c>strptime</c> in the C locale. A field that cannot be read marks the whole as failed.</summary>
internal sealed class TimeParser(string text, Zone zone)
{
    /// <summary>Two-digit years from this one are in the 1900s.</summary>
    private const int PivotYear = 69;

    private int _position;
    private bool _hasFailed;
    private int _year = 1900, _month = 1, _day = 1, _hour, _minute, _second, _offset = zone.Offset;
    private bool _isHourOfTwelve, _isAfternoon;

    private static DateTimeFormatInfo Names => DateTimeFormatInfo.InvariantInfo;

    /// <summary>Seconds since 1970, or null unless the format accounts for the whole text.</summary>
    public long? Parse(string format)
    {
        Read(format);
        var hour = _isHourOfTwelve ? (_hour % 12) + (_isAfternoon ? 12 : 0) : _hour;
        Require(_position == text.Length);
        return _hasFailed ? null : (long)Calendar.Seconds(_year, _month, _day, hour, _minute) + _second - _offset;
    }

    private void Read(string format)
    {
        for (var i = 0; i < format.Length; i++)
        {
            if (char.IsWhiteSpace(format[i]))
            {
                SkipSpace();
            }
            else if (format[i] != '%')
            {
                Require(Accept(format[i]));
            }
            else
            {
                ReadField(++i < format.Length ? format[i] : default);
            }
        }
    }

    private void ReadField(char code)
    {
        switch (code)
        {
            case 'Y':
                _year = Number(0, 9999, mostDigits: 4);
                break;
            case 'y':
                _year = Number(0, 99) is var year && year < PivotYear ? 2000 + year : 1900 + year;
                break;
            case 'm':
                _month = Number(1, 12);
                break;
            case 'B' or 'b' or 'h':
                _month = Name(Names.MonthNames.AsSpan(0, 12)) + 1;
                break;
            case 'd' or 'e':
                _day = Number(1, 31);
                break;
            case 'A' or 'a':
                Name(Names.DayNames);
                break;
            case 'H' or 'k' or 'I' or 'l':
                _isHourOfTwelve = code is 'I' or 'l';
                _hour = _isHourOfTwelve ? Number(1, 12) : Number(0, 23);
                break;
            case 'p':
                _isAfternoon = Name(["AM", "PM"]) == 1;
                break;
            case 'M':
                _minute = Number(0, 59);
                break;
            case 'S':
                _second = Number(0, 61);
                break;
            case 'z':
                _offset = Accept('Z') ? 0 : Offset();
                break;
            case 'Z':
                throw Failures.BadArgument("A zone's name (%Z) cannot be parsed. Use %z for an offset, or pass the timezone.");
            case 'n' or 't':
                SkipSpace();
                break;
            case '%':
                Require(Accept('%'));
                break;
            default:
                Require(Calendar.Expansion(code) is not null);
                Read(Calendar.Expansion(code) ?? "");
                break;
        }
    }

    private int Offset()
    {
        var isWest = Accept('-');
        Require(isWest || Accept('+'));
        var minutes = 60 * Digits(2, 2);
        if (Accept(':') || IsAtDigit())
        {
            minutes += InRange(Digits(2, 2), 0, 59);
        }

        return 60 * (isWest ? -minutes : minutes);
    }

    private int Number(int least, int most, int mostDigits = 2)
    {
        SkipSpace();
        return InRange(Digits(1, mostDigits), least, most);
    }

    private int Digits(int fewest, int most)
    {
        int value = 0, count = 0;
        for (; count < most && IsAtDigit(); count++)
        {
            value = (value * 10) + text[_position++] - '0';
        }

        Require(count >= fewest);
        return value;
    }

    /// <summary>Takes a whole name or else its first three letters, and gives its index.</summary>
    private int Name(ReadOnlySpan<string> names)
    {
        for (var i = 0; i < names.Length; i++)
        {
            if (Accept(names[i]) || (names[i].Length > 3 && Accept(names[i].AsSpan(0, 3))))
            {
                return i;
            }
        }

        _hasFailed = true;
        return 0;
    }

    private int InRange(int value, int least, int most)
    {
        Require(value >= least && value <= most);
        return value;
    }

    private bool IsAtDigit() => _position < text.Length && char.IsAsciiDigit(text[_position]);

    private bool Accept(char wanted) => Accept([wanted], StringComparison.Ordinal);

    private bool Accept(ReadOnlySpan<char> word, StringComparison comparison = StringComparison.OrdinalIgnoreCase)
    {
        var isFound = text.AsSpan(_position).StartsWith(word, comparison);
        _position += isFound ? word.Length : 0;
        return isFound;
    }

    private void SkipSpace() => _position = text.Length - text.AsSpan(_position).TrimStart().Length;

    private void Require(bool condition) => _hasFailed |= !condition;
}
