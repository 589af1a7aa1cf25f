using System.Numerics;

namespace Toc.Core.Languages.TomoLang.Binding.Model;

/// <summary>
/// A static type. <c>Equals</c> is the language's own equality, which ignores parameter names and defaults, so two equal
/// instances may still differ in those. <c>ToString</c> is the name as programs print it.
/// </summary>
internal abstract class TomoType
{
    /// <summary>False for the type of <c>none</c>, <c>[]</c> or <c>{}</c>, until the context fills in the rest.</summary>
    public virtual bool IsComplete => true;

    /// <summary>Whether a mistake was already reported here, so that nothing more should be.</summary>
    public virtual bool IsError => false;

    /// <summary>How many parts it has when written out. Inference can double that with every line.</summary>
    public virtual int Size => 1;

    public bool HasValues => this != Types.Void && this != Types.Abort;

    public TomoType WithoutPointers => this is PointerType pointer ? pointer.Target.WithoutPointers : this;

    public TomoType WithoutOptional => this is OptionalType optional ? optional.Value : this;

    /// <summary>The types that a value of this one holds directly, not behind a pointer or in a collection.</summary>
    public virtual IEnumerable<TomoType> InlineParts => [];

    /// <summary>Whether this type or one held directly in it, however deep, passes a test.</summary>
    public bool HoldsInline(Func<TomoType, bool> matches)
    {
        HashSet<TomoType> seen = [];
        return Search(this);

        bool Search(TomoType type) =>
            matches(type) || (type is NamedType or OptionalType && seen.Add(type) && type.InlineParts.Any(Search));
    }
}

/// <summary>A type that is distinct by name, and has a namespace.</summary>
internal abstract class NamedType(string name) : TomoType
{
    public string Name { get; } = name;

    /// <summary>What the program defines in the namespace. The members of a built-in type are in the library's catalogue.</summary>
    public Dictionary<string, Symbol> Members { get; } = [];

    public bool IsBuiltIn { get; init; }

    public override string ToString() => Name;
}

/// <summary><c>Bool</c>, <c>CString</c>, <c>Void</c> and <c>Abort</c>.</summary>
internal sealed class SimpleType(string name) : NamedType(name);

/// <param name="bits">Zero for the unbounded <c>Int</c>.</param>
internal sealed class IntegerType(string name, int bits, bool isSigned = true) : NamedType(name)
{
    public int Bits { get; } = bits;

    public bool IsSigned { get; } = isSigned;

    public bool IsFixedSize => Bits > 0;

    public BigInteger Min => IsSigned ? -(BigInteger.One << (Bits - 1)) : 0;

    public BigInteger Max => (BigInteger.One << (IsSigned ? Bits - 1 : Bits)) - 1;

    public bool Holds(BigInteger value) => !IsFixedSize || (Min <= value && value <= Max);

    public bool Holds(IntegerType other) => this == other || !IsFixedSize || (other.IsFixedSize && IsSigned && Bits > other.Bits);
}

internal sealed class FloatType(string name) : NamedType(name);

/// <summary><c>Text</c> or a <c>lang</c>.</summary>
internal sealed class TextType(string name) : NamedType(name)
{
    public bool IsLang => !IsBuiltIn;
}

/// <summary>Stands for what is not known: the unwritten part of an incomplete type, or the type of a mistake.</summary>
internal sealed class UnknownType(bool isError) : TomoType
{
    public override bool IsComplete => isError;

    public override bool IsError => isError;

    public override string ToString() => "?";
}

/// <summary>A type made from one other.</summary>
internal abstract class WrapperType(TomoType inner) : TomoType
{
    public sealed override bool IsComplete { get; } = inner.IsComplete;

    public sealed override bool IsError { get; } = inner.IsError;

    public sealed override int Size { get; } = inner.Size + 1;

    protected TomoType Inner { get; } = inner;

    public override bool Equals(object? obj) => obj is WrapperType other && other.GetType() == GetType() && other.Inner.Equals(Inner);

    public override int GetHashCode() => HashCode.Combine(GetType(), Inner);
}

internal sealed class OptionalType(TomoType value) : WrapperType(value)
{
    public TomoType Value => Inner;

    public override IEnumerable<TomoType> InlineParts => [Value];

    /// <summary>Makes a type optional unless it already is.</summary>
    public static OptionalType Of(TomoType type) => type as OptionalType ?? new(type);

    public override string ToString() => Value == Types.Unknown ? "none" : $"{Value}?";
}

internal sealed class ListType(TomoType item) : WrapperType(item)
{
    public TomoType Item => Inner;

    public override string ToString() => $"[{Item}]";
}

internal sealed class PointerType(TomoType target, bool isStack) : WrapperType(target)
{
    public TomoType Target => Inner;

    public bool IsStack { get; } = isStack;

    public override bool Equals(object? obj) => obj is PointerType other && other.IsStack == IsStack && base.Equals(other);

    public override int GetHashCode() => HashCode.Combine(base.GetHashCode(), IsStack);

    public override string ToString() => $"{(IsStack ? '&' : '@')}{Target}";
}

