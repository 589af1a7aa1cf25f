using static Toc.Core.Languages.TomoLang.Library.Modules.Patterns.Subject;

namespace Toc.Core.Languages.TomoLang.Library.Modules.Patterns;

/// <summary>The steps that take addresses of the internet.</summary>
internal static class Addresses
{
    private const int LongestMailbox = 64;
    private const int LongestLabel = 63;
    private const int LongestDomain = 255;

    private static readonly string[] UrlSchemes = ["http:", "https:", "ftp:", "ws:", "wss:"];

    public static int IpV4(Subject text, int at)
    {
        if (char.IsAsciiDigit(text[at - 1]) || text[at - 1] == '.')
        {
            return NoMatch;
        }

        for (var run = 1; text.SkipChars(at, char.IsAsciiDigit, most: 4) is var end && end - at is >= 1 and <= 3; run++)
        {
            if (run == 4 || text[end] != '.')
            {
                return run == 4 ? end : NoMatch;
            }

            at = end + 1;
        }

        return NoMatch;
    }

    public static int IpV6(Subject text, int at)
    {
        var hasGap = false;
        for (var run = 1; ; run++)
        {
            at = text.SkipChars(at, char.IsAsciiHexDigit, most: 4);
            var isGap = text.HasWord(at, "::");
            if (char.IsAsciiHexDigit(text[at]) || (run < 8 && isGap && hasGap))
            {
                return NoMatch;
            }

            if (run == 8 || text[at] != ':')
            {
                return run == 8 || hasGap ? at : NoMatch;
            }

            (at, hasGap) = (at + (isGap ? 2 : 1), hasGap || isGap);
        }
    }

    public static int Ip(Subject text, int at) => IpV6(text, at) is not NoMatch and var end ? end : IpV4(text, at);

    public static int Host(Subject text, int at) => Ip(text, at) is not NoMatch and var end ? end
        : text[at] == '[' && Ip(text, at + 1) is not NoMatch and var inside && text[inside] == ']' ? inside + 1
        : char.IsAsciiLetter(text[at]) ? text.SkipChars(at, IsInHost)
        : NoMatch;

    public static int Authority(Subject text, int at)
    {
        var userEnd = text.SkipChars(at, next => next != '.' && IsInHost(next));
        var hostEnd = Host(text, userEnd > at && text[userEnd] == '@' ? userEnd + 1 : at);
        return hostEnd == NoMatch || text[hostEnd] != ':' ? hostEnd
            : text.SkipChars(hostEnd + 1, char.IsAsciiDigit) is var end && end > hostEnd + 1 ? end
            : NoMatch;
    }

    public static int Uri(Subject text, int at)
    {
        if (text.Has(at - 1, Properties.IsAlphabetic) || !char.IsAsciiLetter(text[at]))
        {
            return NoMatch;
        }

        at = text.SkipChars(at, next => char.IsAsciiLetterOrDigit(next) || next is '+' or '.' or '-');
        if (text[at++] != ':')
        {
            return NoMatch;
        }

        if (text.HasWord(at, "//") && Authority(text, at += 2) is not NoMatch and var authorityEnd)
        {
            return text[authorityEnd] == '/' ? Tail(text, authorityEnd) : authorityEnd;
        }

        return Tail(text, at) is var end && end > at ? end : NoMatch;
    }

    public static int Url(Subject text, int at)
    {
        foreach (var scheme in UrlSchemes)
        {
            if (text.HasWord(at, scheme))
            {
                return Uri(text, at);
            }
        }

        return NoMatch;
    }

    public static int Email(Subject text, int at)
    {
        var sign = text.SkipChars(at, next => IsInLabel(next) || "`|!#$%&'*+/=?^_.{}~".Contains(next), LongestMailbox);
        if (sign == at || text[sign] != '@' || text.Has(at - 1, Properties.IsAlphabetic))
        {
            return NoMatch;
        }

        // A full stop with no label after it belongs to the sentence.
        var end = sign;
        do
        {
            var label = end + 1;
            end = text.SkipChars(label, IsInLabel, LongestLabel + 1);
            if (end == label || end - label > LongestLabel || end - (sign + 1) > LongestDomain)
            {
                return NoMatch;
            }
        }
        while (text[end] == '.' && IsInLabel(text[end + 1]));

        return end;
    }

    /// <summary>A path and a query, which may hold the same characters, and then a fragment.</summary>
    private static int Tail(Subject text, int at) =>
        text.Skip(at, IsInTail) is var end && text[end] == '#' ? text.Skip(end + 1, IsInTail) : end;

    private static bool IsInTail(int codePoint) =>
        !Properties.IsWhiteSpace(codePoint) && (codePoint >= NotAscii || !"#`|\"<>[]{}\\^".Contains((char)codePoint));

    private static bool IsInHost(char next) => !" \t\r\n`|/#?:@<>[]{}\\^\"".Contains(next);

    private static bool IsInLabel(char next) => char.IsAsciiLetterOrDigit(next) || next is '-' or NotAscii;
}
