using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Tooling.Listings;

namespace Toc.Core.Tests.Engine;

/// <summary>An access to a Tomo list or a TOM array is a <c>check.index</c>, which <c>bounds</c> removes where a loop proves it.</summary>
public class IndexCheckTests
{
    [Theory]
    [InlineData("[Int]", "for i in xs.length do n += xs[i]!", false)]
    [InlineData("[Int]", "for i in xs.length do say(\"$(xs[i]!)\")", false)]
    [InlineData("[Int]", "for i in xs.length - 1 do n += xs[i + 1]! - xs[i]!", false)]
    [InlineData("[Int]", "i := xs.length\n    while i >= 1\n        n += xs[i]!\n        i -= 1", false)]
    [InlineData("[Int]", "i := 1\n    while i <= xs.length\n        n += xs[i]!\n        i += 2", false)]
    [InlineData("@[Int]", "for i in xs.length do xs[i] = xs[i]! * 2", false)]
    [InlineData("[[Int]]", "for y in xs.length\n        row := xs[y]!\n        for x in row.length do n += row[x]!", false)]
    [InlineData("[Int]", "for i in xs.length do n += xs[i + 1]!", true)]
    [InlineData("[Int]", "for i in xs.length do n += xs[i - 1]!", true)]
    [InlineData("@[Int]", "for i in xs.length\n        n += xs[i]!\n        xs.remove_at(1)", true)]
    [InlineData("@[Int]", "for i in xs.length\n        n += xs[i]!\n        xs[] = [1]", true)]
    public void In_Tomo(string type, string loop, bool stays) =>
        AssertStays(stays, "tomo", $"func f(xs:{type} -> Int)\n    n := 0\n    {loop}\n    return n\n");

    [Theory]
    [InlineData("IntArray", "for (i = 0; i < [xs length]; i++) n += xs[i];", false)]
    [InlineData("IntArray", "for (i = [xs length] - 1; i >= 0; i--) n += xs[i];", false)]
    [InlineData("IntArray", "for (i = 1; i < [xs length]; i++) n += xs[i] - xs[i - 1];", false)]
    [InlineData("IntArray", "int count = [xs length]; for (i = 0; i < count; i++) n += xs[i];", false)]
    [InlineData("MutableIntArray", "for (i = 0; i < [xs length]; i++) xs[i] = xs[i] * 2;", false)]
    [InlineData("String", "for (i = 0; i < [xs length]; i++) if (xs[i] == ' ') n++;", false)]
    [InlineData("Array", "for (i = 0; i < [xs length]; i++) [[out print xs[i]] nl];", false)]
    [InlineData("IntArray", "for (i = 0; i <= [xs length]; i++) n += xs[i];", true)]
    [InlineData("MutableIntArray", "for (i = 0; i < [xs length]; i++) { [xs removeAt 0]; n += xs[i]; }", true)]
    public void In_TOM(string type, string loop, bool stays) => AssertStays(
        stays,
        "tom",
        $"implementation class Main: stdio\nint (n) f {type} xs {{ int i; {loop} }}\n"
            + "int main Array argv { [MutableIntArray new]; }\nend;\n");

    [Theory]
    [InlineData("4", "4")]
    [InlineData("0", "0")]
    [InlineData("-4", "-4")]
    [InlineData("2^64", "18446744073709551616")]
    public void A_Tomo_error_names_the_position_as_it_was_written(string position, string shown)
    {
        var outcome = Outcome.Of("tomo", $"xs := [5, 6, 7]\nfor i in [1, -1, {position}]\n    say(\"$(xs[i]!)\")\n");

        Assert.Equal("5\n7\n", outcome.Stdout);
        Assert.Equal($"error: Index {shown} is out of range for a list of length 3.\n  at top.level (main.tm:3:12)\n", outcome.Stderr);
    }

    private static void AssertStays(bool stays, string language, string source)
    {
        var found = LanguageRegistry.Find(language)!;
        var compilation = new Compilation(found, [new("main" + found.Extension, source)], new MemoryConsole(), Outcome.Optimized);
        var stages = new IrListing().Ask(compilation)?.ToList();
        Assert.True(stages is not null, string.Join('\n', compilation.Build().Diagnostics) + compilation.Build().InternalError);
        bool HasCheck(int stage) => stages[stage].Functions![0].Blocks.Any(block => block.Lines.Any(line => line.Op == "check.index"));
        int bounds = stages.FindIndex(stage => stage.Pass == "bounds");

        Assert.True(HasCheck(bounds - 1));
        Assert.Equal(stays, HasCheck(bounds));
    }
}
