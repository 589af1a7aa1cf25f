using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding;
using Toc.Core.Languages.TomoLang.Library;

namespace Toc.Core.Languages.TomoLang.Lowering;

/// <summary>Indexing lists and tables. A list's index is an Int.</summary>
internal sealed class Items(ValueBuilder values)
{
    private readonly IrBuilder _builder = values.Builder;

    /// <summary><c>xs[i]</c>.</summary>
    public Value OfList(ListType type, Value list, Value index)
    {
        var result = OptionalType.Of(type.Item);
        var position = Position(list, index);
        return _builder.Choose(
            values.Layout.Of(result),
            IsMissing(position),
            () => values.None(result),
            () => type.Item is OptionalType ? At(type, list, position) : values.Some(result, At(type, list, position)),
            "item");
    }

    /// <summary><c>xs[i]!</c>, without making the optional.</summary>
    public Value OfListOrFail(ListType type, Value list, Value index)
    {
        var position = Position(list, index);
        _builder.If(
            IsMissing(position),
            () =>
            {
                values.Host(typeof(Failures), nameof(Failures.MissingItem), list, index);
                _builder.Unreachable();
            },
            label: "missing");
        var item = At(type, list, position);
        if (type.Item is FloatType)
        {
            values.FailIfNone(_builder.Binary(Op.NotEqual, item, item));
        }

        return type.Item is OptionalType ? values.Unwrap(item) : item;
    }

    public void SetInList(ListType type, Value pointer, Value index, Value item) =>
        values.Host(typeof(Lists), nameof(Lists.SetItem), [values.Layout.Of(type.Item)], pointer, index, item);

    /// <summary><c>t.get(k)</c>: the type's default is not used.</summary>
    public Value OfTable(TableType type, Value table, Value key) => values.Call(Builtins.Find(Builtins.Table, "get")!, type, [table, key]);

    public void SetInTable(TableType type, Value pointer, Value key, Value value) =>
        values.Call(Builtins.Find(Builtins.Table, "set")!, type, [pointer, key, value]);

    private Value Position(Value list, Value index) => values.Host(typeof(Lists), nameof(Lists.Position), list, index);

    private Value IsMissing(Value position) => _builder.Binary(Op.Less, position, Constant.I32(0));

    private Value At(ListType type, Value list, Value position) =>
        values.Host(typeof(Lists), nameof(Lists.ItemAt), [values.Layout.Of(type.Item)], list, position);
}
