namespace Toc.Web.Tests.Support;

/// <summary>
/// One server for all tests that only send it programs. Its limits on time are out of a loaded machine's reach, and its other
/// settings are the defaults.
/// </summary>
public sealed class SharedServer : IAsyncLifetime
{
    public const string Name = nameof(SharedServer);

    public static (string, string)[] Patient { get; } = [("CompileSeconds", "120"), ("RunSeconds", "120"), ("QueueSeconds", "120")];

    public PlaygroundServer Server { get; private set; } = null!;

    public async ValueTask InitializeAsync() => Server = await PlaygroundServer.StartAsync(Patient);

    public ValueTask DisposeAsync() => Server.DisposeAsync();
}

[CollectionDefinition(SharedServer.Name)]
public sealed class SharedServerUsers : ICollectionFixture<SharedServer>;
