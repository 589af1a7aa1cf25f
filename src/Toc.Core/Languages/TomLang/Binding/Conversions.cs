using Toc.Core.Languages.TomLang.Binding.Model;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>Which types convert to which, and what two types have in common.</summary>
internal sealed class Conversions(ClassTable classes)
{
    public const int DynamicCost = 100;

    /// <summary>The type that arithmetic on two numbers is done in.</summary>
    public static TomType Wider(TomType left, TomType right) =>
        left.IsFloating != right.IsFloating ? (left.IsFloating ? left : right)
        : left.AtRunTime.StepsTo(right.AtRunTime) is null ? left : right;

    /// <summary>The type in which <c>==</c> compares two values, or null if it cannot.</summary>
    public static TomType? ForEquality(TomType left, TomType right) => (left, right) switch
    {
        (TupleType first, TupleType second) => TupleType.Zip(first, second, ForEquality),
        ({ IsNumber: true }, { IsNumber: true }) => Wider(left, right),
        ({ IsObject: true }, { IsObject: true }) => TomType.Top,
        _ => left == right ? left : null,
    };

    public static bool CanCast(TomType from, TomType to) =>
        from == to || from == TomType.Error || to == TomType.Error || (from.IsNumber && to.IsNumber) || (from.IsObject && to.IsObject);

    public bool Converts(TomType from, TomType to) => Cost(from, to) is not null;

    /// <summary>The number of widening steps in an implicit conversion, or null if there is none.</summary>
    public int? Cost(TomType from, TomType to) => (from, to) switch
    {
        _ when to == TomType.Dynamic => DynamicCost,
        _ when from == to || from == TomType.Error || to == TomType.Error => 0,
        (BasicType, BasicType) => from.AtRunTime.StepsTo(to.AtRunTime),
        (ObjectType, ObjectType) when from == TomType.Any || to == TomType.Top => 0,
        (Side subtype, Side supertype) when classes.Hierarchy.Inherits(subtype, supertype) || classes.Hierarchy.IsIncomplete(subtype) => 0,
        (TupleType source, TupleType target) when source.Elements.Length == target.Elements.Length =>
            source.Elements.Zip(target.Elements, Cost).Aggregate((total, cost) => total + cost),
        _ => null,
    };

    /// <summary>The type of an <c>if</c> with these branches, or null if they do not match.</summary>
    public TomType? Match(TomType left, TomType right) => (left, right) switch
    {
        (TupleType first, TupleType second) => TupleType.Zip(first, second, Match),
        _ when left == TomType.Error || right == TomType.Error => TomType.Error,
        _ when Converts(left, right) => right,
        _ when Converts(right, left) => left,
        _ => left.IsObject && right.IsObject ? TomType.Any : null,
    };
}
