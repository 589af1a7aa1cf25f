using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Lowering.Values;

/// <summary>Indexing lists and tables. A list's index is an Int, and a list in a cell is given as a ref to it.</summary>
internal sealed class Items(ValueBuilder values)
{
    private readonly IrBuilder _builder = values.Builder;

    /// <summary><c>xs[i]</c>.</summary>
    public Value OfList(ListType type, Value list, Value index)
    {
        var result = OptionalType.Of(type.Item);
        var length = Length(list);
        var position = Position(index, length);
        return _builder.Choose(
            values.Layout.Of(result),
            _builder.Binary(Op.GreaterOrEqual, _builder.Convert(position, IrType.U64), _builder.Convert(length, IrType.U64)),
            () => values.None(result),
            () => _builder.LoadRef(At(type, list, position)) is var item && type.Item is OptionalType ? item : values.Some(result, item),
            "item");
    }

    /// <summary><c>xs[i]!</c>, without making the optional.</summary>
    public Value OfListOrFail(ListType type, Value list, Value index)
    {
        var item = _builder.LoadRef(At(type, list, CheckedPosition(list, index)));
        if (type.Item is FloatType)
        {
            values.FailIfNone(_builder.Binary(Op.NotEqual, item, item));
        }

        return type.Item is OptionalType ? values.Unwrap(item) : item;
    }

    /// <param name="place">A ref to the list, which is copied first unless it is private to that place.</param>
    public void SetInList(ListType type, Value place, Value index, Value item)
    {
        var position = CheckedPosition(place, index);
        var isPrivate = values.HostField(_builder.LoadRef(place), nameof(TomoList.IsPrivate));
        _builder.CheckThat(isPrivate, HostMethod.Of(typeof(Lists), nameof(Lists.Unshare)), place);
        values.Store(At(type, place, position), item);
    }

    /// <summary>An i64.</summary>
    public Value Length(Value list) =>
        values.Host(typeof(Lists), list.Type is RefType ? nameof(Lists.LengthAt) : nameof(Lists.LengthOf), list);

    public Value FirstOf(ListType type, Value list) => values.Host(
        typeof(Lists), nameof(Lists.Items), [values.Layout.Of(type.Item)], list.Type is RefType ? _builder.LoadRef(list) : list);

    /// <summary><c>t.get(k)</c>: the type's default is not used.</summary>
    public Value OfTable(TableType type, Value table, Value key) => values.Call(Builtins.Find(Builtins.Table, "get")!, type, [table, key]);

    public void SetInTable(TableType type, Value pointer, Value key, Value value) =>
        values.Call(Builtins.Find(Builtins.Table, "set")!, type, [pointer, key, value]);

    /// <summary>Counts from 0. Taken as unsigned, it is below the length only if it is in the list, even for a saturated index.</summary>
    private Value Position(Value index, Value length) => values.Host(typeof(Words), nameof(Words.IndexOf), values.Word(index), length);

    private Value CheckedPosition(Value list, Value index)
    {
        var length = Length(list);
        var position = Position(index, length);
        _builder.CheckIndex(position, length, HostMethod.Of(typeof(Failures), nameof(Failures.MissingItem)), index, length);
        return position;
    }

    private Value At(ListType type, Value list, Value position) => _builder.RefToItem(FirstOf(type, list), position);
}
