using System.Globalization;
using System.Text;
using CsCheck;
using Toc.Core.Diagnostics;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Languages.TomoLang.Library.Unicode;
using Toc.Core.Runtime;
using Toc.Core.Text.Unicode;

namespace Toc.Core.Tests.Languages.TomoLang.Library;

public class TextTests
{
    /// <summary>Characters that compose, reorder or join into clusters with their neighbours, among some that do not.</summary>
    private static readonly Gen<string> Strings = Gen.OneOf(
            "a", "e", "é", "\r", "\n", "\u0301", "\u0323", "\u0345", "\u200d", "\ufe0f", "©", "👩", "🏽", "🇫", "🇷",
            "\u1100", "\u1161", "\u11a8", "한", "\u0600", "\u0915", "\u093e", "\u0bc6", "\u0bbe", "\u212b", "家")
        .Array[0, 5].Select(pieces => string.Concat(pieces));

    [Theory]
    [InlineData("e\u0301", "é", 1)]
    [InlineData("x\u0301", "x\u0301", 1)]
    [InlineData("\u212b", "\u00c5", 1)]
    [InlineData("d\u0307\u0323", "\u1e0d\u0307", 1)]
    [InlineData("a\u0305\u0301", "a\u0305\u0301", 1)]
    [InlineData("\u0958", "\u0915\u093c", 1)]
    [InlineData("\u1112\u1161\u11ab", "한", 1)]
    [InlineData("é\r\n", "é\r\n", 3)]
    [InlineData("🇫🇷🇩🇪👩\u200d🔬", "🇫🇷🇩🇪👩\u200d🔬", 3)]
    public void Every_text_is_normalised_and_counted_in_clusters(string source, string normal, int length) =>
        Assert.Equal(
            (normal, length), (TomoText.Of(source).ToString(), TomoText.Of(source).Length), EqualityComparer<(string, int)>.Default);

    [Fact]
    public void Joining_piece_by_piece_gives_the_same_text_as_making_it_whole_and_changes_no_earlier_one() =>
        Strings.Array[1, 8].Holds(pieces =>
        {
            List<(TomoText Text, string Source)> made = [(TomoText.Empty, "")];
            foreach (var piece in pieces)
            {
                var (text, source) = made[^1];
                made.Add((TextOperations.Concat(text, TomoText.Of(piece)), source + piece));
                if (piece.Length % 3 == 0)
                {
                    // A second text that starts from the same one must not write over the first.
                    made.Add((TextOperations.Concat(text, TomoText.Of("?" + piece)), source + "?" + piece));
                }
            }

            Assert.All(made, entry => Assert.Equal(ClustersOf(TomoText.Of(entry.Source)), ClustersOf(entry.Text)));
        });

    [Fact]
    public void Texts_are_ordered_cluster_by_cluster() => Gen.Select(Strings, Strings, Strings).Holds(parts =>
    {
        TomoText a = TomoText.Of(parts.Item1 + parts.Item2), b = TomoText.Of(parts.Item1 + parts.Item3);
        var expected = Math.Sign(ClustersOf(a).AsSpan().SequenceCompareTo(ClustersOf(b), StringComparer.Ordinal));
        Assert.Equal((expected, expected == 0), (TextOperations.Compare(a, b), TextOperations.Equal(a, b)));
    });

    [Fact]
    public void Searching_finds_only_whole_clusters() =>
        Gen.Select(Strings.Array[3], Strings.Where(target => target.Length is 1 or 2)).Holds(parts =>
        {
            TomoText text = TomoText.Of(string.Concat(parts.Item1)), target = TomoText.Of(parts.Item2);
            Assert.Equal(ClustersOf(text).AsSpan().IndexOf(ClustersOf(target)) + 1, TextParts.Find(text, target, 1).Value.Word);
        });

    [Theory]
    [InlineData("ab", false)]
    [InlineData("é家", false)]
    [InlineData("🇫", false)]
    [InlineData("ab", true)]
    public void Building_a_text_in_a_loop_takes_linear_space(string source, bool prepends)
    {
        const int Rounds = 20_000;
        TomoText piece = TomoText.Of(source), text = TomoText.Empty;
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var i = 0; i < Rounds; i++)
        {
            text = prepends ? TextOperations.Concat(piece, text) : TextOperations.Concat(text, piece);
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, Rounds * 2000);
        Assert.Equal(string.Concat(Enumerable.Repeat(source, Rounds)), text.ToString());
    }

    [Fact]
    public void The_characters_that_skip_the_tables_do_not_need_them() =>
        Assert.DoesNotContain(Enumerable.Range(0, char.MaxValue).Where(Clusters.IsPlain), code =>
            UnicodeProperties.Instance.IsUnstable(code) || new StringInfo($"a{(char)code}{(char)code}a").LengthInTextElements != 4);

    [Fact]
    public void A_text_too_long_to_try_ends_in_the_memory_limit()
    {
        var text = TomoText.Of("ab");
        Func<TomoText>[] attempts =
        [
            () => TextBuilding.Repeat(text, long.MaxValue),
            () => TextPadding.LeftPad(text, 1L << 40, text, text),
            () => IntFunctions.Hex(1, 1L << 40, true, true),
        ];
        Assert.All(attempts, attempt => Assert.Equal(Status.MemoryLimit, Assert.Throws<FaultException>(attempt).Status));
        Assert.Equal(0, TextBuilding.Repeat(TomoText.Empty, long.MaxValue).Length);
    }

    [Theory]
    [InlineData(0x2603, "SNOWMAN", true)]
    [InlineData(0xD55C, "HANGUL SYLLABLE HAN", true)]
    [InlineData(0xE01EF, "VARIATION SELECTOR-256", true)]
    [InlineData(0x0A, "Basic Latin-A", false)]
    [InlineData(0x5C71, "CJK Unified Ideographs-5C71", false)]
    [InlineData(0x2FE0, "???", false)]
    public void Only_real_names_lead_back_to_their_characters(int codePoint, string name, bool isReal)
    {
        Assert.Equal(name, UnicodeNames.Describe(codePoint));
        Assert.Equal(isReal ? codePoint : null, UnicodeNames.Find(name.ToLowerInvariant()));
    }

    /// <summary>Each cluster's bytes as characters, which sort as its code points do.</summary>
    private static string[] ClustersOf(TomoText text) =>
        [.. Enumerable.Range(0, text.Length).Select(i => Encoding.Latin1.GetString(text.Cluster(i)))];
}
