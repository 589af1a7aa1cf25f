using Toc.Core.Ir;
using Toc.Core.Languages;

namespace Toc.Core.Tooling.Listings;

/// <summary>
/// A sentence on each method that <c>call.library</c> can name. It is the description in the library's own declarations where they
/// agree on one, and otherwise a row of the language's <c>NAME-calls.txt</c>.
/// </summary>
internal static class LibraryGuide
{
    public static IEnumerable<KeyValuePair<string, string>> All =>
        LanguageRegistry.All.SelectMany(WrittenFor).Concat(LanguageRegistry.All.SelectMany(DeclaredIn)).DistinctBy(entry => entry.Key);

    public static string Key(HostMethod method) => Key(method.Name);

    public static string Key(string method) => "call.library." + method;

    /// <summary>A row is the methods that share a sentence, a colon, and the sentence.</summary>
    public static IEnumerable<KeyValuePair<string, string>> WrittenFor(ILanguage language) =>
        from row in EmbeddedFiles.ReadText($"{language.Name}-calls.txt").Split('\n', StringSplitOptions.TrimEntries)
        where row is not ("" or ['#', ..])
        let parts = row.Split(": ", 2)
        from method in parts[0].Split(' ')
        select KeyValuePair.Create(Key(method), parts[1]);

    private static IEnumerable<KeyValuePair<string, string>> DeclaredIn(ILanguage language) =>
        from call in language.LibraryCalls
        group call by call.Method into uses
        let first = uses.First()
        where first.Description is not (null or "") && uses.All(use => use.Description == first.Description)
        select KeyValuePair.Create(Key(uses.Key), $"The library's {first.Function}. {first.Description!.Replace("`", "")}");
}
