namespace Toc.Core.Formatting;

/// <summary>Some levels deeper than the line on which an earlier token ends up.</summary>
internal readonly record struct Indent(int Anchor, int Levels = 0)
{
    public const int Columns = 4;

    public static Indent Margin => new(Anchor: -1);

    public static Indent Under(int anchor) => new(anchor, Levels: 1);

    public Indent Deeper => this with { Levels = Levels + 1 };
}

/// <summary>A block that ends at a gap, and takes the comments there that were written at this column or further right.</summary>
internal readonly record struct BlockEnd(Indent Inside, int FromColumn);

/// <summary>What is to become of the white space before a token. Unless something is said, it becomes one space.</summary>
internal struct Gap
{
    /// <summary>If the line goes on here, it does so without a space.</summary>
    public bool IsTight { get; set; }

    /// <summary>The line ends here, whatever fits.</summary>
    public bool IsRequired { get; set; }

    /// <summary>The line ends here if this group is broken.</summary>
    public Group? Group { get; set; }

    /// <summary>Where a new line would start. If nobody says, one level under the last line whose place was given.</summary>
    public Indent? Indent { get; set; }

    /// <summary>Outermost first.</summary>
    public List<BlockEnd>? Ends { get; set; }
}
