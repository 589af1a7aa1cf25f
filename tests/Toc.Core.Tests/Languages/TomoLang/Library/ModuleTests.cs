using Toc.Core.Diagnostics;
using Toc.Core.Languages.TomoLang.Library.Modules;
using Toc.Core.Languages.TomoLang.Syntax;
using static Toc.Core.Tests.Languages.TomoLang.Library.ValueTable;

namespace Toc.Core.Tests.Languages.TomoLang.Library;

/// <summary>The edges of the standard modules. The conformance cases cover their everyday use.</summary>
public class ModuleTests
{
    public static TheoryData<string> Modules => [.. StandardModule.All.Select(module => module.Name)];

    [Theory]
    [MemberData(nameof(Modules))]
    public void A_module_compiles_without_a_word(string name)
    {
        Assert.Empty(Parser.Parse(StandardModule.Find(name)!.File).Diagnostics);
        Assert.Empty(Outcome.Of("tomo", $"use {name}").Diagnostics);
    }

    [Theory]
    [InlineData("use «shell»", "needs-c", "cannot start processes or threads")]
    [InlineData("use «regex»", "needs-c", "random, patterns, json, base64, time, uuid")]
    [InlineData("use random\nx := «draw_int»", "undeclared-name", "draw_int")]
    [InlineData("«random» := use random", "redeclared-name", "random")]
    public void What_cannot_be_used_is_explained(string marked, string code, string words) =>
        MarkedSource.AssertOnlyError(marked, code, words);

