using Toc.Core.Diagnostics;
using static Toc.Core.Tests.Languages.TomoLang.Library.ValueTable;

namespace Toc.Core.Tests.Languages.TomoLang.Library;

/// <summary>The edges of the built-ins, called from Tomo. The conformance cases cover their everyday use.</summary>
public class BuiltinTests
{
    [Fact]
    public void Integers() => Show("""
        Int.parse("0x") ==> none
        Int.parse("0X1F") ==> none
        Int.parse("0b11", base=16) ==> 2833
        Int.parse("-0xff", base=16) ==> -255
        Int.parse("00111", base=1) ==> 3
        Int.parse("zz", base=37) ==> none
        Int.parse("+") ==> none
        Int8.parse("128") ==> none
        Byte.parse("-0") ==> 0x00
        Bool.parse("OFF") ==> no
        Bool.parse("nope") ==> none
        (-26).hex(digits=4, uppercase=no) ==> "-0x001a"
        Int64.min.hex() ==> "-0x8000000000000000"
        (2^64).octal(prefix=no) ==> "2000000000000000000000"
        (0).hex(digits=-3) ==> "0x0"
        (-1).get_bit(10^30) ==> yes
        Int8.min.abs() ==> -128
        Int16(-12).gcd(Int16(18)) ==> 6
        Int16.min.divided_by(Int16(-1)) ==> -32768
        Int64.min.modulo(Int64(-1)) ==> 0
        Int8(-45).unsigned_right_shifted(Int8(2)) ==> 52
        Int8(5).bits() ==> [no, no, no, no, no, yes, no, yes]
        (5).clamped(9, 1) ==> 9
        (5).is_between(9, 1) ==> no
        (0).power(0) ==> 1
        (10^30).choose(10^30 - 1) ==> 1000000000000000000000000000000
        (3).choose(4) ==> 0
        (-13).is_prime() ==> yes
        (10^99).next_prime() - 10^99 ==> 289
        (3).prev_prime() ==> 2
        (2).prev_prime() ==> none
        [i for i in (1).to(3, step=-1)] ==> []
        [i for i in (2^63 - 1).to(2^63)] ==> [9223372036854775807, 9223372036854775808]
        [i for i in (Int64.max - 1).onward()] ==> [9223372036854775806, 9223372036854775807]
        [i for i in Int8(-120).onward(Int8(-5))] ==> [-120, -125]
        [b for b in Byte(254).to(Byte(255))] ==> [0xfe, 0xff]
        [b for b in Byte(3).to(Byte(0), step=Int8(-2))] ==> [0x03, 0x01]
        """);

    [Fact]
    public void Nums_and_conversions() => Show("""
        (2.5).round() ==> 3
        (2.5).rint() ==> 2
        (0.49999999999999994).round() ==> 0
        (0.).logb() ==> -inf
        (40.).significand() ==> 1.25
        (0.).tgamma() ==> inf
        (-3.).tgamma() ==> none
        (11.).tgamma() ==> 3628800
        (0.).y1() ==> -inf
        (-1.).log1p() ==> -inf
        (-2.).log1p() ==> none
        Num.INF.log1p() ==> inf
        (-Num.INF).expm1() ==> -1
        Num.INF.sin() ==> none
        Num.INF.erf() ==> 1
        Num.INF.erfc() ==> 0
        Num.INF.j0() ==> 0
        Num.hypot(3e200, 4e200).near(5e200) ==> yes
        Num.INF.near(1e308, ratio=1) ==> no
        Num.INF.near(Num.INF) ==> yes
        (1.).nextafter(2) ==> 1.0000000000000002
        (1.).fdim(2) ==> 0
        (2./3.).percent() ==> "66.67%"
        (1234.).with_precision(100) ==> 1200
        (1.5).with_precision(0) ==> 1.5
        (1.).modulo(0) ==> nan
        Num32.PI ==> 3.1415927410125732
        Num32.parse("1e39") ==> inf
        Int(1e20) ==> 100000000000000000000
        Int(-2.9, truncate=yes) ==> -2
        Int8(Byte(250)) ==> -6
        Byte(Int8(-1)) ==> 0xff
        Int32(-(2^70) - 5, truncate=yes) ==> -5
        Num(2^53 + 3, truncate=yes) ==> 9007199254740994
        Num(Int64(2^53 + 3), truncate=yes) ==> 9007199254740996
        Num32(Int32(16777217), truncate=yes) ==> 16777216
        Bool(2^64) ==> yes
        Num32(yes) ==> 1
        """);

