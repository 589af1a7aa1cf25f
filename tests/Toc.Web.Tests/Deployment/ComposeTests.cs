using System.Diagnostics;
using System.Globalization;
using Toc.Sandbox.Pool;
using Toc.Web.Tests.Support;
using YamlDotNet.RepresentationModel;

namespace Toc.Web.Tests.Deployment;

/// <summary>Checks what Docker Compose makes of the file, which needs no Docker engine.</summary>
public sealed class ComposeTests
{
    [Fact]
    public async Task Without_a_profile_or_a_password_there_is_one_service_with_a_volume_for_its_data()
    {
        var services = await ServicesAsync(password: null);

        var (name, playground) = Assert.Single(services.Children, service => !Has(service.Value, "profiles"));
        Assert.Equal("playground", name.ToString());
        Assert.Contains("/data", playground["volumes"].ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("playground")]
    [InlineData("node")]
    [InlineData("postgres")]
    [InlineData("proxy")]
    public async Task Every_service_is_confined(string name)
    {
        var service = (await ServicesAsync("secret"))[name];

        Assert.Equal("true", service["read_only"].ToString());
        Assert.Equal("ALL", service["cap_drop"][0].ToString());
        Assert.Equal("no-new-privileges:true", service["security_opt"][0].ToString());
        Assert.Matches("^[1-9]", service["mem_limit"].ToString());
        Assert.Matches("^[1-9]", service["pids_limit"].ToString());
    }

    [Fact]
    public async Task The_container_has_room_for_the_threads_of_every_worker()
    {
        string limit = (await ServicesAsync(password: null))["playground"]["pids_limit"].ToString();

        Assert.InRange(int.Parse(limit, CultureInfo.InvariantCulture), 12 * new SandboxOptions().Workers + 100, int.MaxValue);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("a;b=c")]
    public async Task The_clusters_only_password_is_the_one_that_the_host_gives(string? password)
    {
        var services = await ServicesAsync(password);

        Assert.Equal(password ?? "", services["postgres"]["environment"]["POSTGRES_PASSWORD"].ToString());
        Assert.Equal(password ?? "", services["node"]["environment"]["PGPASSWORD"].ToString());
        Assert.Equal("2", services["node"]["deploy"]["replicas"].ToString());
        Assert.Equal(["playground", "proxy"], services.Where(each => Has(each.Value, "ports")).Select(each => $"{each.Key}").Order());
    }

    private static bool Has(YamlNode service, string key) => ((YamlMappingNode)service).Children.ContainsKey(key);

    private static async Task<YamlMappingNode> ServicesAsync(string? password)
    {
        // A copy, so that a .env in the checkout has no say.
        using var project = new TemporaryDirectory();
        File.Copy(Repository.PathOf("docker-compose.yml"), project.PathOf("docker-compose.yml"));
        string compose = Executables.Find("docker-compose", Repository.PathOf("artifacts/tools/compose/bin"));
        var command = new ProcessStartInfo(compose, ["--profile", "cluster", "config"]);
        command.Environment["POSTGRES_PASSWORD"] = password;

        var yaml = new YamlStream();
        yaml.Load(new StringReader((await command.In(project.Root).RunAsync()).Succeeded()));
        return (YamlMappingNode)yaml.Documents[0].RootNode["services"];
    }
}
