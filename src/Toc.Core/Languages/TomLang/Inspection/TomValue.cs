using System.Globalization;
using Toc.Core.Inspection;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Inspection;

/// <summary>A number, a selector, a reference to an object, or a <c>dynamic</c> that holds one of those or a tuple.</summary>
/// <param name="read">Gives it as it is now.</param>
internal sealed class TomValue(TomReader reader, RuntimeType type, Func<PlainValue> read) : Datum
{
    public override string Type => type.ToString();

    public override Datum? Target => Held switch
    {
        { } plain => plain.Target,
        _ => read().Reference is TomObject value ? Contents(reader, value) : null,
    };

    public override ObjectKind? Kind => Tuple is null ? null : ObjectKind.List;

    public override long Count => Tuple?.Values.Length ?? 0;

    private DynamicValue? Tuple => read().Reference is DynamicValue { Type.Elements: not null } tuple ? tuple : null;

    /// <summary>What a <c>dynamic</c> holds, if that is one plain value.</summary>
    private TomValue? Held => read().Reference is DynamicValue { Type.Elements: null, Values.Length: 1 } one ? Leaf(one, 0) : null;

    public static TomValue Of(TomReader reader, TomObject? value) => new(reader, RuntimeType.Any, () => new(0, value));

    /// <summary>Null for an object that never changes and is told in full by its text, such as a number or a short string.</summary>
    public static Datum? Contents(TomReader reader, TomObject value) => value switch
    {
        TomString { Serial: 0, Length: <= Brief.Length } => null,
        TomString { Serial: 0 } text => new Elements(reader, text),
        TomCollection collection when reader.MembersOf(value) is [] => new Elements(reader, collection),
        NumberedObject => new Variables(reader, value),
        TomClass when reader.MembersOf(value) is not [] => new Variables(reader, value),
        _ => null,
    };

    public override Datum MemberAt(long position) => Leaf(Tuple!, (int)position);

    public override void Record(Snapshot snapshot)
    {
        var value = read();
        snapshot.Add(value.Bits);
        snapshot.AddIdentity(value.Reference);
    }

    public override void Write(Brief text)
    {
        var value = read();
        switch (value.Reference)
        {
            case DynamicValue when Held is { } plain:
                plain.Write(text);
                break;
            case DynamicValue tuple:
                text.Add(tuple.Values is [] ? "void" : "(").AddMembers(this).Add(tuple.Values is [] ? "" : ")");
                break;
            case TomNumber number:
                new TomValue(reader, reader.Classes.ClassOf(number).Native!.Value.NumberType(), () => number.Plain).Write(text);
                break;
            case TomString { Serial: 0 } fixedText:
                text.AddQuoted(fixedText.Items);
                break;
            case TomClass or ConditionClass or TomSelector:
                text.AddInexact(value.Reference.ToString()!);
                break;
            case TomObject other when Target is null:
                text.AddInexact($"#<{reader.Classes.ClassOf(other)}>");
                break;
            case TomObject:
                text.Follow(Target!);
                break;
            default:
                text.Add(Scalar(value));
                break;
        }
    }

    private TomValue Leaf(DynamicValue values, int index) => new(reader, values.Type.Leaves[index], () => values.Values[index]);

    private string Scalar(PlainValue value) =>
        type == RuntimeType.Boolean ? (value.Bits != 0 ? "TRUE" : "FALSE")
        : type == RuntimeType.Float ? NumberText.Of((float)value.AsDouble)
        : type == RuntimeType.Double ? NumberText.Of(value.AsDouble)
        : !type.IsInteger ? "nil"
        : (type == RuntimeType.Byte || type == RuntimeType.Char) && value.Bits is >= ' ' and <= '~' ? $"{value.Bits} '{(char)value.Bits}'"
        : value.Bits.ToString(CultureInfo.InvariantCulture);
}
