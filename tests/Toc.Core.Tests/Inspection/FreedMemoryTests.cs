using Toc.Core.Diagnostics;

namespace Toc.Core.Tests.Inspection;

public class FreedMemoryTests
{
    private const string Prelude = """
        #include "std/io.toc"; #include "std/mem.toc"; Point ::= struct { x, y : int; }
        strlen ::= #foreign("strlen") fn(&char) u64; realloc ::= #foreign("realloc") fn(&void, u64) &void;

        """;

    [Theory]
    [InlineData("old := new(int);", "del(old);", "fresh := new(int); puti(*old);")]
    [InlineData("old := new(Point);", "del(old);", "old.y = 1;")]
    [InlineData("old := new(Point);", "del(old);", "copy := *old;")]
    [InlineData("old := news(char, 4);", "dels(old);", "strlen(&old[0]);")]
    [InlineData("old := news(int, 2000000);", "dels(old);", "for item := old[1999999:] { }")]
    [InlineData("old := new(int);", "realloc(old, 4000);", "*old = 1;")]
    public void A_use_after_free_names_the_line_that_freed(string allocation, string release, string use)
    {
        using var paused = Run($"{allocation}\n{release}\n{use}");

        var error = Assert.Single(paused.Session.Result.Diagnostics, found => found.Severity == Severity.Error);
        Assert.Equal(("use-after-free", 5), (error.Code, error.Span.Line));
        Assert.Equal("Use after free: this memory was freed on line 4 of main.toc.", error.Message);
    }

    [Theory]
    [InlineData("del(old);")]
    [InlineData("realloc(old, 8);")]
    public void So_does_a_second_free(string again)
    {
        using var paused = Run($"old := new(int);\ndel(old);\nfresh := new(int); {again}");

        Assert.Equal("Double free: this memory was freed on line 4 of main.toc.", Assert.Single(paused.Session.Result.Diagnostics).Message);
    }

    [Fact]
    public void An_ordinary_run_does_not_check() =>
        Assert.Equal("9\n", Outcome.Of("toc", Program("old := new(int); del(old); fresh := new(int); *fresh = 9; puti(*old);")).Stdout);

    [Fact]
    public void What_is_held_back_leaves_a_program_all_of_its_memory()
    {
        const string Body = """
            fill ::= fn(size : int) count := 0 {
                last : &&void;
                while true {
                    block := calloc(1, size as u64) as &&void;
                    if block == null { break; }
                    *block = last; last = block; count += 1;
                }
                while last != null { next := *last as &&void; free(last); last = next; }
            }
            for round := 1..3 { puti(fill(4096)); puti(fill(1048576)); }
            """;
        var options = Outcome.Optimized with { Limits = Outcome.Optimized.Limits with { MemoryBytes = 16 << 20 } };
        using var paused = new Paused("toc", Program(Body + "\nreturn;"), options);

        Assert.Equal(Status.Ok, paused.Session.Result.Status);
        Assert.Equal(Outcome.Of("toc", Program(Body), options).Stdout, paused.Stdout);
    }

    private static string Program(string body) => $"{Prelude}main ::= fn() {{ {body} }}";

    private static Paused Run(string body) => new("toc", Program(body));
}
