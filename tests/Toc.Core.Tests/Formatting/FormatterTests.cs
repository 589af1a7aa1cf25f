using Toc.Core.Formatting;
using Toc.Core.Languages;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Tests.Formatting;

public class FormatterTests
{
    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Line_ends_and_a_byte_order_mark_stay(string end) => Assert.Equal(
        "\uFEFF# a\ndo\n    x := \"\n        b\n    \"\n".ReplaceLineEndings(end),
        Formats.Of("tomo", "\uFEFF# a\ndo\n\tx:=\"\n\t\tb\n\t\"".ReplaceLineEndings(end)).Text);

    [Theory]
    [MemberData(nameof(CorpusFormattingTests.Languages), MemberType = typeof(CorpusFormattingTests))]
    public void A_blank_file_becomes_empty(string language) => Assert.Equal("", Formats.Of(language, " \n\n").Text);

    [Fact]
    public void A_file_with_a_syntax_error_is_left_alone()
    {
        var (text, diagnostics) = Formats.Of("toc", "x:=1;y:=(;");

        Assert.Equal("x:=1;y:=(;", text);
        Assert.NotEmpty(diagnostics);
    }

    [Theory]
    [InlineData("toc", "x:=", "1+", "1;", "", 20_000)]
    [InlineData("toc", "x:=a", ".b()", ";", "", 20_000)]
    [InlineData("toc", "", "{", "a;", "}", NestingGuard.MaxDepth - 9)]
    [InlineData("tomo", "x:=a", ".b()[1]", "", "", 20_000)]
    [InlineData("tomo", "", "if a  then b else ", "c", "", 2_000)]
    [InlineData("tomo", "x:=", "[", "1", "]", NestingGuard.MaxDepth - 9)]
    [InlineData("tom", "", "if(a)b;else ", "c;", "", 10_000)]
    [InlineData("tom", "x=", "[", "a", " b]", NestingGuard.MaxDepth - 9)]
    public void Long_chains_and_deep_nesting_are_formatted(
        string language, string start, string open, string middle, string close, int count)
    {
        string source = start + Repeat(open, count) + middle + Repeat(close, count);

        var (text, diagnostics) = Formats.Of(language, source);

        Assert.Empty(diagnostics);
        Assert.NotEqual(source, text);
    }

    [Fact]
    public void A_file_that_indenting_would_make_huge_is_left_alone()
    {
        string source = Repeat("{", 400) + Repeat("a;", 1000) + Repeat("}", 400);

        var (text, diagnostics) = Formats.Of("toc", source);

        Assert.Equal((source, "not-formatted"), (text, Assert.Single(diagnostics).Code));
    }

    [Theory]
    [InlineData("tomo", "if a (b)")]
    [InlineData("tomo", "if a -b")]
    [InlineData("tom", "a - b;")]
    [InlineData("toc", "x : int;")]
    public void A_wrong_rule_is_caught_only_if_it_changes_the_meaning(string language, string source)
    {
        var (text, diagnostics) = new Squeezer(LanguageRegistry.Find(language)!.Formatter).Format(new("main", source));

        Assert.Equal(language == "toc" ? ("x:int;\n", 0) : (source, 1), (text, diagnostics.Count));
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    /// <summary>Leaves no space but that after <c>if</c>.</summary>
    private sealed class Squeezer(Formatter real) : Formatter
    {
        public override SyntaxTree Parse(SourceFile file) => real.Parse(file);

        protected override Layout NewLayout(TokenRow tokens) => new Squeezed(tokens);

        private sealed class Squeezed(TokenRow tokens) : Layout(tokens)
        {
            protected override void Prepare(int token) => this[token].IsTight = Tokens[token - 1] != "if";

            protected override void Arrange(SyntaxNode node)
            {
            }

            protected override bool WouldFuse(int token) => false;
        }
    }
}
