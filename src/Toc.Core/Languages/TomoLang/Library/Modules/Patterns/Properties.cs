using System.Globalization;
using System.Text;
using Toc.Core.Text.Unicode;
using static System.Globalization.UnicodeCategory;

namespace Toc.Core.Languages.TomoLang.Library.Modules.Patterns;

/// <summary>The properties of code points that a pattern can name.</summary>
internal static class Properties
{
    public static readonly Predicate<int> IsAlphabetic = Listed("Alphabetic");
    public static readonly Predicate<int> StartsName = Listed("XID_Start");
    public static readonly Predicate<int> ContinuesName = Listed("XID_Continue");

    public static bool IsDigit(int codePoint) => Rune.IsDigit(new(codePoint));

    public static bool IsWhiteSpace(int codePoint) => Rune.IsWhiteSpace(new(codePoint));

    /// <param name="name">In lower case.</param>
    public static Predicate<int>? Named(string name) => name.Replace('_', ' ').Replace('-', ' ') switch
    {
        "alpha" or "alphabetic" or "letter" => IsAlphabetic,
        "alphanum" or "alphanumeric" or "anum" => codePoint => IsAlphabetic(codePoint) || IsNumeric(codePoint),
        "upper" or "uppercase" => Listed("Uppercase"),
        "lower" or "lowercase" => Listed("Lowercase"),
        "digit" or "decimal digit" => IsDigit,
        "numeric" => IsNumeric,
        "hex" or "hex digit" => Listed("Hex_Digit"),
        "ahex" or "ascii hex digit" => Listed("ASCII_Hex_Digit"),
        "space" => Category(SpaceSeparator),
        "ws" or "whitespace" or "white space" or "wspace" => IsWhiteSpace,
        "punctuation" => codePoint => Rune.IsPunctuation(new(codePoint)),
        "currency symbol" => Category(CurrencySymbol),
        "math" => Listed("Math"),
        "dash" => Listed("Dash"),
        "quotation mark" => Listed("Quotation_Mark"),
        "ideographic" => Listed("Ideographic"),
        "emoji" => Listed("Emoji"),
        "id start" => Listed("ID_Start"),
        "id continue" => Listed("ID_Continue"),
        "xid start" => StartsName,
        "xid continue" => ContinuesName,
        _ => null,
    };

    private static bool IsNumeric(int codePoint) => Rune.IsNumber(new(codePoint));

    private static Predicate<int> Category(UnicodeCategory category) => codePoint => Rune.GetUnicodeCategory(new(codePoint)) == category;

    /// <summary>ASCII, which most texts are, is answered from a table instead of by a search.</summary>
    private static Predicate<int> Listed(string property)
    {
        var ranges = CharacterClasses.Instance[property];
        bool[] ascii = [.. Enumerable.Range(0, 128).Select(ranges.Contains)];
        return codePoint => codePoint < ascii.Length ? ascii[codePoint] : ranges.Contains(codePoint);
    }
}
