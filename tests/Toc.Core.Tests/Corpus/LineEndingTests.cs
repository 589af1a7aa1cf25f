using Toc.Core.Syntax;
using Toc.Core.Tests.Syntax;

namespace Toc.Core.Tests.Corpus;

public class LineEndingTests
{
    private static readonly string[] Breaks = ["\n", "\r\n", "\r"];

    [Theory]
    [MemberData(nameof(ConformanceTests.Cases), MemberType = typeof(ConformanceTests))]
    public void With_a_byte_order_mark_CRLF_and_no_final_newline(string name) =>
        AssertPasses(name, text => "\uFEFF" + text.TrimStart('\uFEFF').Replace("\r\n", "\n").TrimEnd('\n').Replace("\n", "\r\n"));

    [Theory]
    [InlineData("toc/runtime-array-index")]
    [InlineData("tomo/use-local-files")]
    [InlineData("tom/class-several-files")]
    public void With_bare_carriage_returns(string name) => AssertPasses(name, text => text.Replace('\n', '\r'));

    [Theory]
    [MemberData(nameof(DocumentationTests.Languages), MemberType = typeof(DocumentationTests))]
    public void Any_mixture_of_line_breaks_parses_to_the_same_lines_and_columns(string language)
    {
        var random = new Random(1);
        foreach (string text in CorpusCase.EntryTexts(language).Select(text => text.ReplaceLineEndings("\n")))
        {
            // A bare CR before an empty line's LF would make one break of two.
            string mixed = string.Concat(text.Select((c, at) =>
                c != '\n' ? $"{c}" : Breaks[random.Next(at > 0 && text[at - 1] == '\n' ? 1 : 0, Breaks.Length)]));

            Assert.Equal(Places(Trees.Parse(language, text)), Places(Trees.Parse(language, mixed)));
        }
    }

    [Theory]
    [InlineData("tomo", "# note\rsay(\"one\")\nsay(\"two\")\n", "one\ntwo\n")]
    [InlineData("tomo", "say(\"\r    a\r\n    b\r\")\n", "a\nb\n")]
    [InlineData("tomo", ">> [1,\r    2].length\n", ">> [1,                                   [main.tm:1]\n..     2].length\n= 2 : Int\n")]
    [InlineData("toc", "#include \"std/io.toc\";\n// note\rmain ::= fn() { puts(\"a\rb\nc\r\nd\"); }", "a\nb\nc\nd\n")]
    [InlineData("tom", "// note\r[out print 1];\n", "1")]
    public void A_bare_carriage_return_ends_a_line_among_other_breaks(string language, string source, string printed)
    {
        var outcome = Outcome.Of(language, source);

        Assert.Equal(printed, outcome.Stdout + outcome.Stderr);
    }

    [Theory]
    [InlineData("toc", "#include \"std/io.toc\";\nmain ::= fn() { if '\r' == '\\r' { writes(\"a\r\rb\"); } }")]
    [InlineData("tomo", "say(\"a\r\rb\", newline=no)\n")]
    [InlineData("tom", "if ('\r' == '\\r') [out print \"a\r\rb\"];\n")]
    public void A_bare_carriage_return_in_a_one_line_literal_is_a_character(string language, string source) =>
        Assert.Equal("a\r\rb", Outcome.Of(language, source).Stdout);

    private static IEnumerable<(int, int)> Places(SyntaxTree tree) =>
        tree.Tokens.Select(token => token.Span).Concat(tree.Comments.Select(comment => comment.Span))
            .Concat(Nodes(tree.Root).Select(node => node.Span)).Concat(tree.Diagnostics.Select(found => found.Span))
            .SelectMany(span => (int[])[span.Start, span.End]).Select(tree.File.Position);

    private static IEnumerable<SyntaxNode> Nodes(SyntaxNode node) => node.Children.OfType<SyntaxNode>().SelectMany(Nodes).Prepend(node);

    private static void AssertPasses(string name, Func<string, string> resave)
    {
        var test = ConformanceCase.Load(name);

        Assert.Null(test.Mismatch(test.Run(Outcome.Optimized, resave).ToCaseResult()));
    }
}
