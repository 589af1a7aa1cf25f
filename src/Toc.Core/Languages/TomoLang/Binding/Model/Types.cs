namespace Toc.Core.Languages.TomoLang.Binding.Model;

/// <summary>The built-in types. They never change, so all compilations share them.</summary>
internal static class Types
{
    public static readonly UnknownType Error = new(isError: true);
    public static readonly UnknownType Unknown = new(isError: false);
    public static readonly OptionalType None = new(Unknown);

    public static readonly SimpleType Void = new("Void") { IsBuiltIn = true };

    /// <summary>
    /// The type of whatever control does not come back from: <c>return</c>, <c>skip</c> and <c>stop</c> as well as <c>fail(...)</c>.
    /// </summary>
    public static readonly SimpleType Abort = new("Abort") { IsBuiltIn = true };

    public static readonly SimpleType Bool = new("Bool") { IsBuiltIn = true };
    public static readonly SimpleType CString = new("CString") { IsBuiltIn = true };
    public static readonly IntegerType Int = new("Int", 0) { IsBuiltIn = true };
    public static readonly IntegerType Int64 = new("Int64", 64) { IsBuiltIn = true };
    public static readonly IntegerType Int32 = new("Int32", 32) { IsBuiltIn = true };
    public static readonly IntegerType Int16 = new("Int16", 16) { IsBuiltIn = true };
    public static readonly IntegerType Int8 = new("Int8", 8) { IsBuiltIn = true };
    public static readonly IntegerType Byte = new("Byte", 8, isSigned: false) { IsBuiltIn = true };
    public static readonly FloatType Num = new("Num") { IsBuiltIn = true };
    public static readonly FloatType Num32 = new("Num32") { IsBuiltIn = true };
    public static readonly TextType Text = new("Text") { IsBuiltIn = true };
    public static readonly ListType Bytes = new(Byte);
    public static readonly StructType Present = Struct("Present");
    public static readonly EnumType Result = Enum("Result", Struct("Success"), Struct("Failure", new Parameter("reason", 0, Text)));
    public static readonly EnumType Path = Enum("Path", PathKind("AbsolutePath"), PathKind("RelativePath"), PathKind("HomePath"));

    public static IEnumerable<NamedType> Named =>
        [Bool, Byte, Int, Int64, Int32, Int16, Int8, Num, Num32, Text, CString, Path, Result, Present, Void, Abort];

    public static bool IsNumeric(this TomoType type) => type is IntegerType or FloatType;

    /// <summary>Whether a value of the type must not outlive its frame.</summary>
    public static bool HoldsStackPointer(this TomoType type) => type.HoldsInline(part => part is PointerType { IsStack: true });

    /// <summary>The type that the items of a literal or the branches of an <c>if</c> have together, if there is one.</summary>
    public static TomoType? Merge(TomoType a, TomoType b) => (a, b) switch
    {
        _ when a.IsError || b.IsError => Error,
        _ when b == Abort => a,
        _ when a == Abort || a == Unknown => b,
        _ when b == Unknown || a.Equals(b) => a,
        _ when a == Void || b == Void => null,
        (OptionalType, _) or (_, OptionalType) =>
            MergeParts(a.WithoutOptional, b.WithoutOptional) is { } value ? new OptionalType(value) : null,
        (IntegerType { IsFixedSize: true } x, IntegerType { IsFixedSize: true } y) => x.Holds(y) ? x : y.Holds(x) ? y : null,
        (ListType x, ListType y) => MergeParts(x.Item, y.Item) is { } item ? new ListType(item) : null,
        (PointerType x, PointerType y) when x.IsStack == y.IsStack =>
            MergeParts(x.Target, y.Target) is { } target ? new PointerType(target, x.IsStack) : null,
        (TableType x, TableType y) => MergeParts(x.Key, y.Key) is { } key && MergeParts(x.Value, y.Value) is { } value
            ? new TableType(key, value, x.Default ?? y.Default)
            : null,
        _ => null,
    };

    // Inside another type there is only filling in: a list of Int8 cannot be widened.
    private static TomoType? MergeParts(TomoType a, TomoType b) => a.IsComplete && b.IsComplete && !a.Equals(b) ? null : Merge(a, b);

    private static StructType Struct(string name, params Parameter[] fields) => new(name, new(fields)) { IsBuiltIn = true };

    private static StructType PathKind(string name) => Struct(name, new Parameter("components", 0, new ListType(Text)));

    private static EnumType Enum(string name, params StructType[] payloads)
    {
        var type = new EnumType(name) { IsBuiltIn = true };
        foreach (var payload in payloads)
        {
            type.AddTag(payload);
        }

        return type;
    }
}
