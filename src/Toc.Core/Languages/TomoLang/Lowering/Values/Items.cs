using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;

namespace Toc.Core.Languages.TomoLang.Lowering.Values;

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
            IsMissing(list, position),
            () => values.None(result),
            () => type.Item is OptionalType ? At(type, list, position) : values.Some(result, At(type, list, position)),
            "item");
    }

    /// <summary><c>xs[i]!</c>, without making the optional.</summary>
    public Value OfListOrFail(ListType type, Value list, Value index)
    {
        var item = At(type, list, CheckedPosition(list, index));
        if (type.Item is FloatType)
        {
            values.FailIfNone(_builder.Binary(Op.NotEqual, item, item));
        }

        return type.Item is OptionalType ? values.Unwrap(item) : item;
    }

    public void SetInList(ListType type, Value pointer, Value index, Value item)
    {
        var list = values.Host(typeof(Lists), nameof(Lists.Writable), pointer);
        var position = _builder.Convert(CheckedPosition(list, index), IrType.I32);
        values.Host(typeof(Lists), nameof(Lists.SetItemAt), [values.Layout.Of(type.Item)], list, position, item);
    }

    /// <summary><c>t.get(k)</c>: the type's default is not used.</summary>
    public Value OfTable(TableType type, Value table, Value key) => values.Call(Builtins.Find(Builtins.Table, "get")!, type, [table, key]);

    public void SetInTable(TableType type, Value pointer, Value key, Value value) =>
        values.Call(Builtins.Find(Builtins.Table, "set")!, type, [pointer, key, value]);

    /// <summary>Counts from 0. It is unsigned, so one comparison tells whether it is in the list, even for a saturated index.</summary>
    private Value Position(Value list, Value index)
    {
        var word = values.HostField(index, nameof(TomoInt.Word));
        var offset = _builder.Choose(
            IrType.I64, _builder.Binary(Op.Greater, word, Constant.I64(0)), () =>
                Constant.I64(-1), () => Count(list, IrType.I64), "from.start");
        return _builder.Convert(_builder.Binary(Op.Add, word, offset), IrType.U64);
    }

    private Value CheckedPosition(Value list, Value index)
    {
        var position = Position(list, index);
        _builder.If(IsMissing(list, position), Fail, label: "missing");
        return position;

        void Fail()
        {
            values.Host(typeof(Failures), nameof(Failures.MissingItem), list, index);
            _builder.Unreachable();
        }
    }

    private Value Count(Value list, IrType type) => _builder.Convert(values.HostField(list, nameof(TomoList.Count)), type);

    private Value IsMissing(Value list, Value position) => _builder.Binary(Op.GreaterOrEqual, position, Count(list, IrType.U64));

    private Value At(ListType type, Value list, Value position) =>
        values.Host(typeof(Lists), nameof(Lists.ItemAt), [values.Layout.Of(type.Item)], list, _builder.Convert(position, IrType.I32));
}
