using Toc.Core.Languages.TocLang.Library;
using Toc.Core.Languages.TocLang.Library.Libc;
using Toc.Core.Languages.TocLang.Library.Streams;
using Toc.Core.Text;

namespace Toc.Core.Tests.Languages.TocLang.Library;

public class StdioTests
{
    private static readonly long Stdin = ForeignFunctions.StandardHandle("stdin")!.Value;
    private static readonly long Stdout = ForeignFunctions.StandardHandle("stdout")!.Value;
    private static readonly long Stderr = ForeignFunctions.StandardHandle("stderr")!.Value;

    [Fact]
    public void Output_keeps_the_order_of_the_calls()
    {
        using var run = new LibcRun();
        CFormat.Printf(run.New("a"));
        CStdio.Write(1, run.New("b"), 1);
        CStdio.Fputs(run.New("!"), Stderr);
        CStdio.Fputc('c', Stdout);
        Assert.Equal(2UL, CStdio.Fwrite(run.New("defg"), 2, 2, Stdout));
        CStdio.Puts(run.New("h"));

        Assert.Equal(("abcdefgh\n", "!"), (run.Stdout, run.Stderr));
    }

    [Fact]
    public void Fgets_stops_at_a_newline_a_full_buffer_or_the_end()
    {
        using var run = new LibcRun("ab\nlonger");
        long buffer = run.New("", room: 8);
        string? Next() => CStdio.Fgets(buffer, 5, Stdin) == 0 ? null : run.Text(buffer);

        Assert.Equal(("ab\n", "long", false), (Next(), Next(), CStdio.Feof(Stdin)));
        Assert.Equal(("er", true, null), (Next(), CStdio.Feof(Stdin), Next()));
    }

    [Fact]
    public void One_large_read_gets_all_prepared_input()
    {
        using var run = new LibcRun(new string('x', 10_000));
        long buffer = run.Malloc(20_000);
        Assert.Equal((10_000, 0), (CStdio.Read(0, buffer, 20_000), CStdio.Read(0, buffer, 20_000)));
    }

    [Fact]
    public void Fread_gives_whole_items_across_several_reads()
    {
        using var run = new LibcRun(new string('x', 10_001));
        CStdio.Getchar();
        Assert.Equal(3333UL, CStdio.Fread(run.Malloc(12_000), 3, 4000, Stdin));
    }

    [Theory]
    [InlineData("w", "new")]
    [InlineData("wb", "new")]
    [InlineData("a", "old textnew")]
    [InlineData("r", "old text")]
    public void The_mode_decides_what_a_write_does_to_a_file_of_the_program(string mode, string expected)
    {
        using var run = new LibcRun(files: new SourceFile("data/a.txt", "old text"));
        (long path, long buffer) = (run.New("data/a.txt"), run.Calloc(64, 1));
        long file = CStdio.Fopen(path, run.New(mode));
        Assert.Equal(mode == "r", CStdio.Fputs(run.New("new"), file) < 0);
        CStdio.Fclose(file);

        CStdio.Read(CStdio.Open(path, OpenMode.ReadOnly), buffer, 64);
        Assert.Equal(expected, run.Text(buffer));
    }

    [Theory]
    [InlineData("missing", "r")]
    [InlineData("no/folder", "w")]
    [InlineData("", "w")]
    [InlineData("/etc/passwd", "r")]
    [InlineData("file", "x")]
    [InlineData("file", "")]
    public void What_cannot_be_opened_gives_null(string path, string mode)
    {
        using var run = new LibcRun();
        Assert.Equal(0, CStdio.Fopen(run.New(path), run.New(mode)));
    }

    [Fact]
    public void Descriptors_are_reused_lowest_first_and_run_out()
    {
        using var run = new LibcRun();
        long path = run.New("file");
        int[] opened = [.. Enumerable.Range(0, 2000).Select(_ => CStdio.Open(path, OpenMode.Create))];

        Assert.Equal((3, 1023, -1), (opened[0], opened.Max(), opened[^1]));
        Assert.Equal((0, -1, -1), (CStdio.Close(7), CStdio.Close(7), CStdio.Read(7, path, 1)));
        Assert.Equal(7, CStdio.Open(path, OpenMode.ReadOnly));
    }

    [Fact]
    public void A_write_beyond_the_limit_on_files_is_refused()
    {
        using var run = new LibcRun();
        (int file, long data) = (CStdio.Open(run.New("file"), OpenMode.Replace), run.Malloc(600));
        Assert.Equal((600, -1), (CStdio.Write(file, data, 600), CStdio.Write(file, data, 600)));
    }

    [Fact]
    public void A_closed_or_made_up_handle_fails()
    {
        using var run = new LibcRun();
        long file = CStdio.Fopen(run.New("file"), run.New("w"));
        CStdio.Fclose(file);

        Assert.All([file, 0, run.New("")], handle => Assert.Equal("invalid-file", LibcRun.FaultOf(() => CStdio.Fclose(handle))));
    }
}