    [Fact]
    public void Texts() => Show("""
        "abc".slice(-9, 2) ==> "ab"
        "abc".slice(2, 0) ==> ""
        "abc".slice(2, 10^30) ==> "bc"
        "abc".at(-4) ==> ""
        "abc".find("", start=9) ==> 1
        "abab".find("a", start=-2) ==> 1
        "abab".find("b", start=5) ==> none
        "x\{U301}x".find("x") ==> 2
        "x\{U301}".starts_with("x") ==> no
        "".has("") ==> yes
        "é·é".trim("é", left=no) ==> "é·"
        "aaa".split("aa") ==> ["", "a"]
        "".split(",") ==> []
        " ".split_any() ==> ["", ""]
        " a  b ".split_any() ==> ["", "a", "b", ""]
        "".split_any("") ==> [""]
        "é\r\n\rb\r".lines() ==> ["é", "\rb\r"]
        "\n".lines() ==> [""]
        "e".replace("e", "e\{U301}").length ==> 1
        "\{U301}".join(["e", ""]) ==> "é"
        "🇫".repeat(3).length ==> 2
        "ab".repeat(-1) ==> ""
        "abc".translate({"": "x", "a": "1", "ab": "2"; fallback={"c": "3"}}) ==> "1bc"
        "ﬁß ı".upper() ==> "FISS I"
        "ΣΑΣ Σ".lower() ==> "σας σ"
        "İ".lower().utf32() ==> [105, 775]
        "Iİ".lower("az_AZ") ==> "ıi"
        "i".upper("tra") ==> "I"
        "it's x_y 3rd a.b up-hill ǆa ßa".title() ==> "It's X_y 3Rd A.b Up-Hill ǅa Ssa"
        "ß".caseless_equals("ẞ") ==> yes
        "ß".caseless_equals("SS") ==> no
        "I".caseless_equals("i", "tr") ==> no
        "a\t家x\{U301}\{U200D}".width() ==> 4
        "x".left_pad(4, "家") ==> "家 x"
        "x".middle_pad(6, "ab") ==> "abxaba"
        "x".right_pad(-5) ==> "x"
        "a/b".quoted(quotation_mark="/") == "\$/a\\/b/" ==> yes
        "'".quoted(yes, "'") == "'\e[35m\e[34;1m\\\e[0;35m'\e[m'" ==> yes
        "😀".utf16() ==> [-10179, -8704]
        Text.from_utf8([0xC0, 0x80]) ==> none
        Text.from_utf8([0xED, 0xA0, 0x80]) ==> none
        Text.from_utf16([-10179]) ==> none
        Text.from_utf16([0]) ==> none
        Text.from_utf32([0x110000]) ==> none
        Text.from_codepoint_names(["latin small letter e", "COMBINING ACUTE ACCENT"]) ==> "é"
        Text.from_codepoint_names(["Basic Latin-A"]) ==> none
        ("é" ++ "ab").from(2).layout() ==> "ASCII(2)"
        "éa".memory_size() ==> 32
        CString('"') ==> CString("\"")
        "x\{U301}" < "x家" ==> no
        CString("x\{U301}") < CString("x家") ==> yes
        """);

