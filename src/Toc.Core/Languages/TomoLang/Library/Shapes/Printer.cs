using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Paths;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

/// <summary>Writes the display form of a value.</summary>
internal sealed class Printer(TextBuilder output)
{
    /// <summary>The number of each pointer met since the outermost one, which is 1. Null outside any pointer.</summary>
    private Dictionary<(Pointer, Shape), int>? _pointers;

    public void Print(ref byte value, Shape shape)
    {
        RunContext.CheckStack();
        switch (shape)
        {
            case IntShape:
                output.AddInt(Shape.As<TomoInt>(ref value));
                break;
            case NumberShape number:
                PrintNumber(ref value, number.Code);
                break;
            case TextShape text:
                PrintText(Shape.As<TomoText>(ref value), text);
                break;
            case OptionalShape optional when optional.HasValue(ref value):
                Print(ref optional.Value(ref value), optional.Inner);
                break;
            case OptionalShape:
                output.Add("none"u8);
                break;
            case ListShape list:
                PrintList(Shape.As<TomoList>(ref value), list.Item);
                break;
            case TableShape table:
                PrintTable(Shape.As<TomoTable>(ref value), table);
                break;
            case RecordShape { IsPath: true }:
                output.Add(Shape.As<TomoPath>(ref value).ToString());
                break;
            case RecordShape record:
                PrintRecord(ref value, record);
                break;
            case PointerShape pointer:
                PrintPointer(pointer.Load(ref value), pointer);
                break;
            default:
                output.Add(shape.Name);
                break;
        }
    }

    public void PrintNumber(ref byte value, TypeCode type) => _ = type switch
    {
        TypeCode.Boolean => output.Add(value != 0 ? "yes"u8 : "no"u8),
        TypeCode.Byte => output.Add($"0x{value:x2}"),
        TypeCode.SByte => output.AddInt((sbyte)value),
        TypeCode.Int16 => output.AddInt(Shape.As<short>(ref value)),
        TypeCode.Int32 => output.AddInt(Shape.As<int>(ref value)),
        TypeCode.Int64 => output.AddInt(Shape.As<long>(ref value)),
        TypeCode.Single => output.Add(NumDigits.Format(Shape.As<float>(ref value))),
        _ => output.Add(NumDigits.Format(Shape.As<double>(ref value))),
    };

    public void PrintText(TomoText text, TextShape shape) => _ = shape.Kind switch
    {
        TextKind.Lang => output.Add($"${shape.Name}").AddText(Quoting.Display(text)),
        TextKind.CString => output.Add("CString("u8).AddText(Quoting.InDoubleQuotes(text)).Add(")"u8),
        _ => output.AddText(Quoting.Display(text)),
    };

    private void PrintList(TomoList list, Shape item)
    {
        output.Add("["u8);
        for (var i = 0; i < list.Count; i++)
        {
            Separate(i);
            Print(ref list.At(i, item), item);
        }

        output.Add("]"u8);
    }

    private void PrintTable(TomoTable table, TableShape shape)
    {
        output.Add("{"u8);
        for (var entry = 0; entry < table.Count; entry++)
        {
            Separate(entry);
            Print(ref shape.Key.At(table.Keys, entry), shape.Key);
            if (!shape.IsSet)
            {
                output.Add(": "u8);
                Print(ref shape.Value.At(table.Values, entry), shape.Value);
            }
        }

        if (table.Fallback is { } fallback)
        {
            output.Add("; fallback="u8);
            Print(ref Unsafe.As<TomoTable, byte>(ref fallback), shape);
        }

        output.Add("}"u8);
    }

    private void PrintRecord(ref byte value, RecordShape shape)
    {
        var (name, members, isSecret) = shape.VariantOf(ref value);
        output.Add(name);
        if (shape.IsEnum && members.Length == 0)
        {
            return;
        }

        output.Add(isSecret ? "(..."u8 : "("u8);
        for (var i = 0; i < members.Length && !isSecret; i++)
        {
            Separate(i);
            if (members.Length > 1)
            {
                output.Add(members[i].Name).Add("="u8);
            }

            Print(ref shape.Field(ref value, members[i]), members[i].Shape);
        }

        output.Add(")"u8);
    }

    private void PrintPointer(Pointer pointer, PointerShape shape)
    {
        output.Add(shape.Name[..1]);
        var outer = _pointers;
        _pointers ??= [];
        if (_pointers.TryAdd((pointer, shape.Target), _pointers.Count + 1))
        {
            Print(ref Pointers.Target<byte>(pointer), shape.Target);
        }
        else
        {
            var number = _pointers[(pointer, shape.Target)];
            output.Add(number == 1 ? "~" : "").AddInt(number);
        }

        _pointers = outer;
    }

    private void Separate(int index) => output.Add(index > 0 ? ", "u8 : []);
}
