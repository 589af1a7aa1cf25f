using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Binding.Model;

/// <summary>
/// A static type. Its <c>ToString</c> is the type as source writes it. Only tuples need <c>Equals</c>; others are unique.
/// </summary>
internal abstract class TomType
{
    public static readonly BasicType Byte = new(RuntimeType.Byte);
    public static readonly BasicType Char = new(RuntimeType.Char);
    public static readonly BasicType Int = new(RuntimeType.Int);
    public static readonly BasicType Long = new(RuntimeType.Long);
    public static readonly BasicType Float = new(RuntimeType.Float);
    public static readonly BasicType Double = new(RuntimeType.Double);
    public static readonly BasicType Boolean = new(RuntimeType.Boolean);
    public static readonly BasicType Pointer = new(new("pointer"));
    public static readonly BasicType Selector = new(new("selector"));
    public static readonly BasicType Void = new(RuntimeType.Void);
    public static readonly BasicType Dynamic = new(RuntimeType.Dynamic);

    /// <summary>The type of code that has been reported as wrong. It fits everywhere, so that nothing more is said.</summary>
    public static readonly BasicType Error = new(new("?"));

    public static readonly ObjectType Top = new("Top");
    public static readonly ObjectType Any = new("Any");

    // These three stand in declarations until a receiver is known: see For.
    public static readonly ObjectType Id = new("id");
    public static readonly ObjectType ClassOfId = new("class (id)");
    public static readonly ObjectType InstanceOfId = new("instance (id)");

    public abstract RuntimeType AtRunTime { get; }

    public bool IsObject => this is ObjectType;

    public bool IsInteger => this is BasicType { AtRunTime.IsInteger: true };

    public bool IsFloating => this is BasicType { AtRunTime.IsFloating: true };

    public bool IsNumber => IsInteger || IsFloating;

    /// <summary>The plain values that a value of this type is made of: none for void, several for a tuple.</summary>
    public TomType[] Leaves => field ??= this switch
    {
        TupleType tuple => [.. tuple.Elements.SelectMany(element => element.Leaves)],
        _ => this == Void ? [] : [this],
    };

    /// <summary>With all object types counting as one, as they do in a selector and at run time.</summary>
    public TomType Erased => Map(type => type.IsObject ? Any : type);

    /// <summary>With <c>id</c> read as the receiver's type.</summary>
    public TomType For(TomType receiver) => Map(type =>
        type == Id ? receiver
        : type == ClassOfId ? (receiver as Side)?.Class.ClassSide ?? receiver
        : type == InstanceOfId ? (receiver as Side)?.Class.InstanceSide ?? receiver
        : type);

    public TomType Map(Func<TomType, TomType> replaceLeaf) =>
        this is TupleType tuple ? TupleType.Of(tuple.Elements.Select(element => element.Map(replaceLeaf))) : replaceLeaf(this);
}

internal sealed class BasicType(RuntimeType atRunTime) : TomType
{
    public override RuntimeType AtRunTime => atRunTime;

    public override string ToString() => atRunTime.ToString();
}

internal class ObjectType(string name) : TomType
{
    public override RuntimeType AtRunTime => field ??= new(name) { IsObject = true };

    public override string ToString() => name;
}

/// <summary>A class object or the instances of a class: each is a type, and each has variables and methods of its own.</summary>
internal sealed class Side(ClassSymbol @class, bool isClassSide) : ObjectType(isClassSide ? $"class ({@class.Name})" : @class.Name)
{
    public ClassSymbol Class { get; } = @class;

    public bool IsClassSide { get; } = isClassSide;

    public Side Other => IsClassSide ? Class.InstanceSide : Class.ClassSide;
}

internal sealed class TupleType : TomType
{
    private TupleType(TomType[] elements) => Elements = elements;

    public TomType[] Elements { get; }

    public override RuntimeType AtRunTime => field ??= new(Array.ConvertAll(Elements, element => element.AtRunTime));

    public static TomType Of(IEnumerable<TomType> elements)
    {
        TomType[] all = [.. elements];
        return all.Contains(Error) ? Error : new TupleType(all);
    }

    /// <summary>Combines two tuples of one length element by element; null if they, or any two elements, do not combine.</summary>
    public static TomType? Zip(TupleType left, TupleType right, Func<TomType, TomType, TomType?> combine)
    {
        List<TomType> combined = [.. left.Elements.Zip(right.Elements, combine).OfType<TomType>()];
        return combined.Count == left.Elements.Length && combined.Count == right.Elements.Length ? Of(combined) : null;
    }

    public override bool Equals(object? obj) => obj is TupleType other && other.Elements.SequenceEqual(Elements);

    public override int GetHashCode() => HashCode.Combine(Elements.Length, Elements[0]);

    public override string ToString() => $"({string.Join<TomType>(", ", Elements)})";
}
