using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Text.Unicode;
using static Toc.Core.Languages.TomoLang.Library.Modules.Patterns.Subject;

namespace Toc.Core.Languages.TomoLang.Library.Modules.Patterns;

/// <summary>What one repetition of each kind of element takes. None ever gives part of it back.</summary>
internal static class Steps
{
    /// <param name="name">In lower case: a special name, a property or a character's name.</param>
    public static Step? Named(string name) => name switch
    {
        ".." => (text, at) => text.Has(at) ? at + 1 : NoMatch,
        "id" or "word" => (text, at) => text.Has(at, Properties.StartsName) ? text.Skip(at + 1, Properties.ContinuesName) : NoMatch,
        "int" => Integer,
        "num" => Number,
        "nl" or "newline" or "crlf" => (text, at) => text.SkipOptional(at, '\r') is var feed && text[feed] == '\n' ? feed + 1 : NoMatch,
        "ipv4" => Addresses.IpV4,
        "ipv6" => Addresses.IpV6,
        "ip" => Addresses.Ip,
        "host" => Addresses.Host,
        "authority" => Addresses.Authority,
        "uri" => Addresses.Uri,
        "url" => Addresses.Url,
        "email" => Addresses.Email,
        _ when Properties.Named(name) is { } property => (text, at) => text.Has(at, property) ? at + 1 : NoMatch,
        _ when UnicodeNames.Find(name) is { } codePoint => Cluster(TomoText.Of(char.ConvertFromUtf32(codePoint))),
        _ => null,
    };

    public static Step Cluster(TomoText cluster) => (text, at) => text.Has(at, cluster) ? at + 1 : NoMatch;

    public static Step AnyBut(Step excluded) => (text, at) => text.Has(at) && excluded(text, at) == NoMatch ? at + 1 : NoMatch;

    public static Step Anchor(bool isStart, bool isNegated) => (text, at) => at == (isStart ? 0 : text.Length) != isNegated ? at : NoMatch;

    public static Step Quoted(TomoText opener, TomoText closer) => (text, at) =>
    {
        if (!text.Has(at++, opener))
        {
            return NoMatch;
        }

        while (text.Has(at) && !text.Has(at, closer))
        {
            at += text[at] == '\\' ? 2 : 1;
        }

        return text.Has(at) ? at + 1 : NoMatch;
    };

    public static Step Bracketed(TomoText opener, TomoText closer) => (text, at) =>
    {
        if (!text.Has(at++, opener))
        {
            return NoMatch;
        }

        var depth = 1;
        for (; depth > 0 && text.Has(at); at++)
        {
            depth += text.Has(at, opener) ? 1 : text.Has(at, closer) ? -1 : 0;
        }

        return depth == 0 ? at : NoMatch;
    };

    private static int Integer(Subject text, int at)
    {
        var digits = text.SkipOptional(at, '-');
        return text.Skip(digits, Properties.IsDigit) is var end && end > digits ? end : NoMatch;
    }

    private static int Number(Subject text, int at)
    {
        var digits = text.SkipOptional(at, '-');
        var point = text.Skip(digits, Properties.IsDigit);
        var end = text[point] == '.' ? text.Skip(point + 1, Properties.IsDigit) : point;
        return point > digits || end > point + 1 ? end : NoMatch;
    }
}
