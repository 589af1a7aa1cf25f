namespace Toc.Core.Text.Unicode;

/// <summary>Character names in both directions, loaded on first use.</summary>
internal static class UnicodeNames
{
    private static readonly Lazy<Tables> Loaded = new(Load);
    private static readonly Lazy<Dictionary<string, int>> CodePoints = new(Invert);

    /// <summary>The code point with this name, in any letter case.</summary>
    public static int? Find(string name) => CodePoints.Value.TryGetValue(name, out var codePoint) ? codePoint : null;

    /// <summary>The character's name; for one that has none, its block and number.</summary>
    public static string Describe(int codePoint)
    {
        if (Hangul.IsSyllable(codePoint))
        {
            return Hangul.Name(codePoint);
        }

        var tables = Loaded.Value;
        return tables.Names.GetValueOrDefault(codePoint)
            ?? (tables.Blocks.StartOfRange(codePoint) is { } block ? $"{tables.BlockNames[block]}-{codePoint:X}" : "???");
    }

    private static Tables Load()
    {
        using var reader = new BinaryReader(EmbeddedFiles.Open("unicode-names.bin"));
        return new Tables(CodePointTables.ReadNames(reader), new CodePointRanges(reader), CodePointTables.ReadNames(reader));
    }

    private static Dictionary<string, int> Invert()
    {
        var codePoints = Loaded.Value.Names.ToDictionary(entry => entry.Value, entry => entry.Key, StringComparer.OrdinalIgnoreCase);
        for (var syllable = Hangul.FirstSyllable; Hangul.IsSyllable(syllable); syllable++)
        {
            codePoints.Add(Hangul.Name(syllable), syllable);
        }

        return codePoints;
    }

    private sealed record Tables(Dictionary<int, string> Names, CodePointRanges Blocks, Dictionary<int, string> BlockNames);
}
