namespace Toc.Web.Snippets;

internal static partial class SnippetLog
{
    [LoggerMessage(LogLevel.Information, "Snippets are kept in {Store:l} ({UsedMiB} of {StoreMiB} MiB used)")]
    public static partial void StoreReady(this ILogger logger, string store, long usedMiB, int storeMiB);

    [LoggerMessage(LogLevel.Error, "Sharing is off until {Store:l} can be used: {Reason:l}")]
    public static partial void StoreUnavailable(this ILogger logger, string store, string reason);

    [LoggerMessage(LogLevel.Error, "A share was refused because {Store:l} has reached Playground__StoreMiB or filled its disk")]
    public static partial void StoreFull(this ILogger logger, string store);
}
