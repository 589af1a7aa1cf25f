using Toc.Core.Languages;
using Toc.Core.Text;

namespace Toc.Core.Tests.Corpus;

internal static class CorpusCase
{
    public static Outcome Run(this ConformanceCase test, CompileOptions options, Func<string, string>? resave = null) =>
        Outcome.Of(test.FrontEnd(), test.Sources(resave), options, test.Stdin, test.Args);

    public static List<string> EntryTexts(string language) =>
    [
        .. ConformanceCase.Names().Where(name => name.StartsWith(language + "/", StringComparison.Ordinal))
            .Select(name => ConformanceCase.Load(name).Files[0].Text),
    ];

    /// <param name="edits">In order.</param>
    /// <param name="replace">Gives what is to stand in the place of an edit's old text.</param>
    public static SourceFile Edited(this SourceFile file, IEnumerable<TextEdit> edits, Func<string, string> replace) => new(
        file.Name,
        edits.Where(edit => edit.File == file.Name).Reverse()
            .Aggregate(file.Contents, (text, edit) => text[..edit.Start] + replace(text[edit.Start..edit.End]) + text[edit.End..]));

    public static ILanguage FrontEnd(this ConformanceCase test) => LanguageRegistry.Find(test.Language)!;

    /// <param name="resave">Changes each source file's text; data files stay as they are.</param>
    public static List<SourceFile> Sources(this ConformanceCase test, Func<string, string>? resave = null) =>
    [
        .. test.Files.Select(file => new SourceFile(
            file.Name,
            resave is not null && Path.GetExtension(file.Name) == test.FrontEnd().Extension ? resave(file.Text) : file.Text)),
    ];
}
