using System.Text.RegularExpressions;

namespace Toc.Core.Tests;

public partial class LayeringTests
{
    private static readonly string Core = Repository.PathOf("src", "Toc.Core");

    private static IEnumerable<(string Path, string Text)> Sources =>
        from path in Directory.EnumerateFiles(Core, "*.cs", SearchOption.AllDirectories)
        let relative = Path.GetRelativePath(Core, path)
        where !relative.StartsWith("obj", StringComparison.Ordinal)
        select (relative, File.ReadAllText(path));

    [Fact]
    public void Only_the_registry_names_a_language_outside_its_folder()
    {
        var mentions = Sources.Where(
            source => LanguageFolder().Matches(source.Text).Any(name => !source.Path.Contains(name.Value, StringComparison.Ordinal)));

        Assert.Equal([Path.Combine("Languages", "LanguageRegistry.cs")], mentions.Select(source => source.Path));
    }

    [Fact]
    public void Every_language_has_the_same_folders() => Assert.All(
        Directory.GetDirectories(Path.Combine(Core, "Languages")),
        language => Assert.Equal(
            ["Binding", "Library", "Lowering", "Syntax"], Directory.GetDirectories(language).Select(Path.GetFileName).Order()));

    [Fact]
    public void The_core_uses_no_console_JSON_or_network() => Assert.DoesNotContain(
        typeof(Compilation).Assembly.GetReferencedAssemblies(),
        reference => OutsideWorld().IsMatch(reference.Name!));

    [GeneratedRegex(@"\b(Toc|Tomo|Tom)Lang\b")]
    private static partial Regex LanguageFolder();

    [GeneratedRegex(@"Console|Json|\.Net\b|AspNetCore|Process")]
    private static partial Regex OutsideWorld();
}
