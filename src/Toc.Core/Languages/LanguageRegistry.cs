namespace Toc.Core.Languages;

internal static class LanguageRegistry
{
    public static IReadOnlyList<ILanguage> All { get; } =
    [
        new TocLang.TocLanguage(),
        new TomoLang.TomoLanguage(),
        new TomLang.TomLanguage(),
    ];

    public static ILanguage? Find(string? name) => All.FirstOrDefault(language => language.Name == name);
}
