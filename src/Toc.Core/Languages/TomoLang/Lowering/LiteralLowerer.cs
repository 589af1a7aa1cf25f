using System.Numerics;
using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Languages.TomoLang.Lowering.Values;

namespace Toc.Core.Languages.TomoLang.Lowering;

/// <summary>Lowers constants, interpolations, cells, and list and table literals.</summary>
internal sealed class LiteralLowerer(FunctionLowerer function) : LowererPart(function)
{
    public static Constant Lower(BoundConstant constant, TypeLayout layout) => constant.Value switch
    {
        BigInteger integer => ValueBuilder.Integer(constant.Type, integer),
        double number => Constant.Float(layout.Of(constant.Type), number),
        bool flag => Constant.Bool(flag),
        var text => ValueBuilder.Text((string)text),
    };

    public Value Lower(BoundInterpolation interpolation)
    {
        if (interpolation.Parts is [{ Type: TextType } only])
        {
            return Function.Lower(only);
        }

        var text = Values.Host(typeof(TextBuilder), nameof(TextBuilder.New));
        foreach (var part in interpolation.Parts)
        {
            var value = Places.Peek(part);
            text = part.Type switch
            {
                TextType => Values.Host(typeof(TextBuilder), nameof(TextBuilder.AddText), text, value),
                _ when part.Type == Types.Int => Values.Host(typeof(TextBuilder), nameof(TextBuilder.AddInt), text, value),
                _ => Values.Host(typeof(TextBuilder), nameof(TextBuilder.AddValue), [value.Type], text, value, Values.Shape(part.Type)),
            };
        }

        return Values.Host(typeof(TextBuilder), nameof(TextBuilder.Finish), text);
    }

    /// <summary>A literal that goes straight into a new cell belongs to it alone, so the first write need not copy it.</summary>
    public Value Lower(BoundNewCell cell)
    {
        var content = cell.Value is BoundList or BoundTable ? LowerCollection(cell.Value, isShared: false) : Function.Lower(cell.Value);
        return Layout.IsBareCell((PointerType)cell.Type)
            ? Values.Host(typeof(Cell), nameof(Cell.New), [content.Type], content)
            : Places.NewCell(content);
    }

    public Value LowerCollection(BoundExpression literal, bool isShared)
    {
        switch (literal)
        {
            case BoundList { Items: [] }:
                return Constant.Object(TomoList.Empty);
            case BoundTable { Entries: [], Fallback: null }:
                return Constant.Object(TomoTable.Empty);
            default:
                var filled = literal is BoundList list ? FillList(list) : FillTable((BoundTable)literal);
                return isShared ? Values.Share(literal.Type, filled) : filled;
        }
    }

    private Value FillList(BoundList literal)
    {
        IrType[] itemType = [Layout.Of(((ListType)literal.Type).Item)];
        var list = Values.Host(typeof(Lists), nameof(Lists.New), itemType, Constant.I32(literal.Items.Count));
        foreach (var item in literal.Items)
        {
            Function.Loops.Produce(
                item,
                each => Values.Host(typeof(Lists), nameof(Lists.Add), itemType, list, Function.Lower(each)),
                count => Values.Host(typeof(Lists), nameof(Lists.Expect), itemType, list, Builder.Convert(count, IrType.I64)));
        }

        return list;
    }

    private Value FillTable(BoundTable literal)
    {
        var type = (TableType)literal.Type;
        var table = Values.Host(typeof(Tables), nameof(Tables.New));
        foreach (var entry in literal.Entries)
        {
            Function.Loops.Produce(entry, each => Add((BoundEntry)each));
        }

        return literal.Fallback is null
            ? table
            : Values.Call(Builtins.Find(Builtins.Table, "with_fallback")!, type, [table, Function.Lower(literal.Fallback)]);

        void Add(BoundEntry entry)
        {
            Value key = Function.Lower(entry.Key), value = Function.Lower(entry.Value);
            Values.Host(typeof(Tables), nameof(Tables.Add), [key.Type, value.Type], table, key, value, Values.Shape(type.Key));
        }
    }
}
