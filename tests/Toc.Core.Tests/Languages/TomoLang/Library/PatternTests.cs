using System.Text.RegularExpressions;
using Toc.Core.Languages.TomoLang.Library.Modules.Patterns;
using Toc.Core.Languages.TomoLang.Library.Texts;
using static Toc.Core.Tests.Languages.TomoLang.Library.ValueTable;

namespace Toc.Core.Tests.Languages.TomoLang.Library;

public class PatternTests
{
    private const string Prelude = """
        use patterns
        func all(pattern,text:Text -> [Text])
            return [found.text for found in Pat.from_text(pattern).find_in(text)]
        """;

    [Fact]
    public void Elements() => Show(
        """
        $Pat"{alpha}{alpha}".capture("wxyz") ==> ["w", "xyz"]
        $Pat"{..};".matches("a;b;") ==> no
        $Pat"{id}s".is_in("cats") ==> no
        $Pat"{!start}{0-1 digit}x{!..}".find_in("xx") ==> [PatternMatch(text="x", index=2, captures=["", ""])]
        $Pat"{ 2 EURO sign }{1}}{1?}{White-Space}".capture("€€}?\t") ==> ["€€", "}", "?", "\t"]
        $Pat"«?» {?}".capture("«a\\»b» {x{y}}") ==> ["a\\»b", "x{y}"]
        all("{1 alpha}", "q\{U301}1é") ==> ["q́", "é"]
        all("{1 num}", "-.5 3. - . ٣") ==> ["-.5", "3.", "٣"]
        all("{!nl}", "a\r\nb\rc") ==> ["a", "b\rc"]
        $Pat"$("{a}(?)")$(12)" ==> $Pat"{1{}a}{1(}{1?})12"
        """,
        Prelude);

    [Fact]
    public void Addresses() => Show(
        """
        all("{ipv4}", "1.2.3.4, 1234.1.1.1, 1.2.3") ==> ["1.2.3.4"]
        [$Pat"{1 ipv6}".matches(t) for t in ["::", "f::1", "1:2:3:4:5:6:7:8", "1:2", "1::2::3", "::12345"]] ==> [yes, yes, yes, no, no, no]
        [$Pat"{1 authority}".matches(t) for t in ["me@[::1]:80", "a.b", "a:", "1a"]] ==> [yes, yes, no, no]
        all("{1 uri}", "see mailto:a@b, x: or file:///a?b#c#d") ==> ["mailto:a@b,", "file:///a?b#c"]
        all("{url}", "https://a.b?c\nxhttp://d") ==> ["https://a.b"]
        all("{email}", "o'n-e@a-b.c. @d") ==> ["o'n-e@a-b.c"]
        """,
        Prelude);

    [Fact]
    public void Empty_matches_patterns_and_texts() => Show(
        """
        all("{0+ digit}", "a1b") ==> ["", "1", ""]
        $Pat"{0+ digit}".replace("a1b", "-") ==> "-a--b"
        $Pat"{0+ digit}".map("a1b", func(m:PatternMatch) "<$(m.text)>") ==> "<>a<1><>b"
        $Pat"{0+ ,}".split("ab,c,") ==> ["a", "b", "c", ""]
        $Pat"{end}".replace("a", "!") ==> "a"
        [$Pat"".is_in(""), $Pat"".matches(""), $Pat"{0+ a}".is_in("")] ==> [yes, yes, no]
        [$Pat"".split("ab"), $Pat",".split(""), all("", "ab")] ==> [["a", "b"], [], []]
        [$Pat"{end}".match("a", pos) != none for pos in [0, 1, 2, 3]] ==> [no, no, yes, no]
        $Pat"{ws}".trim("  ") ==> ""
        """,
        Prelude);

    [Fact]
    public void Replacements() => Show(
        """
        $Pat"{digit}".replace("7", "@1;0 @@1 @x @") ==> "70 @1 @x @"
        $Pat"{digit}".replace("7", "@1 <>1", backref="<>") ==> "@1 7"
        $Pat"f(?)".replace("f(f(x))", "[@1|@0]") ==> "[[x|f(x)]|f(f(x))]"
        $Pat'f"?"'.replace('f"f\\"x\\""', "[@1]") ==> '[f\\"x\\"]'
        Pat.translate({$Pat"": "?", $Pat"a": "b", $Pat"{1 alpha}": "@0@0"}, "ab") ==> "bbb"
        $Pat"{..}".replace("a", Replacement("@1").text) ==> "@1"
        """,
        Prelude);

    /// <summary>Trying each way to divide this text would take longer than the universe has had.</summary>
    [Fact]
    public void Backtracking_does_not_try_a_dead_end_twice() =>
        Assert.False(new Matcher(TomoText.Of("{..}{1-9 a}{..}{a}{..}{..}{..}b"), TomoText.Of(new string('a', 50_000))).Search(0));

    /// <summary>The texts are long enough for dead ends to be remembered.</summary>
    [Fact]
    public void Matching_agrees_with_a_regular_expression_of_lazy_groups()
    {
        (string Pattern, string Regex)[] names = [("a", "a"), ("b", "b"), ("..", "."), ("!c", "[^c]"), ("c", "c")];
        (string Pattern, string Regex)[] counts = [("", "+"), ("0+", "*"), ("2", "{2}"), ("1-4", "{1,4}"), ("3+", "{3,}")];
        var random = new Random(1);
        for (var round = 0; round < 1000; round++)
        {
            var elements = random.GetItems(counts, random.Next(1, 5)).Zip(random.GetItems(names, 4)).ToList();
            var pattern = string.Concat(elements.Select(each => $"{{{each.First.Pattern} {each.Second.Pattern}}}"));
            var regex = string.Join("?)", elements.Select(each => $"({each.Second.Regex}{each.First.Regex}")) + ")";
            var text = random.GetString("aaab", 40) + random.GetString("abc", 8);
            var matcher = new Matcher(TomoText.Of(pattern), TomoText.Of(text));

            string[] found = matcher.Search(0) ? [.. matcher.Parts().Select(part => part.Text.ToString())] : [];

            Assert.Equal(Regex.Match(text, regex).Groups.Values.Where(group => group.Success).Select(group => group.Value), found);
        }
    }
}
