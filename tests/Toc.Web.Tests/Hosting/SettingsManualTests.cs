using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Toc.Web.Admission;
using Toc.Web.Edge;
using Toc.Web.Hosting;
using Toc.Web.Settings;
using Toc.Web.Snippets;

namespace Toc.Web.Tests.Hosting;

public sealed partial class SettingsManualTests
{
    [Fact]
    public void The_manual_lists_exactly_the_settings_that_are_read()
    {
        var asked = new RecordingProvider();
        using var configuration = new ConfigurationRoot([asked]);
        var settings = new SettingsReader(configuration);
        var services = new ServiceCollection();

        EdgeSettings.Read(settings);
        services.AddPlaygroundLogging(settings);
        services.AddPrograms(settings);
        services.AddSnippets(settings);

        var listed = SettingRow().Matches(File.ReadAllText(Repository.PathOf("docs/hosting.md"))).Select(row => $"Playground:{row.Value}");
        Assert.Equal(listed.Append("ConnectionStrings:Postgres").Order(), asked.Keys.Order());
    }

    [Fact]
    public void Every_default_that_the_manual_gives_as_a_number_is_the_real_one()
    {
        using var nothing = new ConfigurationRoot([]);
        var reader = new SettingsReader(nothing);
        var defaults = new object[] { reader.SandboxOptions(), reader.RequestLimits(), SnippetSettings.Read(reader) }
            .SelectMany(settings => settings.GetType().GetProperties(), (settings, each) => (each.Name, $"{each.GetValue(settings)}"))
            .ToHashSet();

        var rows = NumberRow().Matches(File.ReadAllText(Repository.PathOf("docs/hosting.md")));

        Assert.NotEmpty(rows);
        Assert.All(rows, row => Assert.Contains((row.Groups[1].Value, row.Groups[2].Value), defaults));
    }

    [GeneratedRegex(@"^\| `(\w+)` \| (\d+) \|", RegexOptions.Multiline)]
    private static partial Regex NumberRow();

    [GeneratedRegex(@"(?<=^\| `)[A-Z][A-Za-z]+(?=` \|)", RegexOptions.Multiline)]
    private static partial Regex SettingRow();

    private sealed class RecordingProvider : ConfigurationProvider
    {
        public HashSet<string> Keys { get; } = [];

        public override bool TryGet(string key, out string? value)
        {
            Keys.Add(key);
            return base.TryGet(key, out value);
        }
    }
}
