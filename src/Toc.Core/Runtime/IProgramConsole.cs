namespace Toc.Core.Runtime;

internal enum Channel
{
    Output,
    Error,
}

/// <summary>The standard streams, supplied by whoever hosts the core. It is only called on the program's thread.</summary>
internal interface IProgramConsole
{
    /// <summary>Called for every small write, so it should buffer.</summary>
    void Write(Channel channel, ReadOnlySpan<byte> bytes);

    /// <summary>Waits for at least one byte of standard input. Gives 0 at its end.</summary>
    int Read(Span<byte> buffer);

    /// <summary>Delivers what was written so far; the program is about to sleep.</summary>
    void Flush();
}