    [Fact]
    public void Lists_and_tables() => Show("""
        [1, 2, 3].slice(-4, 2) ==> []
        [1, 2, 3].slice(2, 10^30) ==> [2, 3]
        [1, 2, 3].to(-9) ==> []
        [1, 2, 3][-(10^30)] ==> none
        [1, 2, 3, 4, 5].by(-2) ==> [5, 3, 1]
        [1, 2, 3].by(10^30) ==> [1]
        [1, 2, 2, 2, 3].binary_search(2) ==> 3
        [2^70, -(2^70), 5].sorted() ==> [-1180591620717411303424, 5, 1180591620717411303424]
        [0., -0., -1.].sorted() ==> [-1, 0, -0]
        [3, 1, 2].sorted(func(x,y:&Int) Int32(1)).length ==> 3
        [[1], [2], [1]].counts() ==> {[1]: 2, [2]: 1}
        [0., -0.].unique().length ==> 1
        [0./0.][1] ==> none
        (@[1, none]).pop() ==> none
        (@[none, 1]).pop() ==> 1
        (@[1]).pop(0) ==> none
        ["a", "b", "c"].sample(1, [1, 0, 1], func() 0.5) ==> ["c"]
        [1].to(0).sample(0) ==> []
        [1, 2, 3].shuffled(func(min,max:Int64) min) ==> [2, 3, 1]
        {1: 2}.with_fallback({}).fallback ==> none
        {1: 1; fallback={2: 2; fallback={1: 9, 3: 3}}}.with({4: 4}) ==> {1: 1, 2: 2, 3: 3, 4: 4}
        {1: 1, 2: 2}.without({1: 9; fallback={2: 2}}) ==> {1: 1}
        {1: 1, 2: 2}.difference({3: 3, 1: 9}) ==> {2: 2, 3: 3}
        {2: 0, 1: 0; fallback={0: 0}}.sorted() ==> {1: 0, 2: 0}
        {1: 1; fallback={2: 2}} < {1: 1} ==> yes
        {1: 1; fallback={2: 2}} == {1: 1; fallback={2: 3}} ==> no
        {{1, 2}: "found"}[{2, 1}] ==> "found"
        """);

    [Fact]
    public void Paths_and_files() => Show("""
        Path("") ==> /
        Path("~x/../../y") ==> ../y
        (/..).parent() ==> /../..
        (~).sibling("a") ==> ~/../a
        Path.from_components(["/", "a"]) ==> /a
        Path.RelativePath(["a", "."]).parent() ==> ./a
        (/).base_name() ==> ""
        (/).has_extension("") ==> yes
        (./.cfg.old.gz).extension() ==> "old.gz"
        (./.gz).has_extension("gz") ==> no
        (../a).resolved() ==> /home/user/a
        (/home/x).relative_to((~)) ==> ../x
        (./d/a).write("x") ==> Failure("Could not write to file: ./d/a (No such file or directory)")
        (./d/e).create_directory() ==> Success
        (./d).write("x") ==> Failure("Could not write to file: ./d (Is a directory)")
        (./d/a).write("1\r\r\n\n2", permissions=0o444) ==> Success
        (./d/a).append("x") ==> Failure("Could not write to file: ./d/a (Permission denied)")
        (./d/a/b).create_directory() ==> Failure("Could not create directory: ./d/a/b (Not a directory)")
        (./d/a).lines() ==> ["1", "", "2"]
        (./d/a).read_bytes(7) ==> none
        (./d/[x]).write_bytes([0xFF, 10, 65], permissions=0o200) ==> Success
        (./d/[x]).read_bytes() ==> none
        (./d/.é).write_bytes([0xFF, 10, 65]) ==> Success
        (./d/.é).lines() ==> ["A"]
        (./d/*).glob() ==> [./d/[x], ./d/a, ./d/e]
        (./d/.?).glob() ==> [./d/.é]
        (./d/[!b-z]).glob() ==> [./d/a]
        (./d/[[]*).glob() ==> [./d/[x]]
        (~/*/d/{e,{q,a}}).glob() ==> [/home/user/project/d/e, /home/user/project/d/a]
        (./big).write("x".repeat(20_000_000)) ==> Failure("Could not write to file: ./big (No space left on device)")
        (./aXXXXX.txt).write_unique("") ==> none
        (./d).set_owner(group="root") ==> Failure("Not a valid group: root")
        (./d).remove() ==> Success
        (./d/a).exists() ==> no
        (~/d).remove() ==> Failure("Could not remove file: /home/user/d (No such file or directory)")
        """);

