namespace Toc.Core.Languages.TomoLang.Library.Arguments;

/// <summary>A cursor over words of the command line, which knows whether one that starts with a dash can be a value.</summary>
internal sealed class ArgumentWords(IReadOnlyList<string> words)
{
    public const string EndOfFlags = "--";

    private int _next;
    private bool _dashesAreValues;

    public IEnumerable<string> Remaining => words.Skip(_next);

    /// <summary>Whether a lone <c>--</c> is stepped over, as among positional words, or ends the values, as after a flag.</summary>
    public bool CrossesEndOfFlags { get; init; }

    public static bool IsFlag(string word) => word is ['-', _, ..];

    /// <summary>The value that follows a flag's <c>=</c>.</summary>
    public static ArgumentWords Attached(string value, bool splitAtCommas) =>
        new(!splitAtCommas ? [value] : value.Length == 0 ? [] : value.Split(',')) { _dashesAreValues = true };

    public string? TakeBeforeEndOfFlags() => _next < words.Count && words[_next] != EndOfFlags ? words[_next++] : null;

    public string? PeekValue()
    {
        if (CrossesEndOfFlags && !_dashesAreValues && _next < words.Count && words[_next] == EndOfFlags)
        {
            _next++;
            _dashesAreValues = true;
        }

        return _next < words.Count && (_dashesAreValues || !words[_next].StartsWith('-')) ? words[_next] : null;
    }

    public string? TakeValue() => PeekValue() is null ? null : words[_next++];
}
