using System.Text.Json;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;
using Toc.Web.Snippets.Storage;

namespace Toc.Web.Snippets;

/// <summary>Shares and opens programs. When it cannot, the user gets a <see cref="RefusedException"/> and the log gets the cause.</summary>
internal sealed partial class SnippetLibrary(ISnippetStore store, SnippetSettings settings, ILogger<SnippetLibrary> logger)
{
    private static readonly TimeSpan OutageRetry = TimeSpan.FromSeconds(10);

    /// <summary>Gives the id.</summary>
    public async Task<string> ShareAsync(SourceProgram program, CancellationToken cancellation)
    {
        string[] ids = SnippetId.Candidates(program);
        foreach (string id in ids)
        {
            var outcome = await UnlessDownAsync(store.AddAsync(SnippetFormat.Write(id, program), cancellation));
            if (outcome == AddOutcome.Full)
            {
                StoreFull(store.Location);
                throw new RefusedException(
                    StatusCodes.Status507InsufficientStorage, "The server has no room for more snippets. Existing links still open.");
            }

            // The same program may be there in other bytes, from an earlier format.
            if (outcome != AddOutcome.IdTaken || SnippetId.Candidates(await OpenAsync(id, cancellation)).SequenceEqual(ids))
            {
                return id;
            }
        }

        throw new InvalidOperationException("Two programs have the same SHA-256, or the store is damaged.");
    }

    public async Task<SourceProgram> OpenAsync(string id, CancellationToken cancellation)
    {
        var snippet = (SnippetId.IsWellFormed(id) ? await UnlessDownAsync(store.FindAsync(id, cancellation)) : null)
            ?? throw new RefusedException(StatusCodes.Status404NotFound, "There is no snippet with this 'id'.");
        try
        {
            return SnippetFormat.Read(snippet);
        }
        catch (JsonException)
        {
            Unreadable(id, snippet.Format);
            throw new RefusedException(
                StatusCodes.Status500InternalServerError, "This snippet is damaged, or was stored by a later version of the server.");
        }
    }

    /// <summary>Migrates the store and logs how it is. The server runs programs whatever the answer.</summary>
    public async Task CheckStoreAsync()
    {
        try
        {
            long usedMiB = await store.UsedBytesAsync(CancellationToken.None) >> 20;
            StoreReady(store.Location, usedMiB, settings.StoreMiB);
        }
        catch (StoreUnavailableException error)
        {
            StoreUnavailable(store.Location, error.Message);
        }
    }

    private async Task<T> UnlessDownAsync<T>(Task<T> operation)
    {
        try
        {
            return await operation;
        }
        catch (StoreUnavailableException error)
        {
            StoreUnavailable(store.Location, error.Message);
            string reason = error.IsReadOnly
                ? "The server cannot store new snippets at the moment. Existing links still open."
                : "The snippet store is not answering. Programs still run; try again in a moment.";
            throw new RefusedException(StatusCodes.Status503ServiceUnavailable, reason) { RetryAfter = OutageRetry };
        }
    }

    [LoggerMessage(LogLevel.Information, "Snippets are kept in {Store:l} ({UsedMiB} of {StoreMiB} MiB used)")]
    private partial void StoreReady(string store, long usedMiB, int storeMiB);

    [LoggerMessage(LogLevel.Error, "Sharing is off until {Store:l} can be used: {Reason:l}")]
    private partial void StoreUnavailable(string store, string reason);

    [LoggerMessage(LogLevel.Error, "A share was refused because {Store:l} has reached Playground__StoreMiB or filled its disk")]
    private partial void StoreFull(string store);

    [LoggerMessage(LogLevel.Error, "Snippet {Id:l}, of format {Format}, cannot be read")]
    private partial void Unreadable(string id, int format);
}
