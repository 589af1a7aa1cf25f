namespace Toc.Core.Tests.Languages.TomoLang;

public class NamespaceConstantTests
{
    [Theory]
    [InlineData("enum E(A, B(n:Int))\n    X := [A, B(2)]", "[A, B(2)]")]
    [InlineData("struct E()\n    _N := 2\n    X := _N * 3", "6")]
    [InlineData("struct E()\n    func two(-> Int)\n        return 2\n    X := [two() + i for i in 2]", "[3, 4]")]
    [InlineData("struct E()\n    N := 2\n    F := func() N\n    X := F()", "2")]
    [InlineData("N := 1\nstruct E()\n    N := 2\n    X := N", "1")]
    public void An_initialiser_names_tags_and_earlier_members_bare(string definition, string value)
    {
        var outcome = Outcome.Of("tomo", definition + "\nsay(\"$(E.X)\")");

        Assert.Equal(value + "\n", outcome.Stdout + string.Concat(outcome.Errors.Select(error => error.Message)));
    }

    [Theory]
    [InlineData("struct E()\n    X := N\n    N := 2", "undeclared-name")]
    [InlineData("struct E()\n    N := 2\n    func f(-> Int)\n        return N", "undeclared-name")]
    [InlineData("struct E()\n    N := N + 1", "used-before-declaration")]
    public void Later_members_and_functions_need_the_prefix(string source, string code) =>
        Assert.Equal(code, Assert.Single(Outcome.Of("tomo", source).Errors).Code);
}
