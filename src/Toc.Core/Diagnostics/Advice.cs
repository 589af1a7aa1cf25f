namespace Toc.Core.Diagnostics;

/// <summary>A message or a part of one, with the edits that its words spell out, the likeliest first.</summary>
internal sealed class Advice(string text, params Fix?[] fixes)
{
    public string Text { get; } = text;

    public Fix[] Fixes { get; } = fixes is [] ? [] : [.. fixes.OfType<Fix>()];

    public static implicit operator Advice(string text) => new(text);

    public static Advice operator +(Advice first, Advice second) => new(first.Text + second.Text, [.. first.Fixes, .. second.Fixes]);
}
