using Toc.Core.Languages.TocLang.Library.Libc;

namespace Toc.Core.Tests.Languages.TocLang.Library;

public class StringTests
{
    [Theory]
    [InlineData("abc", "abd", 3, -1)]
    [InlineData("abc", "abd", 2, 0)]
    [InlineData("ab", "a", 9, 1)]
    [InlineData("é", "z", 9, 1)]
    [InlineData("same", "same", ulong.MaxValue, 0)]
    public void Strings_compare_by_unsigned_bytes(string a, string b, ulong limit, int sign)
    {
        using var run = new LibcRun();
        Assert.Equal(sign, Math.Sign(CString.Strncmp(run.New(a), run.New(b), limit)));
    }

    [Fact]
    public void Searches_give_an_address_or_null()
    {
        using var run = new LibcRun();
        long text = run.New(new string('.', 254) + "needle");

        Assert.Equal((text + 255, text + 260, 0), (CString.Strchr(text, 'e'), CString.Strchr(text, 0), CString.Strchr(text, 'x')));
        Assert.Equal((text + 254, text), (CString.Strstr(text, run.New("needle")), CString.Strstr(text, run.New(""))));
        Assert.Equal(0, CString.Strstr(text, run.New("needles")));
    }

    [Fact]
    public void Strncpy_pads_with_zeros_and_does_not_terminate()
    {
        using var run = new LibcRun();
        long buffer = run.New("........");

        Assert.Equal("abc.....", run.Text(CString.Strncpy(buffer, run.New("abcdef"), 3)));
        Assert.Equal("x\0\0\0."u8, run.Memory.Bytes(CString.Strncpy(buffer, run.New("x"), 4), 5));
        Assert.Equal("xyz", run.Text(CString.Strcat(buffer, run.New("yz"))));
    }

    [Fact]
    public void Memmove_preserves_an_overlap_where_mem_copy_repeats_it()
    {
        using var run = new LibcRun();
        (long moved, long copied) = (run.New("abcdef"), run.New("abcdef"));
        CString.Memmove(moved + 2, moved, 4);
        StdSupport.Copy(copied + 2, copied, 4);

        Assert.Equal(("ababcd", "ababab"), (run.Text(moved), run.Text(copied)));
    }

    [Fact]
    public void A_count_of_zero_touches_nothing()
    {
        using var run = new LibcRun();
        long[] results =
        [
            CString.Memmove(0, 0, 0), CString.Memset(0, 1, 0), CString.Memcmp(0, 8, 0), CString.Strncmp(0, 8, 0), CString.Strncpy(0, 0, 0),
            CStdio.Write(1, 0, 0), CStdio.Read(0, 0, 0), (long)CStdio.Fwrite(0, 0, 5, 0), (long)CStdio.Fread(0, 5, 0, 0),
        ];
        Assert.All(results, result => Assert.Equal(0, result));
    }

    [Fact]
    public void Nothing_reaches_past_the_end_of_memory()
    {
        using var run = new LibcRun();
        long tail = CString.Memset(run.Memory.End - 8, 'x', 8);
        Action[] calls =
        [
            () => CString.Strlen(tail), () => CString.Strcmp(tail, tail), () => CString.Strchr(tail, 'y'),
            () => CString.Strstr(tail, run.New("y")), () => CString.Strcpy(tail, run.New("12345678")), () => CString.Memset(tail, 0, 9),
            () => CString.Memmove(tail, tail, -1), () => CStdio.Write(1, tail, 9), () => CStdlib.Qsort(tail, 1UL << 61, 8, 0),
        ];
        Assert.All(calls, call => Assert.Equal("invalid-pointer", LibcRun.FaultOf(call)));
    }

    [Fact]
    public void Rand_repeats_the_sequence_of_glibc()
    {
        using var run = new LibcRun();
        Assert.Equal((1804289383, 846930886), (CStdlib.Rand(), CStdlib.Rand()));
        CStdlib.Srand(42);
        Assert.Equal(71876166, CStdlib.Rand());
    }
}
