using System.Globalization;
using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;
using Toc.Core.Text.Unicode;

namespace Toc.Core.Languages.TomoLang.Library.Modules.Patterns;

/// <summary>Reads a pattern's elements, and fails if one is malformed.</summary>
internal sealed class PatternParser(TomoText pattern)
{
    /// <summary>A literal is one object however often it is evaluated, so a loop reads its pattern once.</summary>
    private static readonly ConditionalWeakTable<TomoText, Element[]> Parsed = [];

    private readonly Subject _pattern = new(pattern);
    private int _position;

    public static Element[] Parse(TomoText pattern) => Parsed.GetValue(pattern, text => new PatternParser(text).ReadAll());

    /// <summary>A pattern that matches exactly this text.</summary>
    public static TomoText Escape(TomoText text)
    {
        var (subject, output) = (new Subject(text), new TextBuilder());
        for (var i = 0; i < text.Length; i++)
        {
            var isSpecial = subject[i] == '?' || Enclosure(subject, i) != Capture.None;
            output.Add(isSpecial ? "{1"u8 : []).Add(text.Cluster(i)).Add(isSpecial ? "}"u8 : []);
        }

        return output.Finish();
    }

    /// <summary>What the cluster would open if a <c>?</c> followed it.</summary>
    private static Capture Enclosure(Subject text, int position)
    {
        var mark = text.Text.FirstCodePoint(position);
        var classes = CharacterClasses.Instance;
        var isOpening = CharUnicodeInfo.GetUnicodeCategory(mark) == UnicodeCategory.OpenPunctuation;
        return classes["Quotation_Mark"].Contains(mark) ? Capture.Quoted
            : isOpening && classes.Mirror(mark) != mark ? Capture.Bracketed
            : Capture.None;
    }

    private Element[] ReadAll()
    {
        List<Element> elements = [];
        while (_pattern.Has(_position))
        {
            elements.Add(_pattern[_position + 1] == '?' && Enclosure(_pattern, _position) is not Capture.None and var kind ? ReadPair(kind)
                : Accept('{') ? ReadNamed()
                : new(Steps.Cluster(Take(1)), Capture.None));
        }

        return [.. elements];
    }

    private Element ReadPair(Capture kind)
    {
        var opener = Take(1);
        var closer = TomoText.Of(char.ConvertFromUtf32(CharacterClasses.Instance.Mirror(opener.FirstCodePoint(0))));
        if (!_pattern.Has(_position + 1, closer))
        {
            throw Malformed($"'{opener}?' must be followed by '{closer}'. For the characters themselves, write '{opener}{{1?}}'");
        }

        _position += 2;
        return new(kind == Capture.Quoted ? Steps.Quoted(opener, closer) : Steps.Bracketed(opener, closer), kind);
    }

    private Element ReadNamed()
    {
        SkipSpace();
        var (least, most) = char.IsAsciiDigit(_pattern[_position]) ? ReadCount() : (1, Element.Unbounded);
        SkipSpace();
        var isNegated = Accept('!');
        SkipSpace();
        var name = ReadName();
        SkipSpace();
        if (!Accept('}'))
        {
            throw Malformed("a '}' is missing. For the character '{' itself, write '{1{}'");
        }

        var word = name.ToString().ToLowerInvariant();
        if (word == ".." && isNegated)
        {
            (word, isNegated) = ("end", false);
        }

        if (word is "start" or "end")
        {
            return new(Steps.Anchor(word == "start", isNegated), isNegated ? Capture.Whole : Capture.None);
        }

        var step = name.Length == 1 ? Steps.Cluster(name) : Steps.Named(word) ?? throw Malformed($"'{name}' is an unknown name");
        return new(isNegated ? Steps.AnyBut(step) : step, Capture.Whole, least, most);
    }

    private (int Least, int Most) ReadCount()
    {
        var least = ReadNumber();
        SkipSpace();
        var most = Accept('+') ? Element.Unbounded : Accept('-') ? ReadNumber() : least;
        return least <= most ? (least, most) : throw Malformed($"a count cannot go from {least} down to {most}");
    }

    private int ReadNumber()
    {
        var digits = Take(_pattern.SkipChars(_position, char.IsAsciiDigit) - _position);
        return digits.Length == 0 ? throw Malformed("a number must follow the '-' of a count at once")
            : int.TryParse(digits.Bytes, CultureInfo.InvariantCulture, out var number) ? number
            : Element.Unbounded;
    }

    private TomoText ReadName()
    {
        var end = _pattern.SkipChars(_position, next => char.IsAsciiLetterOrDigit(next) || next is ' ' or '_' or '-');
        while (end > _position && _pattern[end - 1] == ' ')
        {
            end--;
        }

        return Take(end > _position ? end - _position : _pattern.HasWord(_position, "..") ? 2 : _pattern.Has(_position) ? 1 : 0);
    }

    private TomoText Take(int count) => _pattern.Text.Slice(_position, _position += count);

    private bool Accept(char wanted) => _position < (_position = _pattern.SkipOptional(_position, wanted));

    private void SkipSpace() => _position = _pattern.Skip(_position, Properties.IsWhiteSpace);

    private FaultException Malformed(string reason) =>
        Fault.Of("invalid-pattern", $"In the pattern {Failures.Brief(Quoting.Display(_pattern.Text))}, {reason}.");
}
