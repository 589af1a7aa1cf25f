using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>The constant members that types have, such as <c>_kind</c> and <c>_of</c>.</summary>
internal static class Reflection
{
    private static readonly SliceType TypeList = new(TocType.Type);

    /// <summary>In the order of <c>BuiltinType</c> in <c>std/types.toc</c>.</summary>
    private static readonly TocType[] Builtins =
    [
        TocType.I8, TocType.U8, TocType.I16, TocType.U16, TocType.I32, TocType.U32, TocType.Int, TocType.U64, TocType.F32, TocType.F64,
        TocType.Char, TocType.Bool, TocType.Type, TocType.Varargs, TocType.Namespace, TocType.Void,
    ];

    private static readonly OrderedDictionary<string, string> Meanings = new()
    {
        ["_kind"] = "What sort of type it is: see TypeKind in std/types.toc.",
        ["_builtin"] = "Which built-in type it is: see BuiltinType in std/types.toc.",
        ["_of"] = "The element or target type, or the types of the parameters or members.",
        ["_n"] = "The array's length.",
        ["_returns"] = "The function's result type.",
        ["_is_template"] = "Whether it is a parameterised struct without its arguments.",
        ["_name"] = "The struct's name, if it is declared at file level.",
        ["_member_names"] = "The names of the struct's fields, in order.",
        ["_member_types"] = "The types of the struct's fields, in order.",
    };

    public static bool NeedsFields(string name) => name is "_member_names" or "_member_types";

    /// <summary>Null if this kind of type has no such member.</summary>
    public static BoundExpression? Member(TocType type, string name, Span span) => (name, type) switch
    {
        ("_kind", _) => BoundConstant.Of(span, Kind(type)),
        ("_builtin", PrimitiveType) => BoundConstant.Of(span, Array.IndexOf(Builtins, type)),
        ("_of", SequenceType sequence) => BoundConstant.Of(span, sequence.Element),
        ("_of", PointerType pointer) => BoundConstant.Of(span, pointer.Target),
        ("_of", FunctionType function) => Types(span, function.Parameters),
        ("_of", TupleType tuple) => Types(span, tuple.Members),
        ("_n", ArrayType array) => BoundConstant.Of(span, array.Length),
        ("_returns", FunctionType function) => BoundConstant.Of(span, function.Result),
        ("_is_template", StructLiteralType or FunctionType) => BoundConstant.Of(span, type is StructTemplateType),
        ("_name", StructLiteralType structure) => new BoundConstant(span, TocType.String, SliceValue.Of(structure.ReflectedName)),
        ("_member_names", TocStructType structure) =>
            List(span, TocType.String, [.. structure.Fields.Select(field => SliceValue.Of(field.Name))]),
        ("_member_types", TocStructType structure) => Types(span, structure.Fields.Select(field => field.Type)),
        _ => null,
    };

    public static IEnumerable<SymbolInfo> Describe(TocType type)
    {
        foreach (var (name, meaning) in Meanings)
        {
            if (Member(type, name, default) is BoundConstant member)
            {
                string detail = $"{name} :: {member.Type} = {ValueText.Of(member.Value, member.Type)}";
                yield return new(name, SymbolKind.Constant, detail, meaning);
            }
        }
    }

    private static BoundExpression Types(Span span, IEnumerable<TocType> types) => types.Any(type => type.HasError)
        ? new BoundError(span, TypeList)
        : List(span, TocType.Type, [.. types.Select(type => new TypeValue(type))]);

    private static BoundConstant List(Span span, TocType element, List<ConstantValue> values) =>
        new(span, new SliceType(element), SliceValue.Of(element, values));

    /// <summary>The numbers of <c>TypeKind</c> in <c>std/types.toc</c>.</summary>
    private static int Kind(TocType type) => type switch
    {
        PrimitiveType => 1,
        FunctionType => 2,
        TupleType => 3,
        ArrayType => 4,
        PointerType => 5,
        SliceType => 6,
        _ => 8,
    };
}