internal sealed class TableType(TomoType key, TomoType value, DefaultValue? defaultValue = null) : TomoType
{
    public TomoType Key { get; } = key;

    public TomoType Value { get; } = value;

    public DefaultValue? Default { get; } = defaultValue;

    public override bool IsComplete { get; } = key.IsComplete && value.IsComplete;

    public override bool IsError { get; } = key.IsError || value.IsError;

    public override int Size { get; } = key.Size + value.Size + 1;

    public override bool Equals(object? obj) =>
        obj is TableType other && (other == this || (other.Key.Equals(Key) && other.Value.Equals(Value)));

    public override int GetHashCode() => HashCode.Combine(Key, Value);

    public override string ToString() => Value == Types.Present ? $"{{{Key}}}" : $"{{{Key}:{Value}}}";
}

internal sealed class FunctionType(IReadOnlyList<Parameter> parameters, TomoType result) : TomoType
{
    public IReadOnlyList<Parameter> Parameters { get; } = parameters;

    public TomoType Result { get; } = result;

    public override bool IsError { get; } = result.IsError || parameters.Any(parameter => parameter.Type.IsError);

    public override int Size { get; } = result.Size + parameters.Sum(parameter => parameter.Type.Size) + 1;

    /// <summary>The parameters by their names and aliases.</summary>
    public ILookup<string?, Parameter> ByKeyword => field ??= Parameters
        .SelectMany(parameter => new[] { parameter.Name, parameter.Alias }, (parameter, keyword) => new { parameter, keyword })
        .ToLookup(entry => entry.keyword, entry => entry.parameter);

    public bool HasSameParameters(FunctionType other) => other.Parameters.Select(p => p.Type).SequenceEqual(Parameters.Select(p => p.Type));

    public override bool Equals(object? obj) =>
        obj is FunctionType other && (other == this || (other.Result.Equals(Result) && HasSameParameters(other)));

    public override int GetHashCode() => HashCode.Combine(Parameters.Count, Result);

    public override string ToString() => Spell("func", string.Join(",", Parameters.Select(parameter => parameter.Type)));

    /// <summary>The signature as it would be declared, with names and defaults.</summary>
    public string Declaration(string name) => Spell(name, string.Join(", ", Parameters));

    private string Spell(string name, string parameters) =>
        Result == Types.Void ? $"{name}({parameters})" : $"{name}({$"{parameters} -> ".TrimStart()}{Result})";
}

/// <summary>A struct, or the payload of an enum's tag.</summary>
internal sealed class StructType(string name, Deferred<IReadOnlyList<Parameter>> fields, bool isSecret = false) : NamedType(name)
{
    private ILookup<string, Parameter>? _byName;

    public IReadOnlyList<Parameter> Fields => fields.Value;

    public bool IsSecret { get; } = isSecret;

    /// <summary>The tag whose payload this is.</summary>
    public Tag? Tag { get; set; }

    public override IEnumerable<TomoType> InlineParts => Fields.Select(part => part.Type);

    public Parameter? FindField(string name)
    {
        // There are no fields yet while they are being bound.
        if (_byName is not { Count: > 0 })
        {
            _byName = Fields.ToLookup(part => part.Name);
        }

        return _byName[name].FirstOrDefault();
    }

    public override bool Equals(object? obj) =>
        obj == this || (obj is StructType { Tag: { } other } && other.Index == Tag?.Index && other.Enum.Equals(Tag.Enum));

    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);
}

/// <param name="name">Empty for an enum that is written in place, which is equal to any other with the same tags.</param>
internal sealed class EnumType(string name) : NamedType(name)
{
    private readonly List<Tag> _tags = [];
    private readonly Dictionary<string, Tag> _tagsByName = [];

    public IReadOnlyList<Tag> Tags => _tags;

    public override IEnumerable<TomoType> InlineParts => Tags.Select(tag => tag.Payload);

    /// <summary>The tags with one field: by its type if that is a struct, which only its own values fit, and else by null.</summary>
    public ILookup<StructType?, Tag> Wrappers =>
        field ??= Tags.Where(tag => tag.Payload.Fields.Count == 1).ToLookup(tag => tag.Payload.Fields[0].Type as StructType);

    public Tag? FindTag(string name) => _tagsByName.GetValueOrDefault(name);

    public Tag AddTag(StructType payload, Span definition = default)
    {
        _tags.Add(payload.Tag = _tagsByName[payload.Name] = new(this, _tags.Count, payload, definition));
        return _tags[^1];
    }

    public override bool Equals(object? obj) =>
        obj == this || (Name == "" && obj is EnumType { Name: "" } other && other.Structure().SequenceEqual(Structure()));

    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => Name == "" ? $"enum({string.Join(", ", Tags.Select(tag => tag.Declaration))})" : Name;

    private IEnumerable<(string Name, TomoType? Type)> Structure() =>
        Tags.SelectMany(tag => tag.Payload.Fields.Select(part => (part.Name, (TomoType?)part.Type)).Prepend((tag.Name, null)));
}
