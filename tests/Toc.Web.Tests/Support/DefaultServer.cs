namespace Toc.Web.Tests.Support;

/// <summary>One server with default settings, for a class whose tests leave it as they found it.</summary>
public sealed class DefaultServer : IAsyncLifetime
{
    public PlaygroundServer Server { get; private set; } = null!;

    public async ValueTask InitializeAsync() => Server = await PlaygroundServer.StartAsync();

    public ValueTask DisposeAsync() => Server.DisposeAsync();
}