    [Theory]
    [InlineData("random.int(2^70, 1)", "above the maximum")]
    [InlineData("random.num(1, 0)", "above the maximum")]
    [InlineData("random.bytes(-1)", "-1 random bytes")]
    [InlineData("(@RandomNumberGenerator(_state=[])).byte()", "not made by")]
    [InlineData("$Pat'{3-2 id}'.is_in('a')", "from 3 down to 2")]
    [InlineData("$Pat'{id'.is_in('a')", "'}' is missing")]
    [InlineData("$Pat'(?]'.is_in('a')", "followed by ')'")]
    [InlineData("$Pat'{id}'.replace('a', '@99999999999')", "the pattern has 1")]
    [InlineData("Base64.encode_text('~', alphabet=[0x41])", "no byte for the value 31")]
    [InlineData("Time(0, 0).date('Etc/GMT+13')", "only UTC and fixed offsets")]
    [InlineData("Time(Int64.max, 0).date()", "years 1 to 9999")]
    [InlineData("Time.new(10^30, 1, 1)", "years 1 to 9999")]
    [InlineData("Time.parse('no', '%d %Z')", "%Z")]
    [InlineData("JSON.parse('['.repeat(10_000_000))", "Stack overflow")]
    public void A_failure_is_located_at_the_programs_call(string call, string words)
    {
        var outcome = Outcome.Of("tomo", $"use uuid\nuse json\nuse base64\n_ := {call}");

        var error = Assert.Single(outcome.Errors);
        Assert.Equal((Status.RuntimeError, "main.tm", 4), (outcome.Status, error.Span.File!.Name, error.Span.Line));
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void Generators() => Show(
        """
        a.bytes(8) ==> [0xd1, 0x45, 0xf5, 0xa2, 0xb7, 0x16, 0x25, 0x0b]
        a == b ==> no
        b.int64() == 0x0b2516b7a2f545d1 and a == b ==> yes
        a.int(7, 7) == 7 and a.num(2, 2) == 2 and a == b ==> yes
        a.bytes(3000) == [b.byte() for in 3000] ==> yes
        {a.int(2^70, 2^70 + 2) - 2^70 for in 99}.keys.sorted() ==> [0, 1, 2]
        RandomNumberGenerator.new([Byte(n) for n in 41]) == RandomNumberGenerator.new([Byte(1 xor 41), Byte(n + 1) for n in 39]) ==> yes
        RandomNumberGenerator.new() == RandomNumberGenerator.new() ==> no
        a ==> RandomNumberGenerator(...)
        """,
        "use random\na := RandomNumberGenerator.new([1])\nb := a");

    [Fact]
    public void Json() => Show(
        """
        read('"\\u00e9\\uD83D\\uDE00\\/"') ==> '"é😀/"'
        read('"\\uD83D"') ==> '"\\uD83D"?'
        read('"\\u00g0"') ==> '"\\u00g0"?'
        read('{"a": 1, "b": 2, "a": 3,}') ==> '{"a": 3, "b": 2}'
        read('[0, [1 2]]') ==> "[1 2]]?"
        read('[1 2]') ==> " 2]?"
        read('[1,,]') ==> ",]?"
        read('[nan]') ==> "nan]?"
        read('{"a" 1}') ==> " 1}?"
        read('{ a: 1}') ==> "a: 1}?"
        read(' []') ==> " []?"
        read(' 0x1F') ==> "31"
        read('12 ') ==> "12 ?"
        read('truest') ==> "true"
        quote_text("\x01\x7f/") ==> '"\\u0001\x7f/"'
        JSON.parse_text("1").Failure!.reason ==> 'Unrecognized JSON: "1"'
        """,
        """
        use json
        func read(text:Text -> Text)
            when JSON.parse(text) is Success(json)
                return json.encode()
            is Failure(reason)
                return [text.from(n) for n in text.length if JSONDecodeResult.invalid(text.from(n)).Failure!.reason == reason][1]! ++ "?"
        """);

    [Fact]
    public void Base64() => Show(
        """
        [Base64.encode_text("abcd".to(n - 1)).text for n in 5] ==> ["", "YQ==", "YWI=", "YWJj", "YWJjZA=="]
        Base64.encode_bytes([0xfb, 0xff], BASE64_URL_ALPHABET).text ==> "-_8="
        [Base64.from_text(t).decode_text() for t in ["", "YR==", "Y===", "YQ=a", "YQ", "/w=="]] ==> ["", "a", none, none, none, none]
        """,
        "use base64");

    [Fact]
    public void Times() => Show(
        """
        Time.new(2023, 1, 31).after(months=1).date() ==> "2023-03-03"
        Time.new(2024, 14, 0, hour=-1).format("%F %T") ==> "2025-01-30 23:00:00"
        Time.new(1970, 1, 1, second=-0.25) ==> Time(seconds=-1, nanoseconds=750000000)
        t.format("%U %W %V %G %g %j %u %w|%-d %_m %0e %^b %q %-q %") ==> "01 00 53 2020 20 003 7 0|3  1 03 JAN %q %-q %"
        t.format("%z %Z %s", "<+0530>-5:30") ==> "+0530 +0530 1609632000"
        [t.format("%z%Z", zone) for zone in ["Etc/GMT+7", "Etc/GMT-14", "-03:30"]] ==> ["-0700-07", "+1400+14", "-0330-03:30"]
        t.time(seconds=yes) ==> "12:00:00am"
        t.info().day_of_year ==> 2
        [t.after(seconds=s).relative(t) for s in [0.5, -89., 90.]] ==> ["500 milliseconds from now", "1 minute ago", "2 minutes from now"]
        [t.after(days=d).relative(t) for d in [0, 1, -31, 365]] ==> ["now", "1 day from now", "1 month ago", "1 year from now"]
        Time.parse("2021-01-03T02:30:00+0230") == t ==> yes
        Time.parse("SUNDAY  jan 3 21 12am", "%a %B%e %y %I%p") == t ==> yes
        Time.parse("30/2/2023", "%d/%m/%Y")!.date() ==> "2023-03-02"
        [Time.parse("32", "%d"), Time.parse("1 ", "%d"), Time.parse("1", "%j"), Time.parse("+1", "%z")] ==> [none, none, none, none]
        """,
        "use time\nt := Time.new(2021, 1, 3)");
}
