using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Paths;
using Toc.Core.Languages.TomoLang.Library.Shapes;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Arguments;

/// <summary>Reads one parameter's value from words, as its type says.</summary>
internal sealed class ArgumentReader(MainParameter parameter, ArgumentWords words)
{
    /// <summary>A Bool is given by its flag alone.</summary>
    public static bool IsSwitch(Shape shape) => Unwrapped(shape) is NumberShape { Code: TypeCode.Boolean };

    public static bool TakesSeveralWords(Shape shape) => Unwrapped(shape) is ListShape or TableShape or RecordShape { IsPath: false };

    /// <summary>Optionals and pointers are read as what they hold.</summary>
    public static Shape Unwrapped(Shape shape) => shape switch
    {
        OptionalShape optional => Unwrapped(optional.Inner),
        PointerShape pointer => Unwrapped(pointer.Target),
        _ => shape,
    };

    public Pointer Read(Shape shape)
    {
        var place = shape.NewPlace();
        Read(ref Pointers.Target<byte>(place), shape);
        return place;
    }

    private void Read(ref byte value, Shape shape)
    {
        RunContext.CheckStack();
        switch (shape)
        {
            case TextShape:
                Shape.As<TomoText>(ref value) = TomoText.Of(Take());
                break;
            case RecordShape { IsPath: true }:
                Shape.As<TomoPath>(ref value) = TomoPath.Parse(Take());
                break;
            case IntShape or NumberShape:
                ReadNumber(ref value, shape, TomoText.Of(Take()));
                break;
            case OptionalShape when words.PeekValue() == "none":
                Take();
                break;
            case OptionalShape optional:
                Read(ref optional.Value(ref value), optional.Inner);
                optional.MarkPresent(ref value);
                break;
            case PointerShape pointer:
                pointer.Store(ref value, Read(pointer.Target));
                break;
            case RecordShape record:
                ReadRecord(ref value, record);
                break;
            case ListShape list:
                Shape.As<TomoList>(ref value) = TomoList.Of(ReadItems(list.Item));
                break;
            case TableShape table:
                Shape.As<TomoTable>(ref value) = ReadTable(table);
                break;
            default:
                throw new UsageException($"{parameter.Flag} cannot be given on the command line, as it takes a {shape.Name}");
        }
    }

    private string Take() => words.TakeValue() ?? throw new UsageException($"Missing value for {parameter.Flag}");

    private UsageException Invalid(object word, string wanted) => new($"Invalid value for {parameter.Flag}: '{word}' is not {wanted}");

    private void ReadNumber(ref byte value, Shape shape, TomoText word)
    {
        var isValid = (shape as NumberShape)?.Code switch
        {
            TypeCode.Boolean => Store(ref value, BoolFunctions.Parse(word, default)),
            TypeCode.Byte => Store(ref value, SizedFunctions<byte>.Parse(word, default, default)),
            TypeCode.SByte => Store(ref value, SizedFunctions<sbyte>.Parse(word, default, default)),
            TypeCode.Int16 => Store(ref value, SizedFunctions<short>.Parse(word, default, default)),
            TypeCode.Int32 => Store(ref value, SizedFunctions<int>.Parse(word, default, default)),
            TypeCode.Int64 => Store(ref value, SizedFunctions<long>.Parse(word, default, default)),
            TypeCode.Single => Store(ref value, NumFunctions<float>.Parse(word, default)),
            TypeCode.Double => Store(ref value, NumFunctions<double>.Parse(word, default)),
            _ => Store(ref value, IntFunctions.Parse(word, default, default)),
        };
        if (!isValid)
        {
            throw Invalid(word, $"a valid {shape.Name}");
        }

        static bool Store<T>(ref byte place, Optional<T> parsed)
        {
            Shape.As<T>(ref place) = parsed.Value;
            return parsed.HasValue;
        }
    }

    private void ReadRecord(ref byte value, RecordShape shape)
    {
        if (shape.IsEnum)
        {
            var name = Take();
            var tag = Array.FindIndex(shape.Variants, variant => variant.Name == name);
            shape.Tag(ref value) = tag >= 0 ? tag : throw Invalid(name, $"one of {HelpText.Hint(shape)}");
        }

        foreach (var member in shape.VariantOf(ref value).Members)
        {
            Read(ref shape.Field(ref value, member), member.Shape);
        }
    }

    private Array ReadItems(Shape item)
    {
        // Every item takes at least one word, or else there could be no end to them.
        var limit = words.Remaining.Count();
        var list = TomoList.Of(item.NewArray(limit), 0);
        for (; list.Count < limit && words.PeekValue() is not null; list.Count++)
        {
            Read(ref list.At(list.Count, item), item);
        }

        return list.Copy().Items;
    }

    private TomoTable ReadTable(TableShape shape)
    {
        if (shape.IsSet)
        {
            var members = ReadItems(shape.Key);
            return TomoTable.Of(members, new Present[members.Length], shape.Key);
        }

        List<string> entries = [];
        while (words.TakeValue() is { } word)
        {
            entries.Add(word.Contains(':', StringComparison.Ordinal) ? word : throw Invalid(word, "of the form key:value"));
        }

        var (keys, values) = (shape.Key.NewArray(entries.Count), shape.Value.NewArray(entries.Count));
        for (var i = 0; i < entries.Count; i++)
        {
            var parts = entries[i].Split(':', 2);
            new ArgumentReader(parameter, ArgumentWords.Attached(parts[0], false)).Read(ref shape.Key.At(keys, i), shape.Key);
            new ArgumentReader(parameter, ArgumentWords.Attached(parts[1], false)).Read(ref shape.Value.At(values, i), shape.Value);
        }

        return TomoTable.Of(keys, values, shape.Key);
    }
}
