using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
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
