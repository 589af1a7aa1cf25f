namespace Toc.Core.Runtime;

/// <summary>Ends the program with a located error. Nothing in the program can catch it.</summary>
internal sealed class FaultException(Status status, string code, string message, Site site = Site.LastCall) : Exception(message)
{
    public Status Status { get; } = status;

    public string Code { get; } = code;

    public Site Site { get; } = site;
}

/// <summary>Ends the program with an exit code of its own choice.</summary>
internal sealed class ExitException(int exitCode) : Exception
{
    public int ExitCode { get; } = exitCode;
}

/// <summary>
/// Abandons calls up to the nearest protected one. It carries nothing: what is being thrown, and to where, is for a
/// language's library to keep in its own state.
/// </summary>
internal sealed class UnwindException : Exception;
