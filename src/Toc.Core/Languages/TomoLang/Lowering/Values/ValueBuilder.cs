using System.Numerics;
using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Shapes;
using Toc.Core.Languages.TomoLang.Library.Texts;
using StructType = Toc.Core.Languages.TomoLang.Binding.Model.StructType;

namespace Toc.Core.Languages.TomoLang.Lowering.Values;

/// <summary>Makes Tomo's values in the IR and takes them apart, and calls the library on them.</summary>
internal sealed class ValueBuilder(IrBuilder builder, TypeLayout layout)
{
    private const int MaxSlotsForEachPart = 64;

    public IrBuilder Builder { get; } = builder;

    public TypeLayout Layout { get; } = layout;

    public static Constant Integer(TomoType type, BigInteger value) => type == Types.Int
        ? Constant.Object(new TomoInt(value))
        : Constant.Integer(IrType.Of(NumberTypes.ByName[type.ToString()!]), (long)value);

    public static Constant Text(string text) => Constant.Object(TomoText.Of(text));

    public Value Shape(TomoType type) => Layout.Shapes.Of(Builder, type);

    public Value Word(Value integer) => HostField(integer, nameof(TomoInt.Word));

    public Value None(TomoType optionalType) => Constant.Zero(Layout.Of(optionalType));

    /// <summary>NaN, the one value that is unequal to itself, becomes <c>none</c>.</summary>
    public Value Some(TomoType optionalType, Value value) =>
        Optional(optionalType, value, value.Type.IsFloat ? Builder.Binary(Op.Equal, value, value) : Constant.True);

    public Value IsPresent(Value optional) => HostField(optional, nameof(Optional<>.HasValue));

    /// <summary>The value of an optional that is known to have one.</summary>
    public Value Content(Value optional) => HostField(optional, nameof(Optional<>.Value));

    public Value ContentOr(IrType type, Value optional, Func<Value> otherwise, string label) =>
        Builder.Choose(type, IsPresent(optional), () => Content(optional), otherwise, label);

    public Value Unwrap(Value optional)
    {
        FailIfNone(Builder.Not(IsPresent(optional)));
        return Content(optional);
    }

    public void FailIfNone(Value isNone) => Builder.If(
        isNone,
        () =>
        {
            Host(typeof(Failures), nameof(Failures.Unwrap));
            Builder.Unreachable();
        },
        label: "none");

    /// <param name="fail">Builds a call that never returns.</param>
    public void FailUnless(Value condition, Action fail)
    {
        Block failure = Builder.NewBlock("fail"), next = Builder.NewBlock("checked");
        Builder.Branch(condition, next, failure);
        Builder.Begin(failure);
        fail();
        Builder.Unreachable();
        Builder.Begin(next);
    }

    /// <summary>A pointer with its offset, even if it is held as a bare <see cref="Cell"/>.</summary>
    public Value FullPointer(Value pointer) => pointer.Type.IsReference && IrType.Of(typeof(Pointer)) is HostType full
        ? Builder.Insert(Constant.Zero(full), full.Field(nameof(Pointer.Owner)), pointer)
        : pointer;

    /// <summary>The same value as another type. Only an <c>@</c> pointer that becomes a <c>&amp;</c> is held in another way.</summary>
    public Value Retype(TomoType type, Value value) =>
        value.Type == Layout.Of(type) ? value
        : type is not OptionalType ? FullPointer(value)
        : Optional(type, FullPointer(Content(value)), IsPresent(value));

    public Value Struct(StructType type, Value[] fields) =>
        Layout.Of(type) is Ir.StructType generated ? Builder.MakeStruct(generated, fields) : Constant.Zero(Layout.Of(type));

    public Value Field(StructType type, Value value, int index) => Builder.GetField(value, Layout.FieldOf(type, index));

    public Value Tagged(Tag tag, Value[] fields)
    {
        var type = Layout.Of(tag.Enum);
        (Field Slot, Value Value)[] parts = [(TagField(type), NumberOf(tag)), .. Layout.SlotsOf(tag).Zip(fields)];

        // A small tag of a wide enum does not spell out the slots that it leaves empty.
        if (type is not Ir.StructType generated || generated.Fields.Count > MaxSlotsForEachPart * parts.Length)
        {
            return parts.Aggregate((Value)Constant.Zero(type), (whole, part) => Builder.Insert(whole, part.Slot, part.Value));
        }

        Value[] slots = [.. generated.Fields.Select(slot => Constant.Zero(slot.Type))];
        Array.ForEach(parts, part => slots[part.Slot.Index] = part.Value);
        return Builder.MakeStruct(generated, slots);
    }

    public static Constant NumberOf(Tag tag) => Constant.I32(tag.Index).Named(tag.Name);

    /// <param name="value">An enum, or a ref to one.</param>
    public Value TagOf(Value value) => Builder.GetField(value, TagField(value.Type is RefType location ? location.Target : value.Type));

