namespace Toc.Core.Text;

/// <summary>A half-open range of UTF-16 offsets in a file. The default value is "nowhere", for generated code.</summary>
internal readonly record struct Span(SourceFile? File, int Start, int End) : ISpanned
{
    public int Length => End - Start;

    public bool IsInUserCode => File is { IsBuiltIn: false };

    public string Text => File?.Text[Start..End] ?? "";

    public int Line => File?.Position(Start).Line ?? 0;

    /// <summary>Whether only white space comes before it on its line.</summary>
    public bool StartsLine => File is { } file && file.Text.AsSpan(file.LineSpan(Line).Start..Start).IsWhiteSpace();

    public Span AtStart => this with { End = Start };

    public Span AtEnd => this with { Start = End };

    Span ISpanned.Span => this;

    /// <summary>From the start of this span to the end of a later one.</summary>
    public Span To(Span last) => this with { End = Math.Max(End, last.End) };

    /// <summary>Whether a caret at the offset is inside the span or at either edge.</summary>
    public bool Touches(SourceFile file, int offset) => File == file && Start <= offset && offset <= End;

    public override string ToString()
    {
        var (line, column) = File?.Position(Start) ?? default;
        return File is null ? "(generated)" : $"{File.Name}:{line}:{column}";
    }
}
