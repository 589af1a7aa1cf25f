using Toc.Core.Syntax;
using Toc.Core.Tests.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Tests.Corpus;

public class RoundTripTests
{
    private const string Strays = "\"'`$@#\\(){}<>/*%~|\r\n\t\0\u00A0\u200B\u201C\uD83D";

    [Theory]
    [InlineData("toc")]
    [InlineData("tomo")]
    [InlineData("tom")]
    public void Tokens_and_comments_hold_all_but_the_white_space(string language)
    {
        var sources = CorpusCase.EntryTexts(language);

        Assert.NotEmpty(sources);
        foreach (string text in sources.SelectMany(Variants))
        {
            AssertRebuilds(Trees.Parse(language, text));
        }
    }

    [Theory]
    [InlineData("toc", "(")]
    [InlineData("tomo", "(")]
    [InlineData("tomo", "\"$(")]
    [InlineData("tom", "{")]
    public void A_file_that_is_nested_too_deeply_keeps_its_text(string language, string opener)
    {
        var tree = Trees.Parse(language, string.Concat(Enumerable.Repeat(opener, NestingGuard.MaxDepth + 9)) + " rest");

        Assert.True(tree.IsAbandoned);
        Assert.Equal("nested-too-deeply", tree.Diagnostics[^1].Code);
        AssertRebuilds(tree);
    }

    private static IEnumerable<string> Variants(string text, int seed)
    {
        var random = new Random(seed);
        string[] damaged =
        [
            .. Enumerable.Range(0, 4).Select(round => Scrambler.Damage(text, round, random)),
            Enumerable.Range(0, 6).Aggregate(text, (sum, _) =>
                sum.Insert(random.Next(sum.Length), $"{Strays[random.Next(Strays.Length)]}")),
        ];
        return damaged.Prepend(text).SelectMany(variant => (string[])[variant, "\uFEFF" + variant.Replace("\n", "\r\n")]);
    }

    /// <summary>Only white space is taken from the source, so anything else that the tree lacks, or has twice, is missed.</summary>
    private static void AssertRebuilds(SyntaxTree tree)
    {
        string source = tree.File.Text;
        Span[] tokens = [.. tree.Tokens.Select(token => token.Span)], comments = [.. tree.Comments.Select(comment => comment.Span)];
        var rebuilt = new System.Text.StringBuilder(source[..tree.File.ContentStart]);
        int end = tree.File.ContentStart;
        foreach (var piece in tokens.Concat(comments).OrderBy(piece => piece.Start).Append(tree.File.Whole.AtEnd))
        {
            rebuilt.AppendJoin("", source[end..Math.Max(end, piece.Start)].Where(char.IsWhiteSpace)).Append(piece.Text);
            end = piece.End;
        }

        Assert.Equal(source, rebuilt.ToString());
        Assert.All([tokens, comments, [.. tree.Damage.Ranges]], spans =>
            Assert.True(spans.SequenceEqual(spans.OrderBy(span => span.Start))));
        Assert.DoesNotContain(tokens, token => token.Length == 0);
        Assert.DoesNotContain(tree.Tokens, token =>
            token.Class is not (TokenClass.Text or TokenClass.Path or TokenClass.Invalid) && token.Span.Text.AsSpan().ContainsAny(" \r\n"));
    }
}
