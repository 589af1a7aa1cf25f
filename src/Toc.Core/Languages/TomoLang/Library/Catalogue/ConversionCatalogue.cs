using Toc.Core.Languages.TomoLang.Library.Numbers;

namespace Toc.Core.Languages.TomoLang.Library.Catalogue;

/// <summary>Which numbers convert to which, and by which of the <see cref="Conversions"/>.</summary>
internal static class ConversionCatalogue
{
    /// <summary>The integers are in order of width.</summary>
    private static readonly string[] Types = ["Bool", "Byte", "Int8", "Int16", "Int32", "Int64", "Int", "Num32", "Num"];

    public static IEnumerable<Builtin> To(string target)
    {
        foreach (var source in Types.Contains(target) ? Types : [])
        {
            if (source != target && Rule(source, target) is var (name, description))
            {
                var method = typeof(Conversions).GetMethod(name)!;
                var option = method.GetParameters().Length > 1 ? ", truncate=no" : "";
                if (method.IsGenericMethod)
                {
                    var arguments = method.GetGenericArguments().Select(type => NumberTypes.ByName[type.Name == "TFrom" ? source : target]);
                    method = method.MakeGenericMethod([.. arguments]);
                }

                yield return new(
                    target, target, BuiltinKind.Conversion, $"{target}(value:{source}{option} -> {target})", description, method);
            }
        }
    }

    private static (string Method, string Description)? Rule(string source, string target)
    {
        const string Exact = "The same number.";
        const string Fitting = "Fails unless it fits; `truncate` keeps the low bits instead.";
        const string Whole = "Fails unless it is whole and fits; `truncate` drops a fraction.";
        return (source, target) switch
        {
            ("Num" or "Num32", "Bool" or "Byte") => null,
            (_, "Bool") => (source == "Int" ? nameof(Conversions.IntToBool) : nameof(Conversions.SizedToBool), "Whether it is not zero."),
            ("Bool", _) => (target == "Int" ? nameof(Conversions.BoolToInt) : nameof(Conversions.BoolToNumber), "1 for `yes`, 0 for `no`."),
            ("Num" or "Num32", "Num" or "Num32") => (nameof(Conversions.Unchecked), "The nearest number."),
            ("Num" or "Num32", _) => (target == "Int" ? nameof(Conversions.NumToInt) : nameof(Conversions.NumToSized), Whole),
            ("Int", "Num" or "Num32") => (nameof(Conversions.IntToNum), "Fails unless it is exact; `truncate` rounds toward zero instead."),
            ("Int64", "Num" or "Num32") or ("Int32", "Num32") =>
                (nameof(Conversions.SizedToNum), "Fails unless it is exact; `truncate` rounds to the nearest instead."),
            ("Int", _) => (nameof(Conversions.IntToSized), Fitting),
            (_, "Int") => (nameof(Conversions.SizedToInt), Exact),
            ("Byte" or "Int8", "Byte" or "Int8") => (nameof(Conversions.Unchecked), "The same eight bits."),
            _ when Types.IndexOf(source) < Types.IndexOf(target) => (nameof(Conversions.Unchecked), Exact),
            _ => (nameof(Conversions.Narrow), Fitting),
        };
    }
}
