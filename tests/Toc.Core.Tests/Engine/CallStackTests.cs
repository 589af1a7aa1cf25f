namespace Toc.Core.Tests.Engine;

public class CallStackTests
{
    [Theory]
    [InlineData("toc", """
        #include "std/io.toc";
        fail ::= fn(n : int) int { return 1 / n; }
        apply ::= fn(f : &fn(int) int, n : int) int {
            puti(n);
            if n > 0 { return apply(f, n - 1) + 1; }
            r := (*f)(n);
            return r + 1;
        }
        main ::= fn() { f := fail; puti(apply(&f, 1)); }
        """, new[] { 2, 6, 5, 9 })]
    [InlineData("tomo", """
        func apply(f:func(n:Int -> Int), n:Int -> Int)
            say("$n")
            return apply(f, n - 1) + 1 if n > 0
            r := f(n)
            return r + 1
        func main()
            say("$(apply(func(n:Int) 1 / n, 1))")
        """, new[] { 7, 4, 3, 7 })]
    [InlineData("tom", """
        implementation class A: State, stdio
        int main Array argv { [[out print [[B new] down 1]] nl]; }
        end;
        implementation instance A
        int fail int n { = n; }
        int down int n {
          if (n > 0) return [self down n - 1] + 1;
          int r = [self fail n];
          = r + 1; }
        end;
        implementation class B: A end;
        implementation instance B int fail int n { = 1 / n; } end;
        """, new[] { 12, 8, 7, 2 })]
    public void Names_the_line_of_every_call_direct_or_not(string language, string source, int[] lines) => Assert.All(
        [Outcome.Optimized, Outcome.Unoptimized],
        options => Assert.Equal(lines, Outcome.Of(language, source, options).Errors.Single().Related.Select(frame => frame.Span.Line)));
}
