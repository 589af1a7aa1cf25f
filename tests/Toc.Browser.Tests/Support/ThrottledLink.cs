using System.Net;
using System.Net.Sockets;

namespace Toc.Browser.Tests.Support;

/// <summary>A loopback relay to a server, which can be made as slow as a bad line. Its connections share the line.</summary>
public sealed class ThrottledLink : IAsyncDisposable
{
    private const int PacketBytes = 4096;

    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource _closing = new();
    private readonly SemaphoreSlim _up = new(1), _down = new(1);
    private readonly Task _relaying;
    private long _bytesDown;

    public ThrottledLink(Uri server)
    {
        _listener.Start();
        Address = new UriBuilder(server) { Port = ((IPEndPoint)_listener.LocalEndpoint).Port }.Uri;
        _relaying = AcceptAsync(server.Port);
    }

    public Uri Address { get; }

    /// <summary>In each direction.</summary>
    public double BitsPerSecond { get; set; } = double.PositiveInfinity;

    /// <summary>What has reached the browser.</summary>
    public long BytesDown => Interlocked.Read(ref _bytesDown);

    public async ValueTask DisposeAsync()
    {
        await _closing.CancelAsync();
        await _relaying.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _listener.Dispose();
        _closing.Dispose();
        _up.Dispose();
        _down.Dispose();
    }

    private async Task AcceptAsync(int serverPort)
    {
        while (true)
        {
            _ = RelayAsync(await _listener.AcceptTcpClientAsync(_closing.Token), serverPort);
        }
    }

    private async Task RelayAsync(TcpClient accepted, int serverPort)
    {
        using TcpClient browser = accepted, server = new();
        await server.ConnectAsync(IPAddress.Loopback, serverPort, _closing.Token);
        browser.NoDelay = server.NoDelay = true;
        var (near, far) = (browser.GetStream(), server.GetStream());
        await Task.WhenAny(CarryAsync(near, far, _up), CarryAsync(far, near, _down));
    }

    private async Task CarryAsync(NetworkStream from, NetworkStream to, SemaphoreSlim line)
    {
        byte[] packet = new byte[PacketBytes];
        while (await from.ReadAsync(packet, _closing.Token) is > 0 and var length)
        {
            await line.WaitAsync(_closing.Token);
            await Task.Delay(TimeSpan.FromSeconds(length * 8 / BitsPerSecond), _closing.Token);
            line.Release();
            Interlocked.Add(ref _bytesDown, line == _down ? length : 0);
            await to.WriteAsync(packet.AsMemory(0, length), _closing.Token);
        }
    }
}
