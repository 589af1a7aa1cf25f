using System.Runtime.InteropServices;
using Toc.Core.Languages.TocLang.Library.Libc;
using Toc.Core.Numerics;

namespace Toc.Core.Languages.TocLang.Library.Formatting;

/// <summary>
/// Collects the text of one scanf field. Input can be peeked at but not put back, so as in C a false start
/// such as the <c>e+</c> of <c>1e+x</c> is used up.
/// </summary>
internal sealed class ScanField(IByteSource input, int width)
{
    private readonly List<byte> _text = [];

    public ReadOnlySpan<byte> Text => CollectionsMarshal.AsSpan(_text);

    /// <summary>The next byte, or -1 at the end of the input or the field.</summary>
    private int Next => _text.Count < width ? input.Peek() : -1;

    public bool ReadCharacters(bool stopAtSpace)
    {
        while (Next >= 0 && !(stopAtSpace && CType.IsSpace(Next)))
        {
            Take();
        }

        return _text.Count > 0;
    }

    /// <summary>A radix of 0 goes by the prefix.</summary>
    public bool ReadInteger(int radix)
    {
        TakeAny("+-");
        bool hasZero = radix != 10 && TakeAny("0");
        if (hasZero)
        {
            radix = TakeAny("xX") || radix == 16 ? 16 : 8;
        }

        return TakeDigits(radix == 0 ? 10 : radix) || hasZero;
    }

    public bool ReadFloat()
    {
        TakeAny("+-");
        if (TakeAny("nN"))
        {
            return TakeWord("an");
        }

        if (TakeAny("iI"))
        {
            return TakeWord("nf") && (!TakeAny("iI") || TakeWord("nity"));
        }

        bool hasZero = TakeAny("0");
        int radix = hasZero && TakeAny("xX") ? 16 : 10;
        bool hasDigits = TakeDigits(radix) || (hasZero && radix == 10);
        hasDigits |= TakeAny(".") && TakeDigits(radix);
        if (hasDigits && TakeAny(radix == 16 ? "pP" : "eE"))
        {
            TakeAny("+-");
            TakeDigits(10);
        }

        return hasDigits;
    }

    private void Take() => _text.Add((byte)input.Read());

    private bool TakeAny(ReadOnlySpan<char> choices)
    {
        bool found = choices.Contains((char)Next);
        if (found)
        {
            Take();
        }

        return found;
    }

    private bool TakeWord(string word) => word.All(letter => TakeAny([letter, char.ToUpperInvariant(letter)]));

    private bool TakeDigits(int radix)
    {
        int before = _text.Count;
        while (NumberParser.DigitValue(Next) < radix)
        {
            Take();
        }

        return _text.Count > before;
    }
}
