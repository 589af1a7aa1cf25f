using System.Text.RegularExpressions;

namespace Toc.Core.Tests;

public partial class LayeringTests
{
    /// <summary>
    /// Each folder may use those after its arrow, and whatever they may use. It stands for the folders below it too, unless they
    /// have a row. X is any one language, and the full stop is the project's root.
    /// </summary>
    private const string Arrows = """
        Text        ->
        Diagnostics -> Text
        Binding     -> Diagnostics
        Syntax      -> Diagnostics
        Semantics   -> Syntax
        Formatting  -> Syntax
        Runtime     -> Diagnostics
        Ir          -> Runtime
        Numerics    -> Ir
        Ir/Passes   -> Ir Syntax
        Lowering    -> Ir Syntax
        Emit/Il     -> Ir
        Emit        -> Emit/Il Ir/Passes
        Inspection  -> Emit
        Languages   -> Inspection Semantics Formatting
        X/Syntax    -> Syntax
        X/Library   -> Numerics
        X/Binding   -> X/Syntax X/Library Binding Languages
        X/Lowering  -> X/Binding Lowering
        X/Formatting -> X/Syntax Formatting
        X/Inspection -> X/Lowering
        X           -> X/Inspection X/Formatting
        .           -> Languages
        Debugging/Probes -> Ir/Passes
        Debugging   -> . Debugging/Probes
        Tooling     -> Debugging
        """;

    private static readonly string Core = Repository.PathOf("src", "Toc.Core");

    private static readonly Dictionary<string, string[]> Rows = Arrows.Split('\n')
        .Select(row => row.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        .ToDictionary(words => words[0], words => words[2..]);

    /// <summary>The sources show what is imported; the assembly also shows what needs no import, such as a parent folder's types.</summary>
    private static IEnumerable<Import> Imports =>
        Layering.ImportsOf("Toc.Core").Concat(TypeUses.In(typeof(Compilation).Assembly)).Distinct();

    [Fact]
    public void The_arrows_form_no_circle() => Assert.All(Rows, row => Assert.DoesNotContain(row.Key, Below(row.Key)));

    [Fact]
    public void Every_use_of_another_folder_follows_the_arrows()
    {
        string wrong = string.Join('\n', Imports.Where(import => !IsAllowed(import)));

        Assert.True(wrong == "", wrong);
    }

    [Theory]
    [InlineData("Languages/TomLang/Library", "Languages/TomLang/Binding/Model")]
    [InlineData("Languages/TocLang/Binding", "Languages/TocLang/Lowering")]
    [InlineData("Languages/TomoLang/Syntax", "Languages/TomoLang/Library/Texts")]
    [InlineData("Languages/TomoLang/Binding", "Languages/TomLang/Syntax")]
    [InlineData("Languages", "Languages/TocLang")]
    [InlineData("Emit/Il", "Tooling")]
    [InlineData("Emit/Il", "Emit")]
    [InlineData("Unlisted", "Text")]
    public void A_wrong_arrow_is_refused(string from, string to) => Assert.False(IsAllowed(new("File.cs", from, to)));

    [Fact]
    public void A_use_that_needs_no_import_is_seen() =>
        Assert.Contains(new Import("Inlining", "Ir/Passes", "Ir"), TypeUses.In(typeof(Compilation).Assembly));

    [Fact]
    public void A_namespace_is_its_folder() => Assert.Empty(
        from path in Directory.EnumerateFiles(Core, "*.cs", SearchOption.AllDirectories)
        let folder = Path.GetRelativePath(Repository.PathOf("src"), Path.GetDirectoryName(path)!).Replace(Path.DirectorySeparatorChar, '.')
        let declared = Namespace().Match(File.ReadAllText(path)).Groups[1].Value

        // The runtime knows this attribute by its full name.
        where folder.Split('.') is not [_, _, "bin" or "obj", ..] && Path.GetFileName(path) != "IgnoresAccessChecksToAttribute.cs"
        where declared != folder
        select path);

    [Fact]
    public void Every_language_has_the_same_folders() => Assert.All(Directory.GetDirectories(Path.Combine(Core, "Languages")), language =>
    {
        Assert.Equal(["Binding", "Formatting", "Inspection", "Library", "Lowering", "Syntax"], FoldersOf(language));
        var binding = FoldersOf(Path.Combine(language, "Binding")).ToHashSet();
        Assert.Superset(new HashSet<string> { "Diagnostics", "Help", "Model", "Traps" }, binding);
    });

    [Fact]
    public void The_core_uses_no_console_JSON_or_network() => Assert.DoesNotContain(
        typeof(Compilation).Assembly.GetReferencedAssemblies(),
        reference => OutsideWorld().IsMatch(reference.Name!));

    private static IEnumerable<string> FoldersOf(string parent) =>
        Directory.GetDirectories(parent).Select(folder => Path.GetFileName(folder)).Order();

    private static bool IsAllowed(Import import)
    {
        string target = Language().Match(import.To).Value;
        if (target != "" && target != Language().Match(import.From).Value)
        {
            return Path.GetFileNameWithoutExtension(import.File) == "LanguageRegistry" && target == import.To;
        }

        return (RowOf(import.From), RowOf(import.To)) is ({ } from, { } to) && (from == to || Below(from).Contains(to));
    }

    private static string? RowOf(string folder)
    {
        string path = $"{(folder == "" ? "." : Language().Replace(folder, "X"))}/";
        return Rows.Keys.Where(row => path.StartsWith($"{row}/", StringComparison.Ordinal)).MaxBy(row => row.Length);
    }

    private static HashSet<string> Below(string row)
    {
        HashSet<string> reached = [];
        Stack<string> pending = new([row]);
        while (pending.TryPop(out string? next))
        {
            Rows[next].Where(reached.Add).ToList().ForEach(pending.Push);
        }

        return reached;
    }

    [GeneratedRegex(@"^Languages/\w+Lang")]
    private static partial Regex Language();

    [GeneratedRegex(@"^namespace ([\w.]+)", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"Console|Json|\.Net\b|AspNetCore|Process")]
    private static partial Regex OutsideWorld();
}