    [Theory]
    [InlineData("(5).modulo1(0)", "division-by-zero")]
    [InlineData("Int32.min.divided_by(Int32(-1))", "integer-overflow")]
    [InlineData("(5).left_shifted(-1)", "negative-shift")]
    [InlineData("(5).get_bit(0)", "invalid-argument")]
    [InlineData("Int16(5).get_bit(17)", "invalid-argument")]
    [InlineData("(5).choose(-1)", "invalid-argument")]
    [InlineData("(5).is_prime(reps=10000)", "invalid-argument")]
    [InlineData("Int(Num.INF, truncate=yes)", "lossy-conversion")]
    [InlineData("Int64(2.^63, truncate=yes)", "lossy-conversion")]
    [InlineData("Num32(2^24 + 1)", "lossy-conversion")]
    [InlineData("Num(10^400)", "lossy-conversion")]
    [InlineData("Byte(Int16(-1))", "lossy-conversion")]
    [InlineData("'a'.at(0)", "invalid-argument")]
    [InlineData("'a'.quoted(quotation_mark='')", "invalid-argument")]
    [InlineData("'abc'.right_pad(1, '\\t')", "invalid-argument")]
    [InlineData("(@[1]).insert_all([2], at=3)", "index-out-of-range")]
    [InlineData("[1].random(func(min,max:Int64) max + 1)", "invalid-argument")]
    [InlineData("[1].sample(-1)", "invalid-argument")]
    [InlineData("[1].sample(1, [1, 2])", "invalid-argument")]
    [InlineData("[1, 2].sample(1, [2, -1])", "invalid-argument")]
    [InlineData("[1].sample(1, [0])", "invalid-argument")]
    [InlineData("[1].sample(1, [Num.INF])", "invalid-argument")]
    [InlineData("[1].sample(1, random=func() 1.)", "invalid-argument")]
    [InlineData("Path('a;b')", "invalid-argument")]
    [InlineData("(/).sibling('a')", "invalid-argument")]
    [InlineData("(./a).read_bytes(-1)", "invalid-argument")]
    [InlineData("(./aXXXXXXb).unique_directory()", "invalid-argument")]
    [InlineData("(./no/XXXXXX).unique_directory()", "failed")]
    [InlineData("setenv('a=b', 'c')", "invalid-argument")]
    [InlineData("sleep(-1)", "invalid-argument")]
    public void A_misuse_fails_at_the_call(string call, string code)
    {
        var outcome = Outcome.Of("tomo", $"say('before')\n>> {call}\nsay('after')");

        var error = Assert.Single(outcome.Errors);
        Assert.Equal((Status.RuntimeError, code, 2), (outcome.Status, error.Code, error.Span.Line));
    }

    [Theory]
    [InlineData("xs.sort(meddle)")]
    [InlineData("xs.heapify(meddle)")]
    [InlineData("xs.heap_push('d', meddle)")]
    [InlineData("_ := xs.heap_pop(meddle)")]
    [InlineData("_ := xs.binary_search('d', meddle)")]
    public void A_comparison_that_changes_the_list_harms_no_copy_of_it(string call)
    {
        var outcome = Outcome.Of("tomo", $"""
            xs := @["c", "b", "a", "e", "f"]
            xs.insert("g")
            copy := xs[]
            meddle := func(x,y:&Text)
                xs.remove_at(1, 3)
                x[] = "z"
                return x[] <> y[]
            {call}
            say("$copy $((and: x.length == 1 for x in xs) or yes)")
            """);

        Assert.Equal("[\"c\", \"b\", \"a\", \"e\", \"f\", \"g\"] yes\n", outcome.Stdout);
    }

