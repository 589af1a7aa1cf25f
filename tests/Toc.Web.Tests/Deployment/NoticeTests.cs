using System.Text.Json;

namespace Toc.Web.Tests.Deployment;

/// <summary>What ships carries the notices of what it holds.</summary>
public class NoticeTests
{
    private static readonly string Shipped = Path.GetDirectoryName(Tocplay.Assembly)!;

    [Fact]
    public void The_tool_names_every_package_that_it_depends_on()
    {
        using var locked = JsonDocument.Parse(File.ReadAllText(Repository.PathOf("src", "Toc.Web", "packages.lock.json")));
        var packages = locked.RootElement.GetProperty("dependencies").GetProperty("net10.0").EnumerateObject()
            .Where(package => package.Value.GetProperty("type").GetString() != "Project");
        var named = File.ReadAllText(Path.Combine(Shipped, "THIRD-PARTY-NOTICES.txt")).Split(' ', '\n').Select(word => word.Trim(',', '.'));

        Assert.Empty(packages.Select(package => package.Name).Except(named));
        Assert.True(File.Exists(Path.Combine(Shipped, "UNICODE-LICENSE.txt")));
    }

    [Fact]
    public void The_page_links_to_the_licence_of_every_package_that_it_depends_on()
    {
        using var manifest = JsonDocument.Parse(File.ReadAllText(Repository.PathOf("wwwroot", "package.json")));
        string page = Path.Combine(Shipped, "wwwroot");
        string link = File.ReadAllText(Path.Combine(page, "index.html")).Split("rel=\"license\" href=\"")[1].Split('"')[0];
        string notices = File.ReadAllText(Path.Combine(page, link));

        Assert.All(
            manifest.RootElement.GetProperty("dependencies").EnumerateObject(),
            package => Assert.Contains($"\n{package.Name} {package.Value} (", notices, StringComparison.Ordinal));
    }
}
