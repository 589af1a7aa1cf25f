using System.Globalization;
using Toc.Core.Runtime;

namespace Toc.Core.Tests.Inspection;

public class SeedTests
{
    private const string Clock = """
        #include "std/io.toc";
        time ::= #foreign("time") fn(&void) int; clock ::= #foreign("clock") fn() int; usleep ::= #foreign("usleep") fn(u32) i32;

        """;

    public static TheoryData<string, string> Chancy => new()
    {
        { "toc", Clock + "main ::= fn() { puti(time(null)); return; }" },
        { "tomo", "use random\nsay(\"$(random.int64())\")\npass" },
        { "tomo", "use time\nsay(\"$(Time.now())\")\npass" },
        { "tomo", "say(\"$([n for n in 30].shuffled()) $([n for n in 99].sample(9))\")\npass" },
        { "tomo", "say(\"$((/tmp/XXXXXX).unique_directory())\")\npass" },
        { "tomo", "say(\"$((./main.tm).modified())\")\npass" },
        {
            "tomo",
            "func f(n:Int; cache_size=3)\n    say(\"$n\", newline=no)\nfor n in 300\n    f(n mod 5)\npass"
        },
        { "tom", "[[State new] hash]" },
    };

    [Theory]
    [MemberData(nameof(Chancy))]
    public void A_seed_fixes_a_run_with_and_without_the_debugger(string language, string source)
    {
        string output = Outcome.Of(language, source, Seeded(7)).Stdout;
        using var paused = new Paused(language, source, Seeded(7));

        Assert.Equal(output, Outcome.Of(language, source, Seeded(7) with { Optimize = false }).Stdout);
        Assert.Equal(output, paused.Stdout);
        Assert.NotEqual(output, Outcome.Of(language, source, Seeded(8)).Stdout);
    }

    [Fact]
    public void Under_the_debugger_steps_and_sleep_move_the_clock_and_take_no_time()
    {
        using var paused = new Paused("toc", Clock + """
            main ::= fn() {
                first := time(null);
                clock();
                for i := 1..1000 { }
                busy := clock();
                for i := 1..24 { usleep(3600000000); }
                day := time(null) - first;
                return; // <- here
            }
            """, Seeded(60));

        Assert.Equal("first: int = 1767225660\nbusy: int = 100\nday: int = 86400", paused.Variables);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3600)]
    public void A_run_that_nobody_seeded_sees_the_real_time_however_long_it_waited(int secondsWaited)
    {
        long before = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        var seed = Seed.Fresh();
        var options = Outcome.Optimized with { Seed = seed with { Value = seed.Value - secondsWaited } };

        string seen = Outcome.Of("toc", Clock + "main ::= fn() { puti(time(null)); }", options).Stdout;

        Assert.InRange(long.Parse(seen, CultureInfo.InvariantCulture), before, DateTimeOffset.UtcNow.ToUnixTimeSeconds());
    }

    [Fact]
    public void A_fresh_seed_tells_when_it_was_made_and_fits_a_JavaScript_number()
    {
        var (before, seed, after) = (DateTime.UtcNow, Seed.Fresh(), DateTime.UtcNow);

        Assert.InRange(seed.Moment(), before.AddMicroseconds(-1), after);
        Assert.InRange(seed.Value, 0, Seed.Largest);
    }

    private static CompileOptions Seeded(long seed) => Outcome.Optimized with { Seed = new(seed) };
}
