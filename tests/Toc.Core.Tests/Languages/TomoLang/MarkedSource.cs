using Toc.Core.Languages.TomoLang;
using Toc.Core.Runtime;
using Toc.Core.Semantics;
using Toc.Core.Text;

namespace Toc.Core.Tests.Languages.TomoLang;

/// <summary>A Tomo program in which a test has put <c>«</c> and <c>»</c> around a range.</summary>
internal sealed class MarkedSource
{
    public MarkedSource(string marked, params SourceFile[] others)
    {
        File = new("main.tm", string.Concat(marked.Where(c => c is not ('«' or '»'))));
        Analysis = new Compilation(new TomoLanguage(), [File, .. others], new MemoryConsole(), Outcome.Optimized).Analysis;
        Assert.Null(Analysis.InternalError);
    }

    public SourceFile File { get; }

    public Analysis Analysis { get; }

    /// <summary>The text of a span's file with the span marked, as a test would write it.</summary>
    public static string Mark(Span span) => span.File!.Text.Insert(span.End, "»").Insert(span.Start, "«");

    /// <summary>Asserts that the program has just one diagnostic: at the marked range, with this code, and saying these words.</summary>
    public static void AssertOnlyError(string marked, string code, string words, params SourceFile[] others)
    {
        var source = new MarkedSource(marked, others);
        var all = source.Analysis.Diagnostics;
        Assert.True(all.Count == 1, $"{all.Count} diagnostics: {string.Join(" | ", all.Select(each => $"{each.Span} {each.Message}"))}");
        Assert.Equal((code, marked), (all[0].Code, Mark(all[0].Span)));
        Assert.Contains(words, all[0].Message);
    }
}
