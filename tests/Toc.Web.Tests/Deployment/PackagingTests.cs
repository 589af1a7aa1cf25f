using System.Diagnostics;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.RegularExpressions;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Deployment;

/// <summary>Builds what ships, in the checkout, and uses it from elsewhere.</summary>
public sealed partial class PackagingTests : IDisposable
{
    private readonly TemporaryDirectory _directory = new();

    [Fact]
    public async Task The_tool_installs_outside_the_checkout_and_needs_only_dotnet()
    {
        string packages = _directory.PathOf("packages"), tools = _directory.PathOf("tools");
        await BuildAsync("pack", "src/Toc.Web", "-c", "Release", "-o", packages);
        var install = new ProcessStartInfo("dotnet", ["tool", "install", "Toc.Playground", "--tool-path", tools, "--source", packages]);
        (await install.In(_directory.Root).RunAsync()).Succeeded();
        _directory.Write("hello.toc", Samples.Hello);

        string dotnetRoot = Path.GetFullPath("../../..", RuntimeEnvironment.GetRuntimeDirectory());
        ProcessStartInfo Tool(params string[] arguments) => Tocplay
            .Isolated(new(Path.Combine(tools, "tocplay"), arguments) { Environment = { ["PATH"] = "", ["DOTNET_ROOT"] = dotnetRoot } })
            .In(_directory.Root);

        Assert.Matches(@"^\d+\.\d+\.\d+\n$", (await Tool("--version").RunAsync()).Succeeded());
        Assert.Contains("snippets", (await Tool("--help").RunAsync()).Succeeded(), StringComparison.Ordinal);
        Assert.Equal("hello\n", (await Tool("run", "hello.toc").RunAsync()).Succeeded());
        await using var server = await PlaygroundServer.StartAsync(url => Tool("--urls", url));
        await AssertWorksAsync(server, tools);
    }

    [Fact]
    public async Task The_Dockerfiles_publish_command_gives_what_its_entry_point_and_health_check_expect()
    {
        string app = _directory.PathOf("app");
        string[] dockerfile = File.ReadAllLines(Repository.PathOf("Dockerfile"));
        string publish = dockerfile.Single(line => line.StartsWith("RUN dotnet publish", StringComparison.Ordinal));
        await BuildAsync([.. publish.Split(' ')[2..].Select(word => word == "/app" ? app : word)]);

        ProcessStartInfo Instruction(string name, string url)
        {
            string line = dockerfile.Single(line => line.StartsWith(name, StringComparison.Ordinal));
            string[] words = JsonSerializer.Deserialize<string[]>(line[line.IndexOf('[', StringComparison.Ordinal)..])!;
            var arguments = words[1..].Select(word => word == "http://127.0.0.1:8080" ? url : word.Replace("/app/", app + "/"));
            return Tocplay.Isolated(new(words[0], arguments)).With(("ASPNETCORE_URLS", url)).In(_directory.Root);
        }

        await using var server = await PlaygroundServer.StartAsync(url => Instruction("ENTRYPOINT", url), ("LogFormat", "json"));
        await AssertWorksAsync(server, app);
        (await Instruction("HEALTHCHECK", server.Address.ToString()).RunAsync()).Succeeded();
        Assert.Equal(0, await server.TerminateAsync());
        Assert.Equal(1, (await Instruction("HEALTHCHECK", server.Address.ToString()).RunAsync()).ExitCode);
    }

    [Fact]
    public async Task The_run_script_keeps_the_callers_directory_and_streams_and_builds_only_once()
    {
        _directory.Write("echo.t", Samples.TomEcho);
        var script = Tocplay.Isolated(new(Repository.PathOf("run.sh"), ["run", "echo.t", "--", "two words"])).In(_directory.Root);

        var first = await script.RunAsync("input\n");
        var second = await script.RunAsync("input\n");

        Assert.Equal((7, "two words\ninput\n"), (first.ExitCode, first.Stdout));
        Assert.Equal(new(7, "two words\ninput\n", "done\n"), second);
    }

    [Fact]
    public async Task The_run_script_names_a_missing_prerequisite_in_one_line()
    {
        Directory.CreateDirectory(_directory.PathOf("bin"));
        foreach (string program in new[] { "bash", "env", "dirname", "find", "sort", "cksum" })
        {
            File.CreateSymbolicLink(_directory.PathOf($"bin/{program}"), Executables.Find(program));
        }

        var script = new ProcessStartInfo(Repository.PathOf("run.sh")) { Environment = { ["PATH"] = _directory.PathOf("bin") } };
        var result = await script.RunAsync();

        Assert.Equal(1, result.ExitCode);
        Assert.Matches(@"^Toc Playground needs the \.NET 10 SDK.*\n$", result.Stderr);
    }

    public void Dispose() => _directory.Dispose();

    private static async Task BuildAsync(params string[] arguments)
    {
        string[] lockFiles = [.. Directory.GetDirectories(Repository.PathOf("src")).Select(project => $"{project}/packages.lock.json")];
        string[] before = [.. lockFiles.Select(File.ReadAllText)];

        (await new ProcessStartInfo("dotnet", [.. arguments, "--disable-build-servers"]).In(Repository.Root).RunAsync()).Succeeded();

        Assert.Equal(before, lockFiles.Select(File.ReadAllText));
    }

    private static async Task AssertWorksAsync(PlaygroundServer server, string directory)
    {
        await server.AssertRunsAsync();
        Assert.Equal(Samples.Hello, await server.SharedTextAsync(await server.ShareAsync(Samples.Program())));

        string script = Script().Match((await server.GetAsync("")).Body).Value;
        Assert.Equal("br", (await server.GetAsync(script, ("Accept-Encoding", "br"))).Headers["Content-Encoding"]);

        foreach (string assembly in new[] { "tocplay.dll", "Toc.Sandbox.dll", "Toc.Core.dll" })
        {
            using var image = new PEReader(File.OpenRead(Directory.GetFiles(directory, assembly, SearchOption.AllDirectories).Single()));
            Assert.True(image.PEHeaders.CorHeader!.ManagedNativeHeaderDirectory.Size > 0, $"{assembly} is not ReadyToRun.");
        }
    }

    [GeneratedRegex(@"assets/[\w.-]+\.js")]
    private static partial Regex Script();
}
