using System.Numerics;

namespace Toc.Core.Tests.Engine;

public class NarrowingTests
{
    [Fact]
    public void Arithmetic_is_exact_at_every_edge_of_a_word()
    {
        BigInteger[] edges =
        [
            .. from bits in (int[])[0, 2, 31, 32, 59, 60, 61, 62, 63]
               from sign in (int[])[1, -1]
               from offset in (int[])[0, -1]
               select (sign * BigInteger.Pow(2, bits)) + offset,
        ];
        static BigInteger Modulo(BigInteger x, BigInteger y) => ((x % y) + BigInteger.Abs(y)) % y;
        (string Source, Func<BigInteger, BigInteger, BigInteger> Value)[] cases =
        [
            ("x * 3 + y + x + y * 4 - x", (x, y) => (x * 3) + (y * 5)),
            ("x * y + x * 3 + y + y", (x, y) => (x * y) + (x * 3) + y + y),
            ("-(x * -8) - (y << 2)", (x, y) => (x * 8) - (y * 4)),
            ("(x * 4 or y) + (x * 4 and y) - (x >> 3)", (x, y) => (x * 4) + y - (x >> 3)),
            ("x mod (y or 1) + x / (y or 1) * (y or 1)", (x, _) => x),
            ("x mod (y or 1) + x mod 8 + x mod1 7", (x, y) => Modulo(x, y | 1) + Modulo(x, 8) + Modulo(x - 1, 7) + 1),
            ("(x * 2) _max_ y", (x, y) => BigInteger.Max(x * 2, y)),
        ];
        foreach (var (source, value) in cases)
        {
            // Recursion has it narrowed and keeps it from being inlined, so that one overflow does not hide the next.
            var outcome = Outcome.Of("tomo", $$"""
                func f(x,y,n:Int -> Int)
                    return f(x, y, n + 1) if n < 1
                    return {{source}}
                edges := [{{string.Join(", ", edges)}}]
                for x in edges
                    for y in edges
                        say("$(f(x, y, 0))")
                """);

            Assert.Equal(string.Concat(edges.SelectMany(x => edges.Select(y => $"{value(x, y)}\n"))), outcome.Stdout);
        }
    }

    [Fact]
    public void A_recursion_that_resumes_at_every_level_goes_as_deep_as_promised()
    {
        var outcome = Outcome.Of("tomo", """
            func down(n,big:Int -> Int)
                return big if n == 0
                return down(n - 1, big + n) - n
            say("$(down(10_000, 2^70) - 2^70)")
            """);

        Assert.Equal("0\n", outcome.Stdout);
    }

    [Fact]
    public void A_fault_after_resuming_has_the_same_call_stack()
    {
        const string Source = """
            func grow(x,n:Int -> Int)
                for i in n
                    x = x * x / (n - i)
                return x
            func main()
                say("$(grow(1000, 9))")
            """;

        Assert.Equal("error: Division by zero.\n  at grow (main.tm:3:13)\n  at main (main.tm:6:12)\n", Outcome.Of("tomo", Source).Stderr);
    }
}
