namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>What programs may do with the library's classes.</summary>
internal static class LibraryRules
{
    public static string[] Inheritable { get; } =
        ["State", "stdio", "Math", "Comparable", "Enumerator", "Condition", "All", "Conditions", "Constants", "Limits"];

    /// <summary>The classes of the library's own streams and enumerators have no name that a program can use.</summary>
    public static bool IsHidden(string name) => name is "StandardInput" or "StandardOutput" or "CollectionEnumerator";
}
