namespace Toc.Core.Semantics;

/// <summary>
/// What one piece of source is in each instance of a template, or each round of an unrolled loop. There can be thousands, so it
/// keeps the first few that differ, and an ellipsis if there are more.
/// </summary>
internal sealed class Instances
{
    private const int Shown = 4;

    private readonly List<object> _kept = [];

    /// <summary>Most code is bound once, so one value stands for itself.</summary>
    /// <param name="known">Null, or what this gave before.</param>
    public static object Including(object? known, object value) =>
        known is null || known.Equals(value) ? value : (known as Instances ?? new Instances().With(known)).With(value);

    /// <summary>The texts that differ, read no further than is needed.</summary>
    public static string Join(string separator, IEnumerable<string> texts) =>
        string.Join(separator, texts.Distinct().Take(Shown + 1).Select((text, index) => index < Shown ? text : "…"));

    public override string ToString() => Join(" | ", _kept.Select(value => value.ToString()!));

    private Instances With(object value)
    {
        if (_kept.Count <= Shown && !_kept.Contains(value))
        {
            _kept.Add(value);
        }

        return this;
    }
}
