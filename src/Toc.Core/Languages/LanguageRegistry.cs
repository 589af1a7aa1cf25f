namespace Toc.Core.Languages;

internal static class LanguageRegistry
{
    public static IReadOnlyList<ILanguage> All { get; } =
    [
        new TocLang.TocLanguage(),
        new TomoLang.TomoLanguage(),
    ];

    public static ILanguage? Find(string? name) => All.FirstOrDefault(language => language.Name == name);
}
