namespace Toc.Core.Inspection;

/// <summary>A variable, field or item.</summary>
/// <param name="Value">Short text in the language's own notation.</param>
/// <param name="Path">Names it in a request.</param>
/// <param name="Ref">The object that it holds or points at, if any.</param>
/// <param name="Inline">It holds that object, and does not point at it.</param>
/// <param name="Target">The path of the cell that it points at, if that is shown outside the object.</param>
internal sealed record Variable(string Name, string Type, string Value, string Path, string? Ref, bool Inline, string? Target);

internal enum ObjectKind
{
    Record,
    List,
    Table,
    Set,

    /// <summary>One value without parts, which something points at.</summary>
    Cell,
}

/// <param name="More">How many fields were left out.</param>
internal sealed record ObjectView(string Ref, string Type, ObjectKind Kind, IReadOnlyList<Variable> Fields, long More);

/// <summary>What a paused program holds.</summary>
/// <param name="Frames">The variables of each frame.</param>
/// <param name="Unknown">The paths that were to be expanded, but lead nowhere.</param>
internal sealed record Scene(
    IReadOnlyList<IReadOnlyList<Variable>> Frames,
    IReadOnlyList<Variable> Globals,
    IReadOnlyList<ObjectView> Objects,
    IReadOnlyList<string> Unknown);