    [Theory]
    [InlineData("say(Text(tree))")]
    [InlineData("say(Text(tree == Tree([tree])))")]
    [InlineData("say(Text({tree}.length))")]
    [InlineData("bytes : [Byte] = tree")]
    public void A_value_too_deep_to_walk_is_a_stack_overflow(string use)
    {
        var outcome = Outcome.Of("tomo", $"""
            struct Tree(children:[Tree])
            tree := Tree([])
            for _ in 1_000_000
                tree = Tree([tree])
            {use}
            """);

        Assert.Equal("stack-overflow", Assert.Single(outcome.Errors).Code);
    }

    [Fact]
    public void Likeness() => Show("""
        "ca".distance("abc") ==> 3
        "ab".distance("ba") ==> 1
        "q\{U301}x".distance("qx") ==> 1
        "".distance("") ==> 0
        "q\{U301}".matches_glob("?") ==> yes
        "q\{U301}".matches_glob("q*") ==> no
        ".a/{b}".matches_glob("*{b}") ==> yes
        "".matches_glob("") ==> yes
        (./a/b.txt).matches_glob("./a/[a-c].*") ==> yes
        """);

    [Fact]
    public void Copying_and_walking() => Show(
        """
        [p for p in (./a).walk()] ==> [./a, ./a/b, ./a/x, ./a/b/y]
        [p for p in (./missing).walk()] ==> [./missing]
        (./a).copy_to((./a/b/c)) == Success ==> no
        (./a).copy_to((./a), overwrite=yes) == Success ==> no
        (./a).copy_to((./no/parent)) == Success ==> no
        (./missing).copy_to((./c)) == Success ==> no
        (./a).copy_to((./a/../z), overwrite=yes) == Success ==> no
        (./z).copy_to((./a), overwrite=yes) == Success ==> no
        (./a/b).copy_to((./a), overwrite=yes) ==> Success
        (./a/y).read() ==> "2"
        """,
        "(./a/b).create_directory()!\n(./a/x).write('1')!\n(./a/b/y).write('2')!\n(./z).write('3')!");

    [Fact]
    public void The_cube_root_of_a_cube_is_exact() => Show("""
        (and: Num(n^3).cbrt() == n and Num(-n*n*n).cbrt() == -n for n in 200000) ==> yes
        (and: Num32(n^3).cbrt() == Num32(n) for n in 255) ==> yes
        [(3.375).cbrt(), (0.).cbrt(), Num.INF.cbrt()] ==> [1.5, 0, inf]
        """);

    [Fact]
    public void The_standard_streams_are_files()
    {
        const string source = """
            next := (/dev/stdin).by_line()!
            say("$(next()) $((/dev/stdin).read_bytes(limit=2)) $(ask("")) $((/dev/stdin).read()) $(next())")
            (/dev/../dev/stderr).append("problem")!
            (/dev/stdout).writer()("done\n")!
            say("$((/dev/stdout).read()) $((/dev/stdin).write("x") == Success)")
            """;

        var outcome = Outcome.Of("tomo", source, stdin: "one\r\nABtwo\nthe\nrest");

        Assert.Equal(("\"one\" [0x41, 0x42] \"two\" \"the\\nrest\" none\ndone\nnone no\n", "problem"), (outcome.Stdout, outcome.Stderr));
    }

    [Fact]
    public void A_prompt_puts_no_escapes_into_standard_output() =>
        Assert.Equal("Name? bob\n", Outcome.Of("tomo", "say(ask('Name? ')!)", stdin: "bob\n").Stdout);
}
