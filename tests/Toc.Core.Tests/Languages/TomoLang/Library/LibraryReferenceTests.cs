using System.Text.RegularExpressions;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Modules;

namespace Toc.Core.Tests.Languages.TomoLang.Library;

public partial class LibraryReferenceTests
{
    private static readonly Dictionary<string, string[]> OwnersBySection = new()
    {
        ["Globals"] = [Builtins.Global],
        ["Bool"] = ["Bool"],
        ["Byte"] = ["Byte"],
        ["Int"] = ["Int"],
        ["Int64, Int32, Int16 and Int8"] = ["Int64", "Int32", "Int16", "Int8"],
        ["Num and Num32"] = ["Num", "Num32"],
        ["Text"] = ["Text"],
        ["CString"] = ["CString"],
        ["Lists"] = [Builtins.List],
        ["Tables and sets"] = [Builtins.Table],
        ["Path"] = ["Path"],
    };

    [Fact]
    public void The_reference_has_the_tables_that_the_catalogue_gives() =>
        Assert.Equal(OwnersBySection.Count + 1, CheckTables("tomo-library.md", Table));

    [Fact]
    public void The_modules_reference_has_the_tables_that_their_comments_give() =>
        Assert.Equal(StandardModule.All.Count, CheckTables("tomo-modules.md", ModuleTable));

    [Fact]
    public void Every_type_has_a_section() =>
        Assert.Equal(Builtins.Owners.Order(), OwnersBySection.Values.SelectMany(owners => owners).Order());

    /// <summary>Compares the first table of each section with what it should be, and counts them.</summary>
    private static int CheckTables(string page, Func<string, string> tableOf)
    {
        var path = Repository.PathOf("docs", "languages", page);
        var current = SectionWithTable().Replace(
            File.ReadAllText(path), section => section.Groups["prose"].Value + tableOf(section.Groups["title"].Value));
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, current);
        }

        Assert.Equal(current, File.ReadAllText(path));
        return SectionWithTable().Count(current);
    }

    private static string ModuleTable(string name)
    {
        var (table, owner) = ("| Declaration | Meaning |\n| --- | --- |\n", "");
        foreach (var parts in PublicDeclaration().Matches(StandardModule.Find(name)!.File.Text).Select(match => match.Groups))
        {
            Assert.True(parts["comment"].Success, $"{parts["name"]} has no comment to show on hover.");
            var isMember = parts["indent"].Length > 0;
            owner = isMember ? owner : parts["name"].Value;
            table += $"| `{parts["type"]}{(isMember ? owner + "." : "")}{parts["name"]}{parts["list"]}` | {parts["comment"]} |\n";
        }

        return table;
    }

    private static string Table(string section) => section == "Conversions"
        ? "| To | From | Result |\n| --- | --- | --- |\n" + string.Concat(ConversionRows())
        : "| Signature | Result |\n| --- | --- |\n" + string.Concat(MemberRows(OwnersBySection[section]));

    // Types that share a section have the same rows once their own name is written T.
    private static IEnumerable<string> MemberRows(string[] owners) => owners
        .SelectMany(Builtins.MembersOf)
        .Select(member => owners.Length > 1 ? member with { Signature = member.Signature.Replace(member.Owner, "T") } : member)
        .Select(member => $"| `{member.Signature}` | {member.Description} |\n")
        .Distinct();

    private static IEnumerable<string> ConversionRows() =>
        from conversion in Builtins.Owners.SelectMany(Builtins.ConversionsTo)
        group $"`{conversion.Signature.Split(':', ',', ' ')[1]}`" by (conversion.Owner, conversion.Description) into sources
        select $"| `{sources.Key.Owner}` | {string.Join(", ", sources)} | {sources.Key.Description} |\n";

    [GeneratedRegex(
        @"^( *# (?<comment>.*)\n)?(((?<indent> *)func |(?<type>struct |enum |lang ))(?<name>[A-Za-z]\w*)(?<list>.*)"
        + @"|(?<name>[A-Za-z]\w*) :=)",
        RegexOptions.Multiline)]
    private static partial Regex PublicDeclaration();

    [GeneratedRegex(@"(?<prose>^## (?<title>.*)\n([^|\n].*\n|\n)*)(\|.*\n)+", RegexOptions.Multiline)]
    private static partial Regex SectionWithTable();
}
