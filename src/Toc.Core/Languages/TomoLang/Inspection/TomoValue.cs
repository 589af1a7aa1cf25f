using Toc.Core.Inspection;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Inspection;

/// <summary>
/// A place and its type. An optional that has a value passes for that value. A list or table takes its identity from the place that
/// holds it, and never from its storage, which copies share until one is written.
/// </summary>
internal sealed class TomoValue : Datum
{
    private readonly Form _declared;
    private readonly Place _declaredAt;
    private readonly bool _isAnchor;

    /// <param name="isAnchor">It is no part of an enum or optional, whose parts come and go.</param>
    public TomoValue(Form form, Place place, bool isAnchor = false)
    {
        (_declared, _declaredAt, _isAnchor) = (form, place, isAnchor);
        bool isPresent = form.Type is OptionalType && form.IsPresent(ref place.Start);
        (Form, Place) = isPresent ? (form.Inner, place.Plus(form.ValueOffset)) : (form, place);
    }

    public Form Form { get; }

    public Place Place { get; }

    public override string Type => _declared.Name;

    public override string Title => Form.Type is EnumType { Name: var name } ? $"{name}.{Variant.Type.Name}".TrimStart('.') : Form.Name;

    public override Datum? Target => Form.Type switch
    {
        PointerType => At(Place.As<Pointer>(), Form.Inner),
        FunctionType => Captures.Of(Place.As<Closure>(), Form.Reader),
        _ => null,
    };

    public override ObjectKind? Kind => Form.Type switch
    {
        ListType => ObjectKind.List,
        TableType table => table.Value == Types.Present ? ObjectKind.Set : ObjectKind.Table,
        StructType or EnumType when Variant.Parts.Length > 0 && TomoNotation.ShortPath(this) is null => ObjectKind.Record,
        _ when Text is { } text && TomoNotation.IsLong(text) => ObjectKind.List,
        _ => null,
    };

    public override string? Identity => Serial is > 0 and var serial ? $"{serial}+{Place.Offset} {Form.Name}" : null;

    /// <summary>Only a cell or a list's array can be pointed into.</summary>
    public override Spot? Spot => Place.Owner is INumbered or Array ? new(Place.Owner, Place.Offset, Form.Name) : null;

    public override Tracker? Tracker => _isAnchor && Serial is > 0 and var serial ? TrackerOf(serial, _declaredAt.Offset, _declared) : null;

    public override long Count => Form.Type switch
    {
        ListType => List.Count,
        TableType => Table.Count,
        StructType or EnumType => Kind is null ? 0 : Variant.Parts.Length,
        _ => Kind is null ? 0 : Text!.Length,
    };

    public override int FirstIndex => 1;

    public Variant Variant => Form.VariantOf(ref Place.Start);

    public TomoTable Table => Place.As<TomoTable>();

    public TomoText? Text => Form.Type is TextType || Form.Type == Types.CString ? Place.As<TomoText>() : null;

    private TomoList List => Place.As<TomoList>();

    private int Serial => Form.Reader.Run.Numbering.SerialOf(Place.Owner);

    public static TomoValue At(Pointer pointer, Form target) => new(target, new(pointer.Owner, pointer.Offset), isAnchor: true);

    public override Datum MemberAt(long position) => Form.Type switch
    {
        ListType => Item(Form.Inner, List.Items, List.Start + position),
        TableType => Kind == ObjectKind.Set ? KeyAt(position) : Item(Form.Inner, Table.Values, position),
        StructType or EnumType => new TomoValue(Variant.Parts[position].Form, Place.Plus(Variant.Parts[position].Offset)),
        _ => new TomoValue(Form, Place.Holding(Text!.At((int)position))),
    };

    public override string NameAt(long position) => Variant.Parts[position].Name;

    public override Datum KeyAt(long position) => Item(Form.Key, Table.Keys, position);

    public override int HashAt(long position) => Table.HashAt((int)position);

    public override IEnumerable<long> PositionsOf(int hash) => Table.EntriesWith(hash);

    public override void Write(Brief text) => TomoNotation.Write(this, text);

    public override void Record(Snapshot snapshot) => _declared.Record(ref _declaredAt.Start, snapshot);

    private static TomoValue Item(Form form, Array items, long index) => new(form, Place.Within(items, ref form.At(items, index)));

    /// <summary>The value is read afresh each time, as an optional may have gained or lost its value.</summary>
    private static Tracker TrackerOf(int serial, nint offset, Form form) =>
        replay => replay.Await(serial, owner => new TomoValue(form, new(owner, offset)));
}
