using System.Text.Json.Serialization;

namespace Toc.Sandbox.Protocol;

/// <param name="Parent">An index into the same list; null for a root.</param>
internal sealed record AstNodeView(string Kind, string? Label, string? Type, int? Parent, string? File, int Start, int End) : IWireValue
{
    public static AstNodeView Read(WireReader reader) => new(
        reader.Name(), reader.OptionalName(), reader.OptionalName(), reader.OptionalNumber(),
        reader.OptionalName(), reader.Number(), reader.Number());

    public void Write(WireWriter writer) =>
        writer.Name(Kind).Name(Label).Name(Type).OptionalNumber(Parent).Name(File).Number(Start).Number(End);
}

/// <summary>The user's functions after one pass.</summary>
/// <param name="Changed">The names of those that the pass changed.</param>
/// <param name="Functions">Null if the text of this stage was not asked for.</param>
internal sealed record StageView(
    string Pass,
    string Description,
    IReadOnlyList<string> Changed,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyList<FunctionView>? Functions) : IWireValue
{
    public static StageView Read(WireReader reader) =>
        new(reader.Name(), reader.Name(), reader.Names(), reader.OptionalList(FunctionView.Read));

    public void Write(WireWriter writer) => writer.Name(Pass).Name(Description).Names(Changed).OptionalList(Functions);
}

internal sealed record FunctionView(string Name, IReadOnlyList<BlockView> Blocks) : IWireValue
{
    public static FunctionView Read(WireReader reader) => new(reader.Name(), reader.List(BlockView.Read));

    public void Write(WireWriter writer) => writer.Name(Name).List(Blocks);
}

internal sealed record BlockView(string Label, IReadOnlyList<string> Successors, IReadOnlyList<LineView> Lines) : IWireValue
{
    public static BlockView Read(WireReader reader) => new(reader.Name(), reader.Names(), reader.List(LineView.Read));

    public void Write(WireWriter writer) => writer.Name(Label).Names(Successors).List(Lines);
}

/// <summary>A line of IR or IL. Generated code has no place in the source.</summary>
internal sealed record LineView(string Text, string? Op, string? File, int? Start, int? End) : IWireValue
{
    public static LineView Read(WireReader reader) =>
        new(reader.Text(), reader.OptionalName(), reader.OptionalName(), reader.OptionalNumber(), reader.OptionalNumber());

    public void Write(WireWriter writer) => writer.Text(Text).Name(Op).Name(File).OptionalNumber(Start).OptionalNumber(End);
}
