using Toc.Core.Languages.TocLang.Library.Libc;

namespace Toc.Core.Tests.Languages.TocLang.Library;

public class ScanfTests
{
    [Theory]
    [InlineData(" 12\n-7", "%ld%ld", 2, 12, -7)]
    [InlineData("0x1F 017", "%li %li", 2, 31, 15)]
    [InlineData("ff 0xA", "%lx %lx", 2, 255, 10)]
    [InlineData("12345", "%2ld%ld", 2, 12, 345)]
    [InlineData("1 2 3", "%*d %ld %zu", 2, 2, 3)]
    [InlineData("-1 -1", "%hhd %u", 2, 0xff, 0xffffffff)]
    [InlineData("5 %, x", "%ld%%, %c", 2, 5, 'x')]
    [InlineData("5 x", "%ld%c", 2, 5, ' ')]
    [InlineData("3;4", "%ld,%ld", 1, 3, 0)]
    [InlineData("3", "%ld%ld", 1, 3, 0)]
    [InlineData("-x", "%ld", 0, 0, 0)]
    [InlineData("  ", "%ld", -1, 0, 0)]
    public void Reads_integers_and_counts_what_it_stored(string text, string format, int count, long first, long second)
    {
        using var run = new LibcRun();
        long results = run.Calloc(2, 8);
        run.Push((nint)results, (nint)results + 8);

        Assert.Equal(count, CFormat.Sscanf(run.New(text), run.New(format)));
        Assert.Equal((first, second), (run.Memory.Read<long>(results), run.Memory.Read<long>(results + 8)));
    }

    [Fact]
    public void Scanf_shares_standard_input_with_getchar()
    {
        using var run = new LibcRun("0.1 -2.5e3 longword!");
        long results = run.Calloc(4, 8);
        run.Push((nint)results, (nint)results + 8, (nint)results + 16);

        Assert.Equal(3, CFormat.Scanf(run.New("%f%lg%4s")));
        Assert.Equal((0.1f, -2500.0), (run.Memory.Read<float>(results), run.Memory.Read<double>(results + 8)));
        Assert.Equal("long", run.Text(results + 16));
        Assert.Equal('w', CStdio.Getchar());
    }

    [Theory]
    [InlineData("%d", "null-pointer")]
    [InlineData("%*d %d %d", "null-pointer")]
    [InlineData("%[a-z]", "invalid-format")]
    public void A_bad_destination_or_conversion_fails(string format, string code)
    {
        using var run = new LibcRun();
        run.Push((nint)0);
        Assert.Equal(code, LibcRun.FaultOf(() => CFormat.Sscanf(run.New("1 2"), run.New(format))));
    }

    [Theory]
    [InlineData("  -42abc", 10, -42, 5)]
    [InlineData("0x1g", 0, 1, 3)]
    [InlineData("0xg", 16, 0, 1)]
    [InlineData("0778", 0, 63, 3)]
    [InlineData("Zz", 36, 1295, 2)]
    [InlineData("99999999999999999999999999999999999999999", 10, long.MaxValue, 41)]
    [InlineData("-9223372036854775809", 10, long.MinValue, 20)]
    [InlineData(" +", 10, 0, 0)]
    [InlineData("1", 37, 0, 0)]
    public void Strtol_gives_the_value_and_where_it_ends(string text, int radix, long value, int length)
    {
        using var run = new LibcRun();
        (long start, long end) = (run.New(text), run.Malloc(8));
        Assert.Equal((value, start + length), (CStdlib.Strtol(start, end, radix), run.Memory.Read<long>(end)));
    }

    [Theory]
    [InlineData(" -1.5e2x", -150, 7)]
    [InlineData(".5.", 0.5, 2)]
    [InlineData("5.e+", 5, 2)]
    [InlineData("0x1.8p1", 3, 7)]
    [InlineData("0x", 0, 1)]
    [InlineData("1e999", double.PositiveInfinity, 5)]
    [InlineData("-INFinite", double.NegativeInfinity, 4)]
    [InlineData("NaN", double.NaN, 3)]
    [InlineData("-.e1", 0, 0)]
    public void Strtod_gives_the_value_and_where_it_ends(string text, double value, int length)
    {
        using var run = new LibcRun();
        (long start, long end) = (run.New(text), run.Malloc(8));
        Assert.Equal((value, start + length), (CStdlib.Strtod(start, end), run.Memory.Read<long>(end)));
    }
}
