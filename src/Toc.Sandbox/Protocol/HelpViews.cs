using System.Text.Json.Serialization;
using Toc.Core.Semantics;
using Toc.Core.Tooling;

namespace Toc.Sandbox.Protocol;

/// <summary>The answer to a <see cref="Question"/>: at most the member for its kind is set.</summary>
internal sealed record Answer(
    HoverView? Hover = null,
    IReadOnlyList<CompletionView>? Completions = null,
    SignatureHelpView? SignatureHelp = null,
    RangeView? Definition = null) : IWireValue
{
    public static Answer Read(WireReader reader) => new(
        reader.Optional(HoverView.Read),
        reader.OptionalList(CompletionView.Read),
        reader.Optional(SignatureHelpView.Read),
        reader.Optional(RangeView.Read));

    public void Write(WireWriter writer) => writer.Optional(Hover).OptionalList(Completions).Optional(SignatureHelp).Optional(Definition);
}

/// <summary>UTF-16 offsets into a file's text as it was sent.</summary>
internal sealed record RangeView(string File, int Start, int End) : IWireValue
{
    public static RangeView Read(WireReader reader) => new(reader.Name(), reader.Number(), reader.Number());

    public void Write(WireWriter writer) => writer.Name(File).Number(Start).Number(End);
}

internal sealed record HintView(
    string File,
    int Start,
    int End,
    [property: JsonConverter(typeof(CamelCaseNames<HintKind>))] HintKind Kind,
    string Label) : IWireValue
{
    public static HintView Read(WireReader reader) =>
        new(reader.Name(), reader.Number(), reader.Number(), reader.Choice<HintKind>(), reader.Name());

    public void Write(WireWriter writer) => writer.Name(File).Number(Start).Number(End).Choice(Kind).Name(Label);
}

internal sealed record HoverView(RangeView Range, string Detail, string? Documentation) : IWireValue
{
    public static HoverView Read(WireReader reader) => new(RangeView.Read(reader), reader.Name(), reader.OptionalName());

    public void Write(WireWriter writer) => writer.Value(Range).Name(Detail).Name(Documentation);
}

internal sealed record CompletionView(
    string Name,
    [property: JsonConverter(typeof(CamelCaseNames<SymbolKind>))] SymbolKind Kind,
    string Detail,
    string? Documentation) : IWireValue
{
    public static CompletionView Read(WireReader reader) =>
        new(reader.Name(), reader.Choice<SymbolKind>(), reader.Name(), reader.OptionalName());

    public void Write(WireWriter writer) => writer.Name(Name).Choice(Kind).Name(Detail).Name(Documentation);
}

internal sealed record SignatureHelpView(IReadOnlyList<SignatureView> Signatures, int ActiveParameter) : IWireValue
{
    public static SignatureHelpView Read(WireReader reader) => new(reader.List(SignatureView.Read), reader.Number());

    public void Write(WireWriter writer) => writer.List(Signatures).Number(ActiveParameter);
}

internal sealed record SignatureView(string Label, IReadOnlyList<string> Parameters, string? Documentation) : IWireValue
{
    public static SignatureView Read(WireReader reader) => new(reader.Name(), reader.Names(), reader.OptionalName());

    public void Write(WireWriter writer) => writer.Name(Label).Names(Parameters).Name(Documentation);
}
