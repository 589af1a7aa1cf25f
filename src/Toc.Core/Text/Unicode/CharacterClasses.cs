namespace Toc.Core.Text.Unicode;

/// <summary>The properties that patterns name and .NET cannot tell, and mirror images. Loaded when a pattern first needs one.</summary>
internal sealed class CharacterClasses
{
    private static readonly Lazy<CharacterClasses> Loaded = new(() => new CharacterClasses());

    private readonly Dictionary<string, CodePointRanges> _byProperty = [];
    private readonly Dictionary<int, int[]> _mirrors;

    private CharacterClasses()
    {
        using var reader = new BinaryReader(EmbeddedFiles.Open("unicode-classes.bin"));
        _mirrors = CodePointTables.ReadMap(reader);
        while (reader.BaseStream.Position < reader.BaseStream.Length)
        {
            _byProperty.Add(reader.ReadString(), new(reader));
        }
    }

    public static CharacterClasses Instance => Loaded.Value;

    /// <param name="property">As the Unicode Character Database spells it.</param>
    public CodePointRanges this[string property] => _byProperty[property];

    /// <summary>The character itself if it has no mirror image.</summary>
    public int Mirror(int codePoint) => _mirrors.TryGetValue(codePoint, out var mirror) ? mirror[0] : codePoint;
}