    public Value HasTag(Tag tag, Value value) => Builder.Binary(Op.Equal, TagOf(value), NumberOf(tag));

    public Value TagField(Tag tag, Value value, int index) => Builder.GetField(value, Layout.SlotsOf(tag)[index]);

    public Value Payload(Tag tag, Value value) =>
        Struct(tag.Payload, [.. Layout.SlotsOf(tag).Select(slot => Builder.GetField(value, slot))]);

    /// <summary>
    /// Freezes the lists and tables in a value that was copied out of a mutable place. Those in an enum or in another
    /// collection are frozen already, since no pointer can reach them.
    /// </summary>
    public Value Share(TomoType type, Value value)
    {
        switch (type)
        {
            case ListType or TableType:
                Host(type is ListType ? typeof(Lists) : typeof(Tables), nameof(Lists.Share), value);
                break;
            case OptionalType optional when Layout.HoldsCollection(optional):
                Share(optional.Value, Content(value));
                break;
            case StructType structure when Layout.HoldsCollection(structure) && TypeLayout.IsWide(value.Type):
                LargeArguments.Call(Builder, SharerOf(structure), [value]);
                break;
            case StructType structure when Layout.HoldsCollection(structure):
                ShareFields(structure, value);
                break;
        }

        return value;
    }

    /// <summary>Assigns to a place on the heap.</summary>
    public void Store(Value location, Value value)
    {
        if (value.Type == Layout.Of(Types.Int))
        {
            Host(typeof(IntMath), nameof(IntMath.Store), location, value);
        }
        else
        {
            Builder.StoreRef(location, value);
        }
    }

    public Value Display(TomoType type, Value value) =>
        Host(typeof(ValueOperations), nameof(ValueOperations.Display), [value.Type], value, Shape(type));

    /// <param name="collection">The list or table type whose method this is, which gives T, K and V their meaning.</param>
    public Value Call(Builtin builtin, TomoType? collection, Value[] arguments)
    {
        var method = builtin.Method;
        var typeArguments = method.IsGenericMethodDefinition
            ? Array.ConvertAll(method.GetGenericArguments(), type => Layout.Of(Part(type.Name)))
            : [];
        var shapes = method.GetParameters()
            .Where(parameter => parameter.ParameterType == typeof(Shape))
            .Select(parameter => Shape(Part(parameter.Name!)));
        var result = LargeArguments.Call(Builder, HostMethod.Of(method, typeArguments), [.. arguments, .. shapes]);
        if (result.Type.IsFloat && builtin.Signature.EndsWith("?)", StringComparison.Ordinal))
        {
            return Some(new OptionalType(result.Type == IrType.F32 ? Types.Num32 : Types.Num), result);
        }

        // There is no T??: an optional item of a list of optionals is just the item, and a missing one is all zero like none.
        return result.Type is HostType { Arguments: [HostType { Arguments: [_] }] } ? Content(result) : result;

        TomoType Part(string name) => collection switch
        {
            ListType list => list.Item,
            TableType table => name is "TKey" or "k" ? table.Key : table.Value,
            _ => throw new ArgumentException($"{builtin.Signature} needs the type of its receiver.", nameof(collection)),
        };
    }

    public Value Host(Type owner, string name, params Value[] arguments) => Host(owner, name, [], arguments);

    public Value Host(Type owner, string name, IrType[] typeArguments, params Value[] arguments) =>
        LargeArguments.Call(Builder, HostMethod.Of(owner, name, typeArguments), arguments);

    public Value HostField(Value owner, string name) => Builder.GetField(owner, ((HostType)owner.Type).Field(name));

    private static Field TagField(IrType type) => type is HostType predefined ? predefined.Field("Tag") : ((CompositeType)type).Fields[0];

    private Value Optional(TomoType optionalType, Value content, Value isPresent)
    {
        var type = (HostType)Layout.Of(optionalType);
        var holding = Builder.Insert(Constant.Zero(type), type.Field(nameof(Optional<>.Value)), content);
        return Builder.Insert(holding, type.Field(nameof(Optional<>.HasValue)), isPresent);
    }

    /// <param name="value">The struct, or a ref to it.</param>
    private void ShareFields(StructType type, Value value)
    {
        for (int i = 0; i < type.Fields.Count; i++)
        {
            if (Layout.HoldsCollection(type.Fields[i].Type))
            {
                Share(type.Fields[i].Type, Field(type, value, i));
            }
        }
    }

    private Function SharerOf(StructType type) => Layout.Sharers.TryGetValue(type, out var known)
        ? known
        : Layout.Sharers[type] = new Function($"{type}.share", default, IrType.Void, [("value", new RefType(Layout.Of(type)))])
            .Define(body => new ValueBuilder(body, Layout).ShareFields(type, body.Function.Parameters[0]));
}
