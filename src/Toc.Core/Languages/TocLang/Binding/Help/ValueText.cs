using System.Globalization;
using System.Text;
using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Model;

namespace Toc.Core.Languages.TocLang.Binding.Help;

/// <summary>Writes constants as a person would, cutting long ones short.</summary>
internal static class ValueText
{
    private const int Longest = 200;
    private const int LongestBrief = 48;

    public static string Of(ConstantValue value, TocType type)
    {
        StringBuilder text = new();
        Append(text, value, type);
        return Cut(text.ToString(), Longest);
    }

    /// <summary>Short enough to stand inside a name or a line of code.</summary>
    public static string Brief(string text) => Cut(text, LongestBrief);

    public static string Cut(string text, int length) =>
        text.Length <= length ? text : $"{text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)]}…";

    private static void Append(StringBuilder text, ConstantValue value, TocType type)
    {
        switch (value, type)
        {
            case (SliceValue slice, SliceType sequence):
                AppendElements(text, slice.Elements ?? new([]), slice.Length, sequence.Element);
                break;
            case (DataValue data, ArrayType array):
                AppendElements(text, data, array.Length, array.Element);
                break;
            case (DataValue data, TocStructType structure):
                var fields = structure.Fields.Select(field => ($"{field.Name} = ", data.Read(field.Offset, field.Type), field.Type));
                AppendList(text, "{}", fields);
                break;
            default:
                text.Append(value switch
                {
                    NumberValue { Number: var number } => OfNumber(number, type),
                    TypeValue named => named.Type.ToString(),
                    FunctionValue function => function.Name,
                    FunctionLiteral template => template.Name,
                    NamespaceValue space => space.Name,
                    _ => "?",
                });
                break;
        }
    }

    private static void AppendElements(StringBuilder text, DataValue data, long length, TocType element)
    {
        if (element == TocType.Char)
        {
            text.Append(CLiterals.Quote(data.Bytes, '"', 4 * Longest));
            return;
        }

        var shown = Enumerable.Range(0, (int)Math.Min(length, Longest));
        AppendList(text, "[]", shown.Select(index => ("", data.Read(index * element.Size, element), element)));
    }

    private static void AppendList(
        StringBuilder text, string brackets, IEnumerable<(string Label, ConstantValue Value, TocType Type)> items)
    {
        string separator = "";
        text.Append(brackets[0]);
        foreach (var (label, value, type) in items.TakeWhile(_ => text.Length <= Longest))
        {
            Append(text.Append(separator).Append(label), value, type);
            separator = ", ";
        }

        text.Append(brackets[1]);
    }

    private static string OfNumber(Constant number, TocType type) => type switch
    {
        { IsFloat: true } => OfFloat(number),
        { IsInteger: true } when !number.Type.IsSigned => ((ulong)number.Bits).ToString(CultureInfo.InvariantCulture),
        { IsInteger: true } => number.Bits.ToString(CultureInfo.InvariantCulture),
        _ when type == TocType.Bool => number.IsZero ? "false" : "true",
        _ when type == TocType.Char => CLiterals.Quote([(byte)number.Bits], '\''),
        _ => number.IsZero ? "null" : $"0x{number.Bits:x}",
    };

    private static string OfFloat(Constant number)
    {
        double value = number.AsDouble;
        if (!double.IsFinite(value))
        {
            return double.IsNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }

        string digits = number.Type == IrType.F32
            ? ((float)value).ToString(CultureInfo.InvariantCulture)
            : value.ToString(CultureInfo.InvariantCulture);
        return digits.AsSpan().ContainsAny('.', 'E') ? digits.Replace('E', 'e') : digits + ".0";
    }
}
