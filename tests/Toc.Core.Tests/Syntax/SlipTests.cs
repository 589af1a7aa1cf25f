using Toc.Core.Syntax;
using Toc.Core.Tests.Corpus;

namespace Toc.Core.Tests.Syntax;

/// <summary>A slip gets one error, at the word that is wrong, which says what to write.</summary>
public class SlipTests
{
    [Theory]
    [InlineData("toc", "f ::= fn(total : int) int { «retrun» total; }", "return")]
    [InlineData("toc", "main ::= fn() { i := 0; «whlie» i < 3 { i += 1; } }", "while")]
    [InlineData("toc", "main ::= fn() { «While» (true) { } }", "while")]
    [InlineData("toc", "main ::= fn() {\n if true { }\n «elseif» false { }\n else { }\n}", "elif")]
    [InlineData("toc", "main ::= fn() { «fi» true { } }", "if")]
    [InlineData("toc", "P ::= «strcut» { x : int; }\np : P;", "struct")]
    [InlineData("toc", "main ::= fn() { while true { «braek»; } }", "break")]
    [InlineData("tomo", "func f(total:Int -> Int)\n    «retrun» total", "return")]
    [InlineData("tomo", "«whlie» no\n    say('a')", "while")]
    [InlineData("tomo", "if yes\n    pass\n«esle»\n    say('a')", "else")]
    [InlineData("tomo", "«fucn» f()\n    pass\nf()", "func")]
    [InlineData("tomo", "x := yes «adn» no", "and")]
    [InlineData("tomo", "repeat\n    «braek»", "break")]
    [InlineData("tom", "implementation class A\nint f int total { «retrun» total; }\nint main Array a { }\nend;", "return")]
    [InlineData("tom", "implementation class A\nint main Array a { int total; «retrun» total; }\nend;", "return")]
    [InlineData("tom", "implementation class A\nint main Array a { «retrun» 1; }\nend;", "return")]
    [InlineData("tom", "int i; «whlie» (i < 3) { i++; }", "while")]
    [InlineData("tom", "int i; «whlie» (i < 3) i++;", "while")]
    [InlineData("tom", "while (TRUE) «braek»;", "break")]
    [InlineData("tom", "«implementaton» class A\nint main Array a { }\nend;", "implementation")]
    public void A_misspelt_keyword_is_named(string language, string marked, string keyword) =>
        AssertOnlyError(language, marked, $"Did you mean '{keyword}'?");

    [Theory]
    [InlineData("toc", "main ::= fn() { \n user := 1;\n user «user»; }", "Expected ';'")]
    [InlineData("tomo", "dot := 1\nsay('a')\nsay('b')\ndot «say»('a')", "Expected the end of the statement")]
    [InlineData("tomo", "x := nome + «)»", "Expected an expression")]
    public void A_name_that_only_resembles_a_keyword_is_not_blamed(string language, string marked, string words) =>
        AssertOnlyError(language, marked, words);

    [Theory]
    [MemberData(nameof(DocumentationTests.Languages), MemberType = typeof(DocumentationTests))]
    public void Swapped_letters_in_any_while_of_the_corpus_are_found(string language)
    {
        var loops = CorpusCase.EntryTexts(language).Select(text => Trees.Parse(language, text)).Where(tree => tree.Diagnostics.IsEmpty)
            .SelectMany(tree => tree.Tokens.Where(token => token is { Class: TokenClass.Keyword, Span.Text: "while" })).ToList();

        Assert.NotEmpty(loops);
        Assert.All(loops.Select(token => token.Span), loop =>
        {
            var tree = Trees.Parse(language, loop.File!.Text.Remove(loop.Start, loop.Length).Insert(loop.Start, "whlie"));

            // Without an error it has been read as a name, which is for the binder to report.
            Assert.All(tree.Diagnostics, error => Assert.Equal(("misspelt-keyword", loop.Start), (error.Code, error.Span.Start)));
        });
    }

    [Theory]
    [InlineData("toc", "main ::= fn() { a := «[1, 2, 3]»; }", "toc has no array literals: declare 'a : [3]int;' and assign its elements.")]
    [InlineData("toc", "main ::= fn() { b : [3]int = «{»1, 2, 3}; }", "toc has no array literals")]
    [InlineData("toc", "main ::= fn() { b : [3]«;» }", "Expected a type")]
    [InlineData("tom", "«int»\n  main Array words\n{\n  [out print 6 * 7];\n}", "This file is a script")]
    [InlineData("tomo", "half := 7 «//» 2", "write '/'")]
    [InlineData("tomo", "n := 2\nsay('$(7«//»n)')", "write '/'")]
    [InlineData("tomo", "half := 7 «//» half of it", "write '#'")]
    [InlineData("tomo", "«//» a note", "write '#'")]
    [InlineData("tomo", "x := 1\nsay(«f»\"x is {x}\")", "\"$x\"")]
    [InlineData("tomo", "xs := [1]\nif 1 «in» xs\n    pass", "'xs.has(1)'")]
    [InlineData("tomo", "xs := [1]\nif 1 not «in» xs\n    pass", "'not items.has(item)'")]
    [InlineData("tomo", "xs := [[1]]\nfound := 1 + 1 «in» xs[1]!", "'items.has(item)'")]
    [InlineData("tomo", "func next(n:Int -> Int)\n    return «>>» n + 1", "'>>' is a statement, and gives no value")]
    public void A_habit_from_elsewhere_is_explained(string language, string marked, string words) =>
        AssertOnlyError(language, marked, words);

    [Theory]
    [InlineData("int i = «|»1;", "Blocks are not available")]
    [InlineData("int i = «+»1;", "no unary '+'")]
    [InlineData("while «|»1) {}", "Expected '('")]
    public void A_stray_bar_in_TOM_is_not_taken_for_a_plus(string marked, string words) => AssertOnlyError("tom", marked, words);

    private static void AssertOnlyError(string language, string marked, string words)
    {
        var errors = Outcome.Of(language, marked.Replace("«", "").Replace("»", "")).Errors.ToList();

        Assert.True(errors.Count == 1, string.Join(" | ", errors.Select(error => $"{error.Span} {error.Message}")));
        Assert.Equal(marked, errors[0].Span.File!.Text.Insert(errors[0].Span.End, "»").Insert(errors[0].Span.Start, "«"));
        Assert.Contains(words, errors[0].Message);
    }
}
