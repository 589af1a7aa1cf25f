using System.Text;

namespace Toc.Core.Diagnostics;

/// <summary>Characters that web pages and word processors put in place of ASCII, which are hard to spot in an editor.</summary>
internal static class LookAlikes
{
    public static bool Contains(int codePoint) => Find(codePoint) is not null;

    /// <summary>What it stands for, or null if it is no look-alike.</summary>
    public static string? Plain(int codePoint) => Find(codePoint)?.Plain;

    public static string Describe(Rune character) => Find(character.Value) switch
    {
        var (name, advice, _) => $"{name} (U+{character.Value:X4}); {advice}",
        _ when Rune.IsControl(character) || Rune.IsWhiteSpace(character) => $"character U+{character.Value:X4}",
        _ when character.IsAscii => $"character '{character}'",
        _ => $"character '{character}' (U+{character.Value:X4})",
    };

    private static (string Name, string Advice, string Plain)? Find(int codePoint) => codePoint switch
    {
        0x201C or 0x201D or 0x201E => ($"curly double quote {(char)codePoint}", "write a straight \" instead", "\""),
        0x2018 or 0x2019 or 0x201A => ($"curly single quote {(char)codePoint}", "write a straight ' instead", "'"),
        0x00A0 or 0x202F or 0x2007 => ("no-break space", "write an ordinary space instead", " "),
        (>= 0x2000 and <= 0x200A) or 0x3000 => ("typographic space", "write an ordinary space instead", " "),
        0x200B or 0x2060 or 0xFEFF => ("zero-width space", "delete it", ""),
        0x00AD => ("soft hyphen", "delete it", ""),
        0x2028 or 0x2029 => ("Unicode line separator", "write an ordinary line break instead", "\n"),
        0x2013 or 0x2014 => ($"dash {(char)codePoint}", "write - instead", "-"),
        0x2212 => ("minus sign \u2212", "write - instead", "-"),
        0x2026 => ("ellipsis \u2026", "write plain dots instead", ".."),
        0x037E or 0xFF1B => ("look-alike of a semicolon", "write ; instead", ";"),
        _ => null,
    };
}
