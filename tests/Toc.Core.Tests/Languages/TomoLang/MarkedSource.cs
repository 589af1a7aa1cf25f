using Toc.Core.Languages.TomoLang;
using Toc.Core.Runtime;
using Toc.Core.Text;

namespace Toc.Core.Tests.Languages.TomoLang;

/// <summary>A Tomo program in which a test has put <c>«</c> and <c>»</c> around a range, or <c>‸</c> at the caret.</summary>
internal sealed class MarkedSource : IDisposable
{
    public MarkedSource(string marked, params SourceFile[] others)
    {
        File = new("main.tm", string.Concat(marked.Where(c => c is not ('«' or '»' or '‸'))));
        Caret = marked.Replace("«", "").Replace("»", "").IndexOf('‸');
        Compilation = Compilation.Analyze(new TomoLanguage(), [File, .. others], new MemoryConsole(), Outcome.Optimized);
        Assert.Null(Compilation.InternalError);
    }

    public SourceFile File { get; }

    public int Caret { get; }

    public Compilation Compilation { get; }

    /// <summary>The text of a span's file with the span marked, as a test would write it.</summary>
    public static string Mark(Span span) => span.File!.Text.Insert(span.End, "»").Insert(span.Start, "«");

    /// <summary>Asserts that the program has just one diagnostic: at the marked range, with this code, and saying these words.</summary>
    public static void AssertOnlyError(string marked, string code, string words, params SourceFile[] others)
    {
        using var source = new MarkedSource(marked, others);
        var all = source.Compilation.Diagnostics;
        Assert.True(all.Count == 1, $"{all.Count} diagnostics: {string.Join(" | ", all.Select(each => $"{each.Span} {each.Message}"))}");
        Assert.Equal((code, marked), (all[0].Code, Mark(all[0].Span)));
        Assert.Contains(words, all[0].Message);
    }

    public void Dispose() => Compilation.Dispose();
}
