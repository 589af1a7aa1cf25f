namespace Toc.Load;

/// <summary>Programs of 200 lines, each different from the one before as if someone were typing. toc's make compile-time calls.</summary>
internal static class LongPrograms
{
    /// <summary>One of the same kind with about so many bytes.</summary>
    public static Sample OfSize(int bytes, int edit, string language)
    {
        string guess = After(edit, language, lines: bytes / 20).Text;
        return After(edit, language, (int)((long)LineCount(guess) * bytes / guess.Length));
    }

    public static Sample After(int edit, string language, int lines = 200) => new(language, language switch
    {
        "toc" => Fill(
            lines,
            $$"""
            #include "std/io.toc";

            Point ::= struct { x, y : int; }
            fib ::= fn(n : int) int {
                if n < 2 { return n; }
                return fib(n - 1) + fib(n - 2);
            }
            SEED ::= fib(15) + {{edit}};

            main ::= fn() {
            """,
            part => $"    puti(walk{part}(SEED));",
            "}",
            TocPart),
        "tomo" => Fill(
            lines,
            $"struct Point(x,y:Int)\n\nfunc main()\n    seed := {edit}",
            part => $"    say(\"$(walk{part}(seed))\")",
            "",
            TomoPart),
        _ => Fill(
            lines,
            $"implementation class Main: stdio\n\nint main Array arguments\n{{\n  int seed = {edit};",
            part => $"  [[out print [self walk{part} seed]] nl];",
            "}",
            TomPart) + "\nend;",
    });

    /// <summary>A main function that calls each part, and then as many parts as it takes.</summary>
    private static string Fill(int lines, string opening, Func<int, string> call, string closing, Func<int, string> part)
    {
        int count = (int)Math.Ceiling((lines - LineCount(opening) - 1.0) / (LineCount(part(0)) + 1));
        var parts = Enumerable.Range(1, count);
        return string.Join('\n', [opening, .. parts.Select(call), closing, .. parts.Select(part)]);
    }

    private static int LineCount(string text) => text.AsSpan().Count('\n') + 1;

    private static string TocPart(int part) => $$"""

        // Walks a spiral and adds up how far it strays.
        walk{{part}} ::= fn(steps : int) int {
            at : Point;
            total := 0;
            for step := 0.,steps {
                if step % {{part + 1}} == 0 {
                    at.x += step;
                } else {
                    at.y -= {{part}};
                }
                total += at.x * at.x + at.y;
            }
            return total;
        }
        """;

    private static string TomoPart(int part) => $$"""

        # Walks a spiral and adds up how far it strays.
        func walk{{part}}(steps:Int -> Int)
            at := Point(0, 0)
            seen : @[Int]
            for step in steps
                if step mod {{part + 1}} == 0
                    at = Point(at.x + step, at.y)
                else
                    at = Point(at.x, at.y - {{part}})
                seen.insert(at.x * at.x + at.y)
            return (+: seen[]) or 0
        """;

    private static string TomPart(int part) => $$"""

        // Walks a spiral and adds up how far it strays.
        int walk{{part}} int steps
        {
          int x = 0, y = 0, total = 0, step;
          for (step = 0; step < steps; step++)
            {
              if (step % {{part + 1}} == 0)
                x += step;
              else
                y -= {{part}};
              total += x * x + y;
            }
          = total;
        }
        """;
}
