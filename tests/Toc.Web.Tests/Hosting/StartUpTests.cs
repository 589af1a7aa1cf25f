using System.Net;
using System.Net.Sockets;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Hosting;

public sealed class StartUpTests : IDisposable
{
    private readonly TemporaryDirectory _data = new();

    [Theory]
    [InlineData("StoreMiB", "ten", "Playground__StoreMiB must be a whole number from 0 to 2147483647, not 'ten'.")]
    [InlineData("SharesPerMinute", "-1", "Playground__SharesPerMinute must be a whole number from 0")]
    [InlineData("PathBase", "play", "Playground__PathBase must be a path such as /play, not 'play'.")]
    [InlineData("PathBase", "//other.example", "Playground__PathBase must be")]
    [InlineData("TrustedProxies", "10.0.0.1,proxy", "Playground__TrustedProxies must be")]
    [InlineData("Playground__AllowedOrigins__0", "play.example", "Playground__AllowedOrigins__0 must be")]
    [InlineData("LogFormat", "xml", "Playground__LogFormat must be one of text, json, not 'xml'.")]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT", "collector:4317", "OTEL_EXPORTER_OTLP_ENDPOINT must be")]
    public async Task A_bad_setting_is_named_in_one_line(string name, string value, string expected) =>
        Assert.Contains(expected, await RefusalAsync("http://127.0.0.1:0", (name, value)), StringComparison.Ordinal);

    [Fact]
    public async Task A_bad_connection_string_is_refused_without_being_quoted()
    {
        string line = await RefusalAsync("http://127.0.0.1:0", ("ConnectionStrings__Postgres", "postgres://me:hunter2@127.0.0.1/db"));

        Assert.Contains("ConnectionStrings__Postgres must look like", line, StringComparison.Ordinal);
        Assert.DoesNotContain("hunter2", line, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("5080")]
    [InlineData("http://127.0.0.1:50o0")]
    [InlineData("http://127.0.0.1:70000")]
    [InlineData("http://127.0.0.1:0/play")]
    [InlineData("http://localhost:0")]
    public async Task A_bad_address_is_named_in_one_line(string address) =>
        Assert.Contains(address, await RefusalAsync(address), StringComparison.Ordinal);

    [Fact]
    public async Task A_busy_port_is_named_in_one_line()
    {
        using var other = new TcpListener(IPAddress.Loopback, 0);
        other.Start();

        string line = await RefusalAsync($"http://{other.LocalEndpoint}");

        Assert.Contains($"http://{other.LocalEndpoint}: address already in use. Choose another port", line, StringComparison.Ordinal);
    }

    public void Dispose() => _data.Dispose();

    private async Task<string> RefusalAsync(string address, params (string, string)[] settings)
    {
        var result = await Tocplay.Command("--urls", address).With([("DataDirectory", _data.Root), .. settings]).RunAsync();

        Assert.Equal(2, result.ExitCode);
        return Assert.Single((result.Stdout + result.Stderr).Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }
}
