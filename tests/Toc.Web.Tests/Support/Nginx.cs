using System.Diagnostics;

namespace Toc.Web.Tests.Support;

/// <summary>A real nginx with the configuration that docker-compose.yml uses, but for its addresses.</summary>
internal sealed class Nginx : IAsyncDisposable
{
    private readonly TemporaryDirectory _directory = new();
    private readonly BackgroundProcess _process;

    public Nginx(params IEnumerable<Uri> nodes)
    {
        Address = new($"http://127.0.0.1:{Shell.FreePort()}/");
        string site = File.ReadAllText(Repository.PathOf("deploy/nginx.conf"));
        site = Replace(site, "server node:8080;", string.Concat(nodes.Select(node => $"server {node.Authority};")));
        site = Replace(site, "listen 8080;", $"listen {Address.Authority};");

        // One process, which writes only below its own directory and so needs no root.
        string configuration = _directory.Write("nginx.conf", $$"""
            daemon off;
            master_process off;
            pid nginx.pid;
            error_log stderr notice;
            events {}
            http {
              access_log off;
              client_body_temp_path body; proxy_temp_path proxy; fastcgi_temp_path fastcgi; uwsgi_temp_path uwsgi; scgi_temp_path scgi;
              {{site}}
            }
            """);
        string nginx = Executables.Find("nginx", "/usr/sbin");
        _process = new(new ProcessStartInfo(nginx, ["-e", "stderr", "-p", _directory.Root, "-c", configuration]));
    }

    public Uri Address { get; }

    // It writes the file once its sockets listen.
    public Task WaitUntilListeningAsync() =>
        _process.WaitUntilAsync(() => Task.FromResult(File.Exists(_directory.PathOf("nginx.pid"))), "listening");

    public async ValueTask DisposeAsync()
    {
        await _process.DisposeAsync();
        _directory.Dispose();
    }

    private static string Replace(string text, string old, string replacement)
    {
        Assert.Contains(old, text, StringComparison.Ordinal);
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }
}
