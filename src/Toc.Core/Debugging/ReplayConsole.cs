using System.Text;
using Toc.Core.Runtime;

namespace Toc.Core.Debugging;

/// <summary>The standard streams of a replay: the same input each time, and output that goes to the tracer.</summary>
internal sealed class ReplayConsole(Tracer tracer, DebuggedProgram program) : IProgramConsole
{
    private readonly byte[] _input = Encoding.UTF8.GetBytes(program.Stdin);
    private int _read;

    /// <summary>The run was ended because it wanted more input than there is so far.</summary>
    public bool HasRunDry { get; private set; }

    public void Rewind() => (_read, HasRunDry) = (0, false);

    public void Write(Channel channel, ReadOnlySpan<byte> bytes) => tracer.Printed(channel, bytes);

    public int Read(Span<byte> buffer)
    {
        if (_read == _input.Length && program.IsInteractive && !tracer.HasFailed)
        {
            // As a limit, so that the program's clean-ups do not run.
            HasRunDry = true;
            throw new FaultException(Status.TimeLimit, "stopped", "The program is waiting for input.");
        }

        int count = Math.Min(buffer.Length, _input.Length - _read);
        _input.AsSpan(_read, count).CopyTo(buffer);
        _read += count;
        return count;
    }

    public void Flush()
    {
    }
}
