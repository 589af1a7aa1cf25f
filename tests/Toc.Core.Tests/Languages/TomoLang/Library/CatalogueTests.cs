using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Numbers;

namespace Toc.Core.Tests.Languages.TomoLang.Library;

public class CatalogueTests
{
    public static TheoryData<string> NamedTypes => [.. Builtins.Owners.Except([Builtins.List, Builtins.Table])];

    /// <summary>
    /// Using a function as a value binds its signature and lowers a call of its method, whose types the IR's verifier checks.
    /// </summary>
    [Theory]
    [MemberData(nameof(NamedTypes))]
    public void Every_signature_fits_its_method(string owner)
    {
        var members = Builtins.MembersOf(owner).Where(member => member.Kind != BuiltinKind.Field).ToList();
        var source = string.Concat(members.Select(member => $"say(Text({$"{owner}.{member.Name}".TrimStart('.')}))\n"));

        var outcome = Outcome.Of("tomo", source, Outcome.Unoptimized);

        Assert.Empty(outcome.Errors);
        Assert.Equal(members.Count, outcome.Stdout.Count('\n'));
    }

    [Fact]
    public void Every_conversion_between_numbers_keeps_one_as_one()
    {
        string[] numbers = ["Bool", "Int", .. NumberTypes.ByName.Keys];
        var source =
            from conversion in numbers.SelectMany(Builtins.ConversionsTo)
            let origin = conversion.Signature.Split(':', ',', ' ')[1]
            select $"assert {conversion.Owner}({origin}(yes)) == {conversion.Owner}(yes)\n";

        var outcome = Outcome.Of("tomo", string.Concat(source), Outcome.Unoptimized);

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Stderr));
        // All pairs of the nine types, except from a Num or Num32 to a Bool or Byte.
        Assert.Equal((9 * 8) - 4, source.Count());
    }
}
