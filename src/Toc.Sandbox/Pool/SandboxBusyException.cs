namespace Toc.Sandbox.Pool;

/// <summary>No worker could be had; the same request may well succeed later. The message is a sentence for the user.</summary>
internal sealed class SandboxBusyException(string message) : Exception(message)
{
    public static SandboxBusyException Overloaded() => new("The server is busy. Try again in a moment.");

    public static SandboxBusyException ShuttingDown() => new("The server is shutting down. Try again in a moment.");

    public static SandboxBusyException CannotStart(string reason) => new($"The server cannot start a worker: {reason}");
}
