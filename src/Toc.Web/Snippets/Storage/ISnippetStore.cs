namespace Toc.Web.Snippets.Storage;

/// <summary>A shared program as it is kept. <paramref name="Format"/> says how to read <paramref name="Content"/>.</summary>
internal sealed record StoredSnippet(string Id, int Format, string Content);

internal enum AddOutcome
{
    Added,
    AlreadyStored,

    /// <summary>The id belongs to other content, which stays as it is.</summary>
    IdTaken,
    Full,
}

/// <summary>Keeps snippets. Every method throws <see cref="StoreUnavailableException"/> while the database cannot be used.</summary>
internal interface ISnippetStore
{
    /// <summary>Where the snippets are, in words fit for a log: no password.</summary>
    string Location { get; }

    /// <summary>Returns only once the snippet would survive a crash or a power cut.</summary>
    Task<AddOutcome> AddAsync(StoredSnippet snippet, CancellationToken cancellation);

    Task<StoredSnippet?> FindAsync(string id, CancellationToken cancellation);

    /// <summary>Says whether there was such a snippet.</summary>
    Task<bool> DeleteAsync(string id, CancellationToken cancellation);

    /// <summary>Lists every snippet without holding up those who share meanwhile.</summary>
    IAsyncEnumerable<StoredSnippet> ListAsync(CancellationToken cancellation);

    /// <summary>How much of the capacity is taken.</summary>
    Task<long> UsedBytesAsync(CancellationToken cancellation);
}

internal sealed class StoreUnavailableException(string message, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>Only changes are refused.</summary>
    public bool IsReadOnly { get; init; }
}
