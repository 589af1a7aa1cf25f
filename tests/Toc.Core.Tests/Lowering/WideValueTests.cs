using Toc.Core.Ir.Passes;

namespace Toc.Core.Tests.Lowering;

/// <summary>Two structs of 2,049 Ints are more than the CLR can pass to one call, and so are 9,000 numbers.</summary>
public class WideValueTests
{
    private const int Fields = 2049;

    private static readonly string Types = $"struct S({Each("f§=0", Fields)})\nenum E(Small(n:Int), Wide({Each("f§=0", Fields)}))\n";

    [Theory]
    [InlineData("say(\"$(a == b) $(a != b) $(a == S(1)) $(a < b) $(a <> b) $((a _max_ b).f2048)\")", "no yes yes yes -1 2")]
    [InlineData("o : S? = a\nsay(\"$(o == a) $(o == none) $(o > b) $([a, b] == [a, b])\")", "yes no no yes")]
    [InlineData("e := E.Small(3)\nsay(\"$(E.Wide(1) == E.Wide(1)) $(e == E.Wide(3)) $(e < E.Wide()) $e\")", "yes no yes Small(3)")]
    [InlineData("t := @{a: b}\nt[b] = a\nt.set(S(), b)\nsay(\"$(t.length) $(t[a]!.f2048) $(t.get_or_set(S(7), b).f2048)\")", "3 2 2")]
    [InlineData("xs := @[b, a, b]\nxs.sort()\nxs.remove_item(b, 1)\nsay(\"$(xs[1]!.f2048) $(xs.has(b)) $(xs.counts()[b])\")", "0 yes 1")]
    [InlineData("say(\"$(\"$b\".to(12))$(\"$b\".from(-10))\")", "S(f0=1, f1=0, f2048=2)")]
    [InlineData("say(\"$(last(a, b).f2048) $(last(a, b).f2048) $(last(b, a).f2048) $(kept.f1)\")", "2 2 0 2")]
    [InlineData("f := last\ng := func(x, y:S) f(y, x)\nsay(\"$(g(b, a).f2048)\")", "2")]
    [InlineData("c := a\nc.f5 += 3\nf := func() c.f5\nc.f5 = 9\nkept.f7 = f()\nsay(\"$(a.f5) $(c.f5) $(kept.f7)\")", "0 9 3")]
    public void A_wide_Tomo_value_does_all_that_a_small_one_does(string body, string expected)
    {
        string source = $"{Types}kept := S()\nfunc last(x, y:S -> S; cached)\n    kept.f1 += 1\n    return y\n"
            + $"func main()\n    a := S(1)\n    b := S(1, f2048=2)\n    {body.Replace("\n", "\n    ")}\n";

        var outcome = Outcome.Of("tomo", source);

        Assert.Empty(outcome.Errors);
        Assert.Equal(expected + "\n", outcome.Stdout);
    }

    [Theory]
    [InlineData("func main()\n    s := S()\n    s.f1 = s.f2 + 1")]
    [InlineData("s := S()\nfunc main()\n    s.f1 = s.f2 + 1")]
    [InlineData("func main()\n    s := S()\n    f := func()\n        s.f1 = s.f2 + 1\n    f()")]
    public void A_field_of_a_wide_variable_is_reached_without_copying_the_rest(string program)
    {
        List<Ir.Op> copies = [];
        Pass record = new("record", "", (body, _) =>
        {
            copies.AddRange(body.Instructions.Where(instruction => $"{instruction.Type}" == "S").Select(instruction => instruction.Op));
            return false;
        });

        Assert.Empty(Outcome.Of("tomo", Types + program, Outcome.Optimized with { Passes = [record] }).Errors);
        Assert.Empty(copies.Except([Ir.Op.MakeStruct, Ir.Op.LoadRef]));
        Assert.InRange(copies.Count, 1, 2);
    }

    [Fact]
    public void Copying_a_wide_struct_freezes_its_lists_in_code_that_is_not_repeated()
    {
        const int Count = 100;
        int size = 0;
        Pass measure = new("measure", "", (body, _) => (size += body.InstructionCount) < 0);
        string source = $"struct S({Each("f§:[Int]=[]", Count)})\np := @S()\nq := @S()\n"
            + string.Concat(Enumerable.Repeat("(&p.f99).insert(1)\nq[] = p[]\n", Count))
            + "(&p.f99)[1] = 2\nsay(\"$(p.f99[1]!) $(q.f99[1]!) $(q.f99.length)\")";

        Assert.Equal($"2 1 {Count}\n", Outcome.Of("tomo", source, Outcome.Optimized with { Passes = [measure, .. Pass.All] }).Stdout);
        Assert.InRange(size, Count, 40 * Count);
    }

    [Fact]
    public void Types_that_lead_to_each_other_are_described_to_the_library_once()
    {
        const int Count = 50;
        HashSet<Ir.ClassType> witnesses = [];
        Pass record = new("record", "", (body, _) =>
        {
            var methods = body.Instructions.Select(instruction => instruction.Target).OfType<Ir.HostMethod>();
            witnesses.UnionWith(methods.SelectMany(method => method.TypeArguments).OfType<Ir.ClassType>());
            return false;
        });
        string source = "struct S0(x:Int)\n"
            + string.Concat(Enumerable.Range(1, Count).Select(i => $"struct S{i}(x:[S{i - 1}])\nsay(\"$(S{i}([]))\")\n"))
            + "say(\"$(S2([S1([S0(7)])]))\")";

        var outcome = Outcome.Of("tomo", source, Outcome.Optimized with { Passes = [record] });

        Assert.EndsWith($"S{Count}([])\nS2([S1([S0(7)])])\n", outcome.Stdout, StringComparison.Ordinal);
        Assert.Equal(Count + 1, witnesses.Sum(witness => witness.Fields.Count));
    }

    [Theory]
    [InlineData("toc", "#include \"std/io.toc\"; v := fn(NAMES:int) int { return p1+p8999; }; main ::= fn() { puti(v(VALUES)); }")]
    [InlineData("tomo", "func f(NAMES:Int -> Int)\n    return p1 + p8999\nsay(\"$(f(VALUES))\")")]
    [InlineData("tomo", "func f(NAMES:Int -> Int; cached)\n    return p1 + p8999\nsay(\"$(f(VALUES))\")")]
    [InlineData(
        "tom",
        "implementation class A int f (TYPES) (NAMES) { = p1 + p8999; } end; implementation class B: A int f (TYPES) (NAMES) { } end; "
        + "implementation class M: stdio int main Array v { class (A) a = A; if ([v length] > 0) a = B; "
        + "[[out print [a f (VALUES)]] nl]; } end;")]
    public void A_function_of_9000_parameters_can_be_called(string language, string frame)
    {
        const int Count = 9000;
        string source = frame.Replace("NAMES", Each("p§", Count)).Replace("VALUES", Each("§", Count))
            .Replace("TYPES", Each("int", Count));

        var outcome = Outcome.Of(language, source);

        Assert.Empty(outcome.Errors.Select(error => error.Message));
        Assert.Equal("9000\n", outcome.Stdout);
    }

    private static string Each(string text, int count) =>
        string.Join(", ", Enumerable.Range(0, count).Select(i => text.Replace("§", $"{i}")));
}
