using Toc.Core.Diagnostics;
using Toc.Core.Languages.TocLang.Library.Libc;
using Toc.Core.Runtime;

namespace Toc.Core.Tests.Languages.TocLang.Library;

public class PrintfTests
{
    [Theory]
    [InlineData("%d|%i|%u", "-5|7|4294967295", -5, 7, -1)]
    [InlineData("%d|%ld|%lld|%zu", "1|4294967297|-1|18446744073709551615", 4294967297, 4294967297, -1, -1)]
    [InlineData("%hhd|%hhu|%hd|%hx", "-56|200|-32768|ffff", 200, -56, 32768, -1)]
    [InlineData("%ld", "-9223372036854775808", long.MinValue)]
    [InlineData("%5d|%-5d|%05d|%-05d|", "  -42|-42  |-0042|-42  |", -42, -42, -42, -42)]
    [InlineData("%+d|% d|%+ d|%+u", "+1| 1|+1|1", 1, 1, 1, 1)]
    [InlineData("%.3d|%06.3d|%.0d|%+.d", "007|   007||+", 7, 7, 0, 0)]
    [InlineData("%#x|%#X|%#x|%#06x", "0xff|0XFF|0|0x00ff", 255, 255, 0, 255)]
    [InlineData("%o|%#o|%#o|%#.0o|%#.3o", "10|010|0|0|010", 8, 8, 0, 0, 8)]
    [InlineData("%*d|%*d|%.*d|%.*d", "  1|1  |01|1", 3, 1, -3, 1, 2, 1, -2, 1)]
    [InlineData("%c|%3c|%-3c|100%%", "A|  B|C  |100%", 65, 66, 256 + 67)]
    [InlineData("%s|%5s|%-5s|%.2s|%05s", "é|   ab|ab   |ab|   ab", "é", "ab", "ab", "abc", "ab")]
    [InlineData("%.0f|%.0f|%.0f|%.2f|%.2f", "0|2|2|0.12|0.38", 0.5, 1.5, 2.5, 0.125, 0.375)]
    [InlineData("%.2f|%.1f|%.1f|%.0f", "2.67|0.1|10.0|1", 2.675, 0.05, 9.96, 0.51)]
    [InlineData("%.25f|%f", "0.1000000000000000055511151|99999999999999991611392.000000", 0.1, 1e23)]
    [InlineData("%f|%.2f|%#.0f|%08.2f|%+.1lf", "-0.000000|0.00|3.|-0001.50|+1.0", -0.0, 1e-9, 3.0, -1.5, 1.0)]
    [InlineData("%e|%.0e|%.1E|%e|%.2e", "0.000000e+00|2e+01|1.0E+03|4.940656e-324|1.00e+100", 0.0, 25.0, 999.0, double.Epsilon, 1e100)]
    [InlineData("%g|%g|%g|%g|%g|%g", "100000|1e+06|0.0001|1e-05|0|1.5", 1e5, 999999.5, 1e-4, 1e-5, 0.0, 1.5)]
    [InlineData("%#g|%#g|%.0g|%G|%.17g", "1.00000|0.00000|2|1E-10|0.10000000000000001", 1.0, 0.0, 2.5, 1e-10, 0.1)]
    [InlineData("%f|%06f|%+E|%g", "inf|  -inf|+INF|nan", double.PositiveInfinity, double.NegativeInfinity, 1 / 0.0, double.NaN)]
    [InlineData("spare arguments are ignored", "spare arguments are ignored", 1, 2.0)]
    public void Formats_as_C_does(string format, string expected, params object[] arguments)
    {
        using var run = new LibcRun();
        run.Push(arguments);

        int length = CFormat.Printf(run.New(format));

        Assert.Equal(expected, run.Stdout);
        Assert.Equal(CString.Strlen(run.New(expected)), length);
    }

    [Fact]
    public void Pointers_are_hexadecimal_and_null_has_a_name()
    {
        using var run = new LibcRun();
        run.Push((nint)0xbeef, (nint)0, (nint)0, (nint)0);
        CFormat.Printf(run.New("%p|%6p|%s|%.3s"));
        Assert.Equal("0xbeef| (nil)|(null)|", run.Stdout);
    }

    [Theory]
    [InlineData("%d %d", "format-argument", 1)]
    [InlineData("%d", "format-argument", 1.0)]
    [InlineData("%f", "format-argument", 1)]
    [InlineData("%s", "format-argument", 1)]
    [InlineData("%*d", "format-argument", "wide", 1)]
    [InlineData("%n", "invalid-format", "count")]
    [InlineData("%ls", "invalid-format", "wide")]
    [InlineData("%5l", "invalid-format", 1)]
    public void A_format_that_does_not_fit_its_arguments_fails(string format, string code, params object[] arguments)
    {
        using var run = new LibcRun();
        run.Push(arguments);
        Assert.Equal(code, LibcRun.FaultOf(() => CFormat.Printf(run.New(format))));
    }

    [Fact]
    public void A_failed_call_leaves_no_arguments_for_the_next()
    {
        using var run = new LibcRun();
        run.Push(1);
        Assert.Equal("invalid-file", LibcRun.FaultOf(() => CFormat.Fprintf(0, run.New("%d"))));

        run.Push(2);
        CFormat.Printf(run.New("%d"));
        Assert.Equal("2", run.Stdout);
    }

    [Theory]
    [InlineData(0, "untouched")]
    [InlineData(1, "")]
    [InlineData(5, "  12")]
    [InlineData(8, "  12345")]
    public void Snprintf_cuts_the_text_but_gives_its_whole_length(ulong size, string expected)
    {
        using var run = new LibcRun();
        long buffer = run.New("untouched");
        run.Push(12345);

        Assert.Equal(7, CFormat.Snprintf(buffer, size, run.New("%7d")));
        Assert.Equal(expected, run.Text(buffer));
    }

    [Fact]
    public void Sprintf_stops_at_the_end_of_memory()
    {
        using var run = new LibcRun();
        run.Push(1);
        Assert.Equal("invalid-pointer", LibcRun.FaultOf(() => CFormat.Sprintf(run.New(""), run.New("%99999999d"))));
    }

    [Fact]
    public void A_huge_field_meets_the_output_limit()
    {
        using var run = new LibcRun();
        run.Push(1.0);
        Assert.Equal(Status.OutputLimit, Assert.Throws<FaultException>(() => CFormat.Printf(run.New("%.99999999999f"))).Status);
    }
}
