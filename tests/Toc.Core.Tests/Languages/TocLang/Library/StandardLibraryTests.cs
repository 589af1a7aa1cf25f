using Toc.Core.Diagnostics;
using Toc.Core.Languages.TocLang.Library;

namespace Toc.Core.Tests.Languages.TocLang.Library;

/// <summary>The library as toc programs meet it.</summary>
public class StandardLibraryTests
{
    private const string Includes = """#include "std/io.toc"; #include "std/mem.toc"; #include "std/arr.toc";""";

    public static TheoryData<string> Paths => [.. StandardLibrary.Paths];

    [Theory]
    [MemberData(nameof(Paths))]
    public void Every_declaration_has_a_comment_for_hover(string path)
    {
        string[] lines = ["", .. StandardLibrary.Find(path)!.Text.Split('\n')];
        var declarations = lines.Zip(lines.Skip(1)).Where(pair => pair.Second is [>= 'A' and <= 'z', ..]).ToList();

        Assert.NotEmpty(declarations);
        Assert.All(declarations, pair => Assert.StartsWith("// ", pair.First, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("""writes("a\0b"); toc_putchar('\n'); puti(-9223372036854775808);""", "a\0b\n-9223372036854775808\n")]
    [InlineData("""writef(0.1); putf(-2.5); putb(false);""", "0.100000-2.500000\nfalse\n")]
    [InlineData("""fwritei(&std_out, -7); fwritec(&std_out, '!'); puti(fputs(&std_out, "")); puti(flush(&std_out));""", "-7!\n0\n0\n")]
    [InlineData("""copy := std_out; fputs(&copy, "a copy writes too");""", "a copy writes too\n")]
    [InlineData("""s := str_to_cstr("ab"); puti(s.len); puti(s[2] as int); dels(s);""", "3\n0\n")]
    [InlineData("""a : Arr(i16); for i : i16 = 1..9 { add(&a, i); } puti(len(a)); puti(a.cap); puti(a.data[8] as int);""", "9\n14\n9\n")]
    [InlineData("""p : &int; del(p); s : []int; dels(s); puti(news(int, 0).len);""", "0\n")]
    [InlineData("""f, e := fopen_write("a/b"); putb(!f); puti(e);""", "true\n2\n")]
    [InlineData(
        """
        f, e := fopen_write("n"); fwrites(f, "long text"); fclose(f);
        f, e = fopen_write("n"); fwritei(f, 123); fclose(f);
        f, e = fopen_read("n"); s := news(char, 2);
        for _ := 1..3 { writei(fread(f, &s)); puts(s); }
        """,
        "012\n03\n1\n")]
    [InlineData(
        """
        f, e := raw_file_open_write("n"); s := "raw"; raw_file_write(f, s.data, 3); writei(raw_file_close(f)); writei(raw_file_close(f));
        f, e = raw_file_open_read("n"); space := news(char, 8);
        count, _ := raw_file_read(f, space.data, 8); raw_file_write(raw_stdout(), space.data, count);
        _, end := raw_file_read(f, space.data, 8); puti(end);
        """,
        "02raw1\n")]
    [InlineData(
        """
        format := "%d %c %d %.1f %lu %s\n"; word := "ok"; small : u8 = 200; all : u64 = -1;
        printf(&format[0], small, 'x', true, 1.25, all, &word[0]);
        """,
        "200 x 1 1.2 18446744073709551615 ok\n")]
    [InlineData(
        """
        show ::= #foreign("printf") fn(&char, f32, i8); format := "%g %d\n"; show(&format[0], 1.5, -3);
        is_digit ::= #foreign("isdigit") fn(char) bool; putb(is_digit('7'));
        root ::= #foreign("sqrt") fn(f32) f32; held := root; putf(held(2.25));
        """,
        "1.5 -3\ntrue\n1.500000\n")]
    [InlineData(
        """
        put ::= #foreign("fputs") fn(&char, &void); s := "to a handle\n"; put(&s[0], #builtin("stdout"));
        """,
        "to a handle\n")]
    public void Works_alike_at_run_time_and_compile_time(string body, string expected)
    {
        Assert.Equal(expected, Output($"main ::= fn() {{ {body} }}"));
        Assert.Equal(expected, Output($"early ::= fn() {{ {body} }} early(); main ::= fn() {{ }}"));
    }

    [Theory]
    [InlineData("i8")]
    [InlineData("i32")]
    [InlineData("int")]
    public void Qsort_is_stable_with_a_comparison_of_any_integer_type(string result)
    {
        string program = $$"""
            qsort ::= #foreign("qsort") fn(&void, int, int, fn(&[2]char, &[2]char) {{result}});
            by_first ::= fn(a, b : &[2]char) {{result}} { return a[0] - b[0] as {{result}}; }
            main ::= fn() { pairs := str_to_cstr("c1a1b1a2c2b2a3"); qsort(pairs.data, 7, 2, by_first); puts(pairs[:14]); }
            """;
        Assert.Equal("a1a2a3b1b2c1c2\n", Output(program));
    }

    [Theory]
    [InlineData("ab\n\ncdef", "0ab|0|0cde|0f|1|")]
    [InlineData("abc\n", "0abc|0|1|1|1|")]
    public void Gets_stops_at_a_newline_or_a_full_buffer(string stdin, string expected)
    {
        string program = "main ::= fn() { for _ := 1..5 { line := news(char, 3); writei(gets(&line)); writes(line); writec('|'); } }";
        Assert.Equal(expected, Output(program, stdin));
    }

    [Theory]
    [InlineData("news(int, -1);", "negative-count")]
    [InlineData("news(int, 100000000000);", "out-of-memory")]
    [InlineData("p := new(int); del(p); del(p);", "invalid-free")]
    [InlineData("n := 1; del(&n);", "invalid-free")]
    [InlineData("""s := "ab"; s.len = -1; puts(s);""", "invalid-pointer")]
    [InlineData("""f : &File; fputs(f, "x");""", "null-pointer")]
    [InlineData("""format := "%s"; printf(&format[0], 5);""", "format-argument")]
    [InlineData("""abort ::= #foreign("abort") fn(); abort();""", "abort")]
    public void A_failure_in_the_library_is_reported_at_the_call(string body, string code)
    {
        var outcome = Outcome.Of("toc", $"{Includes}\nmain ::= fn() {{\n{body}\n}}");
        var error = Assert.Single(outcome.Errors);

        Assert.Equal((Status.RuntimeError, code, "main.toc", 3), (outcome.Status, error.Code, error.Span.File?.Name, error.Span.Line));
    }

    [Theory]
    [InlineData("""fputs(&std_in, "x");""")]
    [InlineData("""s := news(char, 1); fread(&std_err, &s);""")]
    public void Using_a_file_in_the_wrong_direction_is_a_fatal_error(string body)
    {
        var outcome = Outcome.Of("toc", $"{Includes} main ::= fn() {{ {body} }}");

        Assert.Equal(1, outcome.ExitCode);
        Assert.StartsWith("Fatal error: ", outcome.Stderr, StringComparison.Ordinal);
    }

    private static string Output(string program, string stdin = "")
    {
        var outcome = Outcome.Of("toc", Includes + program, stdin: stdin);
        Assert.Empty(outcome.Errors.Select(error => error.Message));
        return outcome.Stdout;
    }
}
