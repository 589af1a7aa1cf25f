using System.Globalization;
using System.Numerics;
using Toc.Core.Inspection;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Paths;
using Toc.Core.Languages.TomoLang.Library.Shapes;
using Toc.Core.Languages.TomoLang.Library.Texts;

namespace Toc.Core.Languages.TomoLang.Inspection;

/// <summary>Writes a value as <c>&gt;&gt;</c> does, but cut short.</summary>
internal static class TomoNotation
{
    /// <summary>One cluster can be of any length, so texts are measured in bytes too.</summary>
    private const int BytesPerCluster = 4;

    /// <summary>The digits of a larger Int take too long to work out at every step.</summary>
    private const int MostBitsSpelt = 1 << 12;

    private const int LeadingDigits = 20;

    public static bool IsLong(TomoText text) =>
        text.Length > Brief.Length || (text.Length > 1 && text.ByteCount > BytesPerCluster * Brief.Length);

    /// <summary>Null unless it is a path of everyday length.</summary>
    public static TomoPath? ShortPath(TomoValue value) =>
        value.Form.Type == Types.Path && value.Place.As<TomoPath>() is { Components.Count: <= Brief.Length } path
        && !Array.Exists(path.Components.Span<TomoText>().ToArray(), IsLong)
            ? path
            : null;

    public static void Write(TomoValue value, Brief text)
    {
        switch (value.Form.Type)
        {
            case var type when value.Text is { } whole:
                WriteText(whole, type, text);
                break;
            case IntegerType { IsFixedSize: false }:
                WriteInt(value.Place.As<TomoInt>(), text);
                break;
            case var type when type.IsNumeric() || type == Types.Bool:
                var digits = new TextBuilder();
                new Printer(digits).PrintNumber(ref value.Place.Start, ((NumberShape)ScalarShapes.Named(value.Form.Name)).Code);
                text.Add(digits.Finish().ToString());
                break;
            case OptionalType:
                text.Add("none");
                break;
            case ListType:
                text.Add("[").AddMembers(value).Add("]");
                break;
            case TableType:
                WriteTable(value, text);
                break;
            case PointerType pointer:
                text.Add(pointer.IsStack ? "&" : "@").Follow(value.Target!);
                break;
            case FunctionType:
                WriteFunction(value, text);
                break;
            case StructType or EnumType:
                WriteRecord(value, text);
                break;
            default:
                text.Add(value.Form.Name);
                break;
        }
    }

    private static void WriteText(TomoText whole, TomoType type, Brief text)
    {
        int room = text.RoomForText;
        int clusters = Math.Min(room, whole.ClusterAt(Math.Min(whole.ByteCount, BytesPerCluster * room)));
        var kind = type == Types.CString ? TextKind.CString : ((TextType)type).IsLang ? TextKind.Lang : TextKind.Text;
        var literal = new TextBuilder();
        new Printer(literal).PrintText(whole.Slice(0, clusters), new(type.ToString()!, kind));
        text.Add(literal.Finish().ToString());
        if (clusters < whole.Length)
        {
            text.Cut();
        }
    }

    private static void WriteInt(TomoInt number, Brief text)
    {
        if (number.Big?.Value is { } huge && huge.GetBitLength() > MostBitsSpelt)
        {
            // The nudge keeps a power of ten, or what rounds to one, from being written 10.0000.
            double power = BigInteger.Log10(BigInteger.Abs(huge)), exponent = Math.Floor(power + 3e-6);
            double leading = huge.Sign * Math.Pow(10, power - exponent);
            text.Add(leading.ToString("0.0000", CultureInfo.InvariantCulture)).Cut().Add($"e{exponent}");
        }
        else if (number.ToString() is var digits && digits.Length > Math.Max(text.RoomForText, 2 * LeadingDigits))
        {
            text.Add(digits[..LeadingDigits]).Cut().Add($" ({digits.TrimStart('-').Length} digits)");
        }
        else
        {
            text.Add(digits);
        }
    }

    private static void WriteTable(TomoValue table, Brief text)
    {
        text.Add("{").AddMembers(table, table.Kind == ObjectKind.Set ? null : ": ");
        if (table.Table.Fallback is { } fallback)
        {
            text.Add("; fallback=").AddIfRoom(new TomoValue(table.Form, Place.Holding(fallback)));
        }

        text.Add("}");
    }

    private static void WriteFunction(TomoValue value, Brief text)
    {
        var function = Captures.FunctionOf(value.Place.As<Closure>());
        text.AddInexact(function is { Definition.IsInUserCode: true }
            ? function.Type.Declaration(function.Name == "lambda" ? "func" : function.QualifiedName)
            : value.Form.Name);
    }

    private static void WriteRecord(TomoValue value, Brief text)
    {
        var (type, parts) = value.Variant;
        if (ShortPath(value) is { } path)
        {
            text.Add(path.ToString());
        }
        else if (type.IsSecret)
        {
            text.AddInexact($"{type.Name}(...)");
        }
        else if (parts.Length == 0 && value.Form.Type is EnumType)
        {
            text.Add(type.Name);
        }
        else
        {
            text.Add($"{type.Name}(").AddMembers(value, parts.Length > 1 ? "=" : null).Add(")");
        }
    }
}
