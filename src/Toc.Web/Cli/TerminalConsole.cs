using Toc.Sandbox.Pool;

namespace Toc.Web.Cli;

/// <summary>Passes bytes between a program and the command's own streams.</summary>
internal sealed class TerminalConsole(TerminalInput input, Stream output, Stream error, CancellationTokenSource stop) : IRunConsole
{
    public bool IsInteractive { get; init; } = true;

    public long? Seed { get; init; }

    public TerminalGuard? OutputGuard { get; init; }

    public TerminalGuard? ErrorGuard { get; init; }

    /// <summary>Why output could not be written, which stopped the program.</summary>
    public IOException? Failure { get; private set; }

    public void Write(OutputStream stream, ReadOnlySpan<byte> bytes)
    {
        try
        {
            var (target, guard) = stream == OutputStream.Stdout ? (output, OutputGuard) : (error, ErrorGuard);
            target.Write(guard is null ? bytes : guard.Pass(bytes));
        }
        catch (IOException failure)
        {
            Failure ??= failure;
            stop.Cancel();
        }
    }

    public Task<ReadOnlyMemory<byte>> ReadAsync(CancellationToken cancellation) => input.ReadAsync(cancellation);
}
