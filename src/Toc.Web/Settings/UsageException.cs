namespace Toc.Web.Settings;

/// <summary>Something that the person who started tocplay can put right. They get the message as one line, and no stack trace.</summary>
internal sealed class UsageException(string message, Exception? cause = null) : Exception(message, cause);
