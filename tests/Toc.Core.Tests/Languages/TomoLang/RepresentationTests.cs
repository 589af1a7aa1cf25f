using Toc.Core.Diagnostics;

namespace Toc.Core.Tests.Languages.TomoLang;

/// <summary>What a program does must not depend on which of its shortcuts the compiler or the library takes.</summary>
public class RepresentationTests
{
    [Theory]
    [InlineData("pass")]
    [InlineData("_ := &(@Holder(1, [2])).items")]
    [InlineData("_ := &(@Holder(1, [2])).number")]
    public void A_pointer_is_the_same_whether_or_not_its_type_has_pointers_to_fields(string pointing) => AssertPrints(
        "yes no 7 none\n@[4, 8, 6]\n@7 yes no\n",
        $$"""
        struct Holder(number:Int, items:[Int])
        func bump(n:&Int?)
            if n
                n[] += 2
        func main()
            {{pointing}}
            a := @5
            b := @5
            some : @Int? = a
            nothing : @Int? = none
            bump(some)
            bump(nothing)
            names := {a: 7}
            say("$(a == some!) $(a == b) $(names[a]) $(names[b])")
            xs := @[1, 2]
            xs.insert(3)
            xs[1] = 2
            xs[2] = 4
            for &x in xs
                x[] *= 2
            say("$xs")
            twice := [a, a]
            bytes : [Byte] = twice
            read : [@Int] = bytes
            say("$(read[1]!) $(read[1]! == read[2]!) $(read[1]! == a)")
        """);

    [Fact]
    public void A_large_argument_is_a_snapshot_although_its_fields_are_read_late() => AssertPrints("3 9\n", """
        struct Triple(a,b,c:Int)
        func sum(t:Triple, origin:@Triple, depth:Int -> Int)
            return t.a if depth == 0
            origin.b = 9
            return sum(t, origin, depth - 1) + t.b
        p := @Triple(1, 2, 3)
        say("$(sum(p[], p, 1)) $(p.b)")
        """);

    [Fact]
    public void An_inlined_iterator_starts_afresh_and_outgrows_a_word() => AssertPrints("1208925819615728686333952 3\n", """
        func powers(base,left:Int -> func(->Int?))
            value := 1
            return func(->Int?)
                return none if left == 0
                left -= 1
                value *= base
                return value
        func main()
            total := 0
            count := 0
            for times in 2
                for power in powers(2^40, times)
                    total = total _max_ (power + (if times == 2 then 2^40 else 0))
                    count += 1
            say("$total $count")
        """);

    [Theory]
    [InlineData("4, 1")]
    [InlineData("4, 2")]
    public void A_fault_in_or_below_an_inlined_base_case_has_the_same_call_stack(string arguments)
    {
        string source = $$"""
            func walk(n,bad:Int -> Int)
                return 6 / (n - bad) if n < 2
                total := 0
                for i in 2
                    total += walk(n - 1, bad) + walk(n - 2, bad)
                return total / (n - bad)
            say("$(walk({{arguments}}))")
            """;
        var plain = Outcome.Of("tomo", source, Outcome.Unoptimized);

        Assert.Equal(Status.RuntimeError, plain.Status);
        Assert.Equal(plain.Stderr, Outcome.Of("tomo", source).Stderr);
    }

    [Fact]
    public void Words_are_sorted_and_heaped_as_a_comparison_would_have_them() => AssertPrints("0\n", """
        struct Entry(a,b,c:Int)
        func main()
            seed := 1
            wrong := 0
            for scale in [1, -2^20, 2^61 - 1, 2^62]
                numbers : @[Int]
                plain : @[Entry]
                compared : @[Entry]
                by := func(x,y:&Entry) x[] <> y[]
                for i in 300
                    seed = seed * 48271 mod 2147483647
                    numbers.insert((seed mod 7 - 3) * scale + seed mod 1000)
                    entry := Entry(seed mod 3, (seed mod 41 / 20) * scale, seed mod 5)
                    plain.heap_push(entry)
                    compared.heap_push(entry, by=by)
                    if i mod 3 == 0 and plain.heap_pop() != compared.heap_pop(by=by)
                        wrong += 1
                    if plain[] != compared[]
                        wrong += 1
                    if i mod 30 == 0 and numbers.sorted() != numbers.sorted(by=func(x,y:&Int) x[] <> y[])
                        wrong += 1
            say("$wrong")
        """);

    private static void AssertPrints(string expected, string source)
    {
        foreach (var options in (CompileOptions[])[Outcome.Unoptimized, Outcome.Optimized])
        {
            var outcome = Outcome.Of("tomo", source, options);
            Assert.Equal(expected, outcome.Stdout + outcome.Stderr + string.Concat(outcome.Errors));
        }
    }
}
