using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Semantics;
using Toc.Core.Text;
using Toc.Core.Tooling.Listings;
using Toc.Core.Tooling.Questions;

namespace Toc.Core.Tests.Tooling;

/// <summary>A program in an editor, with the caret where one of its files has <c>‸</c>.</summary>
internal sealed class Editing
{
    private readonly Caret _caret;

    /// <param name="main">The entry's text. Its name is <c>main</c> with the language's extension.</param>
    public Editing(string language, string main, params SourceFile[] others)
    {
        var found = LanguageRegistry.Find(language)!;
        SourceFile[] marked = [new("main" + found.Extension, main), .. others];
        var open = Array.Find(marked, file => file.Text.Contains('‸')) ?? marked[0];
        _caret = new(open.Name, open.Text.IndexOf('‸'));
        SourceFile[] files = [.. marked.Select(file => new SourceFile(file.Name, file.Contents.Replace("‸", "")))];
        Compilation = new(found, files, new MemoryConsole(), Outcome.Optimized with { ChecksLooseFiles = true });
        Assert.Null(Analysis.InternalError);
    }

    public Compilation Compilation { get; }

    public Analysis Analysis => Compilation.Analysis;

    public int Offset => _caret.Offset;

    public Explanation? Hover() => new Hover(_caret).Ask(Compilation);

    public List<string> Complete() => [.. new Complete(_caret).Ask(Compilation)!.Select(item => item.Name)];

    public CallHelp? SignatureHelp() => new SignatureHelp(_caret).Ask(Compilation);

    public Span? Definition() => new Definition(_caret).Ask(Compilation) is var (file, start, end) ? SpanOf(file, start, end) : null;

    public IReadOnlyList<Reference>? References() => new References(_caret).Ask(Compilation);

    public Renaming Rename(string name) => new Rename(_caret, name).Ask(Compilation);

    public IEnumerable<(Span Anchor, string Label)> Hints() =>
        new HintListing().Ask(Compilation).Select(hint => (SpanOf(hint.File, hint.Start, hint.End), hint.Label));

    public IReadOnlyList<AstNode> Ast() => new AstListing().Ask(Compilation);

    private Span SpanOf(string name, int start, int end) => new(Analysis.Files.Single(file => file.Name == name), start, end);
}
