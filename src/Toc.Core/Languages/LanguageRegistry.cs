namespace Toc.Core.Languages;

internal static class LanguageRegistry
{
    public static IReadOnlyList<ILanguage> All { get; } =
    [
    ];

    public static ILanguage? Find(string? name) => All.FirstOrDefault(language => language.Name == name);
}
