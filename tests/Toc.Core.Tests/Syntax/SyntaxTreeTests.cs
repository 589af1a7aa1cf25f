using Toc.Core.Syntax;

namespace Toc.Core.Tests.Syntax;

public class SyntaxTreeTests
{
    [Theory]
    [InlineData("toc", "#include \"a.toc\"; x := 1.5 + 'c' @",
        "Keyword Path Punctuation Name Punctuation Punctuation Number Punctuation Text Invalid")]
    [InlineData("toc", "#no_warn #inc int 09", "Keyword Keyword Keyword Number")]
    [InlineData("tomo", "use ./a.tm\nx mod 2 % (./b)", "Keyword Path Name Keyword Number Invalid Path")]
    [InlineData("tomo", "$Sql\"a $b c\"~colorized", "Punctuation Name Text Punctuation Name Text")]
    [InlineData("tom", "int a-b += 1.5f \"s\" @", "Keyword Name Punctuation Number Text Invalid")]
    public void Tokens_have_a_class(string language, string source, string classes) =>
        Assert.Equal(classes, string.Join(' ', Trees.Parse(language, source).Tokens.Select(token => token.Class)));

    [Theory]
    [InlineData("toc", "// A point.‸\nx := 1;", "Comment")]
    [InlineData("toc", "// A point.‸\r\nx := 1;", "Comment")]
    [InlineData("toc", "‸// A point.", "")]
    [InlineData("toc", "// A point.\n‸", "")]
    [InlineData("toc", "/* a /* b */ c‸", "Comment")]
    [InlineData("toc", "/* a */‸", "")]
    [InlineData("toc", "x := \"ab‸\n", "Text")]
    [InlineData("toc", "x := \"ab\\\"‸", "Text")]
    [InlineData("toc", "x := \"ab\"‸", "")]
    [InlineData("toc", "#include \"std/‸", "Path")]
    [InlineData("toc", "tot‸;", "Name")]
    [InlineData("toc", "p.‸", "")]
    [InlineData("tomo", "x := 1 #‸", "Comment")]
    [InlineData("tomo", "use ./lib.‸", "Path")]
    [InlineData("tomo", "x := (./lib.‸\n", "Path")]
    [InlineData("tomo", "say(\"a.‸\n", "Text")]
    [InlineData("tomo", "say(\"a‸$b\")", "Text")]
    [InlineData("tomo", "say(\"a$‸\")", "")]
    [InlineData("tomo", "say(\"a$b‸\")", "Name")]
    [InlineData("tomo", "say(\"a$(b.‸)\")", "")]
    [InlineData("tomo", "say(\"a$(b)‸\")", "Text")]
    [InlineData("tomo", "say(\"\n  ‸  # a\n\")", "Text")]
    [InlineData("tom", "/* a‸", "Comment")]
    [InlineData("tom", "<doc> a‸ </doc>", "Comment")]
    [InlineData("tom", "<doc> A point.‸\nint x;", "Comment")]
    [InlineData("tom", "[out print \"a‸\n", "Text")]
    [InlineData("tom", "1.‸", "Number")]
    public void A_caret_is_in_what_typing_would_extend(string language, string marked, string expected) =>
        Assert.Equal(expected, $"{Trees.Parse(language, marked.Replace("‸", "")).ClassAtCaret(marked.IndexOf('‸'))}");

    [Theory]
    [InlineData("toc", "a := 1;\nf ::= fn() { b := ; c := 2; }", "b :=")]
    [InlineData("tomo", "a := 1\r\nfunc f()\r\n    b := )\r\n    c := 2", "    b := )")]
    [InlineData("tom", "int a; { int b = * 2; a = 1; }", "int b = * 2")]
    [InlineData("tom", "implementation class A\nint f(int a) { a; }\nint g { 1; }\nend;", "int f(int a) { a; }")]
    public void A_syntax_error_damages_only_what_is_round_it(string language, string source, string damaged)
    {
        var damage = Trees.Parse(language, source).Damage;
        var range = Assert.Single(damage.Ranges);

        Assert.Equal(damaged, range.Text);
        Assert.True(damage.Covers(range.AtStart) && damage.Covers(range.AtEnd) && damage.Overlaps(range.File!.Whole));
        Assert.False(damage.Covers(range.File.Whole) || damage.Covers(range.AtEnd with { End = range.End + 1 }));
        Assert.False(damage.Overlaps(range with { Start = 0, End = range.Start }));
    }

    [Theory]
    [InlineData("toc", "// Old.\n\n// One\r\n/// two.\nx := 1;", "One two.")]
    [InlineData("toc", "a := 1; // Of a.\nx := 1;", null)]
    [InlineData("toc", "// Apart.\n\nx := 1;", null)]
    [InlineData("toc", "// Of a.\na := 1; x := 1;", null)]
    [InlineData("tomo", "\uFEFF# One\n# two.\nx := 1", "One two.")]
    [InlineData("tomo", "a := \"\n    # A text.\n\"\nx := 1", null)]
    [InlineData("tom", "<doc> One\n  two. </doc>\n\n// Aside.\nx;", "One two.")]
    [InlineData("tom", "// One.\nx;", "One.")]
    [InlineData("tom", "<copyright> Mine. </copyright>\nx;", null)]
    public void Documentation_is_what_stands_directly_above(string language, string source, string? expected)
    {
        var tree = Trees.Parse(language, source);

        Assert.Equal(expected, tree.Comments.AsSpan().Documenting(tree.TokenAt(source.LastIndexOf('x'))!.Value.Span).Prose());
    }
}
