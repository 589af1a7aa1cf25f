namespace Toc.Sandbox.Pool;

internal enum OutputStream
{
    Stdout,
    Stderr,
}

/// <summary>Where a run's output goes, and where its input comes from once the prepared text is used up.</summary>
internal interface IRunConsole
{
    /// <summary>If not, input ends with the prepared text and <see cref="ReadAsync"/> is never called.</summary>
    bool IsInteractive { get; }

    /// <summary>Whether to leave a run-time error's report out of standard error.</summary>
    bool OmitsReport => false;

    /// <summary>Null for a run that differs each time and sees the real clock.</summary>
    long? Seed => null;

    /// <summary>Takes bytes as the program wrote them; a character may be split between two calls.</summary>
    void Write(OutputStream stream, ReadOnlySpan<byte> bytes);

    /// <summary>Called when the program is blocked on input, after its output so far. No bytes mean the end of input.</summary>
    Task<ReadOnlyMemory<byte>> ReadAsync(CancellationToken cancellation);
}
