namespace Toc.Core.Languages.TomLang.Library;

/// <summary>What a running program knows of a type. Object types are unchecked, so they differ only in name.</summary>
internal sealed class RuntimeType
{
    public static readonly RuntimeType Long = new("long") { IsInteger = true };
    public static readonly RuntimeType Int = new("int") { IsInteger = true, Wider = Long };
    public static readonly RuntimeType Char = new("char") { IsInteger = true, Wider = Int };
    public static readonly RuntimeType Byte = new("byte") { IsInteger = true, Wider = Char };
    public static readonly RuntimeType Double = new("double") { IsFloating = true };
    public static readonly RuntimeType Float = new("float") { IsFloating = true, Wider = Double };
    public static readonly RuntimeType Boolean = new("boolean");
    public static readonly RuntimeType Void = new("void") { Leaves = [] };
    public static readonly RuntimeType Dynamic = new("dynamic");
    public static readonly RuntimeType Any = new("Any") { IsObject = true };

    private readonly string _name;

    public RuntimeType(string name) => (_name, Leaves) = (name, [this]);

    public RuntimeType(RuntimeType[] elements) =>
        (_name, Elements, Leaves) = ($"({string.Join<RuntimeType>(", ", elements)})", elements, [.. elements.SelectMany(e => e.Leaves)]);

    public bool IsInteger { get; private init; }

    public bool IsFloating { get; private init; }

    public bool IsObject { get; init; }

    /// <summary>Null unless it is a tuple.</summary>
    public RuntimeType[]? Elements { get; }

    /// <summary>The plain values that a value of this type is made of: none for void, several for a tuple.</summary>
    public RuntimeType[] Leaves { get; private init; }

    private RuntimeType? Wider { get; init; }

    /// <summary>The number of steps by which a number widens to a type, or null if it does not.</summary>
    public int? StepsTo(RuntimeType wide) => this == wide ? 0 : Wider?.StepsTo(wide) + 1;

    public bool ConvertsTo(RuntimeType target) => target == Dynamic || (IsObject && target.IsObject) || StepsTo(target) is not null
        || (Elements is { } parts && parts.Length == target.Elements?.Length
            && parts.Zip(target.Elements).All(pair => pair.First.ConvertsTo(pair.Second)));

    public override string ToString() => _name;
}
