using Microsoft.CodeAnalysis;

namespace Toc.Generators;

/// <summary>What a type is made of, as far as a message is concerned.</summary>
internal static class Shapes
{
    /// <summary>The type without its question mark, or null if it has none.</summary>
    public static ITypeSymbol? Required(this ITypeSymbol type) => type switch
    {
        INamedTypeSymbol { ConstructedFrom.SpecialType: SpecialType.System_Nullable_T } nullable => nullable.TypeArguments[0],
        { NullableAnnotation: NullableAnnotation.Annotated } => type.WithNullableAnnotation(NullableAnnotation.NotAnnotated),
        _ => null,
    };

    public static ITypeSymbol? Item(this ITypeSymbol type) =>
        type is INamedTypeSymbol { ConstructedFrom.SpecialType: SpecialType.System_Collections_Generic_IReadOnlyList_T } list
            ? list.TypeArguments[0]
            : null;

    /// <summary>A record's fields: those that its constructor takes, and then those that an initialiser sets.</summary>
    public static (List<IPropertySymbol> Passed, List<IPropertySymbol> Set) Fields(this INamedTypeSymbol record)
    {
        List<IPropertySymbol> properties = [.. Lineage(record).SelectMany(type => type.GetMembers()).OfType<IPropertySymbol>()];
        var constructor = record.InstanceConstructors.Single(method => method.DeclaredAccessibility == Accessibility.Public);
        List<IPropertySymbol> passed = [.. constructor.Parameters.Select(one => properties.First(property => property.Name == one.Name))];
        return (passed, properties.FindAll(property => property.SetMethod is not null && !passed.Contains(property)));
    }

    /// <summary>What an abstract record can be: those that derive from it, in its namespace or below.</summary>
    public static List<INamedTypeSymbol> Cases(this INamedTypeSymbol record) =>
        [.. TypesIn(record.ContainingNamespace)
            .Where(type => !type.IsAbstract && Lineage(type).Contains(record, SymbolEqualityComparer.Default))];

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(TypesIn));

    private static IEnumerable<INamedTypeSymbol> Lineage(INamedTypeSymbol? type) => type is null ? [] : [type, .. Lineage(type.BaseType)];
}
