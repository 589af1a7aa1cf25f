using System.Globalization;

namespace Toc.Core.Text.Unicode;

/// <summary>
/// What Text needs to know about characters and .NET cannot tell without ICU. Loaded on first use, which ASCII never causes.
/// </summary>
internal sealed class UnicodeProperties
{
    private static readonly Lazy<UnicodeProperties> Loaded = new(() => new UnicodeProperties());

    private readonly Dictionary<int, int[]> _combiningClasses;
    private readonly Dictionary<(int First, int Second), int> _compositions = [];
    private readonly HashSet<int> _unstable;
    private readonly CodePointRanges _wide;

    private UnicodeProperties()
    {
        using var reader = new BinaryReader(EmbeddedFiles.Open("unicode-properties.bin"));
        _combiningClasses = CodePointTables.ReadMap(reader);
        Decompositions = CodePointTables.ReadMap(reader);
        var neverComposed = new CodePointRanges(reader);
        Upper = CodePointTables.ReadMap(reader);
        Lower = CodePointTables.ReadMap(reader);
        Title = CodePointTables.ReadMap(reader);
        Folded = CodePointTables.ReadMap(reader);
        _wide = new CodePointRanges(reader);

        _unstable = [.. _combiningClasses.Keys];
        foreach (var (composite, parts) in Decompositions)
        {
            if (neverComposed.Contains(composite))
            {
                _unstable.Add(composite);
            }
            else
            {
                _compositions.Add((parts[0], parts[1]), composite);
                _unstable.Add(parts[1]);
            }
        }
    }

    public static UnicodeProperties Instance => Loaded.Value;

    /// <summary>Canonical decompositions, one step deep.</summary>
    public Dictionary<int, int[]> Decompositions { get; }

    public Dictionary<int, int[]> Upper { get; }

    public Dictionary<int, int[]> Lower { get; }

    public Dictionary<int, int[]> Title { get; }

    public Dictionary<int, int[]> Folded { get; }

    public int CombiningClass(int codePoint) => _combiningClasses.TryGetValue(codePoint, out var value) ? value[0] : 0;

    public int? Compose(int first, int second) =>
        _compositions.TryGetValue((first, second), out var composite) ? composite : Hangul.Compose(first, second);

    /// <summary>Whether normalising could move, replace or absorb the character.</summary>
    public bool IsUnstable(int codePoint) => _unstable.Contains(codePoint) || Hangul.IsVowelOrFinal(codePoint);

    /// <summary>The number of terminal columns.</summary>
    public int Width(int codePoint) => CharUnicodeInfo.GetUnicodeCategory(codePoint) switch
    {
        UnicodeCategory.Control or UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format => 0,
        _ when Hangul.IsVowelOrFinal(codePoint) => 0,
        _ => _wide.Contains(codePoint) ? 2 : 1,
    };
}
