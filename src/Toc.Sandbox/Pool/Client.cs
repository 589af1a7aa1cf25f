namespace Toc.Sandbox.Pool;

/// <summary>Who a request is from.</summary>
/// <param name="Id">A worker that has run this client's program serves no other: a hub connection, or an address for HTTP.</param>
/// <param name="Address">Clients at one address share one turn in the queue, so opening more connections gains nothing.</param>
internal sealed record Client(string Id, string Address)
{
    /// <summary>Numbers a client that is one person, for whom a worker may keep analyses. An address can be many.</summary>
    public long? Session { get; init; }

    /// <summary>Whether its edits are a sign that it will soon want a worker of its own.</summary>
    public bool MayRun { get; init; } = true;
}
