using System.Diagnostics;
using System.Text;
using Toc.Core.Diagnostics;
using Toc.Core.Runtime;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>
/// A program's standard streams, and the one way out to the host, so that output and replies stay in order. Writes gather in a
/// buffer, already framed, which another thread sends a moment later: a program that prints and then spins is still heard. Writing
/// and sending allocate nothing, since the program may have used up the heap.
/// </summary>
internal sealed class WorkerConsole : IProgramConsole, IDisposable
{
    /// <summary>What a pipe holds.</summary>
    private const int BufferBytes = 64 << 10;

    private const int GatherMilliseconds = 2;

    private readonly IHostLink _host;
    private readonly Lock _gate = new();
    private readonly byte[] _buffer = new byte[BufferBytes];
    private readonly AutoResetEvent _hasOutput = new(false);
    private readonly Thread _sender;
    private volatile bool _isDisposed;
    private int _length;
    private int _frameStart;
    private FrameKind _frameKind;
    private bool _keepsOutput;
    private bool _mayAskHost;
    private ReadOnlyMemory<byte> _unread;

    public WorkerConsole(IHostLink host)
    {
        _host = host;
        _sender = new(SendPromptly) { IsBackground = true, Name = "Sender" };
        _sender.Start();
    }

    /// <summary>How long this job has been blocked on the host for input.</summary>
    public TimeSpan Waited { get; private set; }

    /// <summary>Forgets the job before. Code that runs while compiling has no input, and is heard only if a run follows.</summary>
    public void BeginCompiling(Job job) =>
        (_keepsOutput, _mayAskHost, _unread, Waited) = (job.Mode != RunMode.CompileOnly, false, default, TimeSpan.Zero);

    public void BeginRunning(Job job) =>
        (_mayAskHost, _unread) = (job.Mode == RunMode.Interactive, Encoding.UTF8.GetBytes(job.Program.Stdin));

    public void Write(Channel channel, ReadOnlySpan<byte> bytes)
    {
        if (!_keepsOutput)
        {
            return;
        }

        lock (_gate)
        {
            while (!bytes.IsEmpty)
            {
                bytes = bytes[Append(channel == Channel.Output ? FrameKind.Stdout : FrameKind.Stderr, bytes)..];
            }
        }
    }

    public int Read(Span<byte> buffer)
    {
        if (_unread.IsEmpty && _mayAskHost)
        {
            long start = Stopwatch.GetTimestamp();
            Send(Frame.Encode(FrameKind.Waiting));
            var answer = _host.Receive();
            _unread = answer.Payload;
            _mayAskHost = !_unread.IsEmpty;
            Waited += Stopwatch.GetElapsedTime(start);
            if (answer.Kind == FrameKind.Abandon)
            {
                // As a limit, so that the program's clean-ups do not run. The host knows the real reason and wants no report.
                _keepsOutput = false;
                throw new FaultException(Status.TimeLimit, "stopped", "The program was stopped.");
            }
        }

        int count = Math.Min(buffer.Length, _unread.Length);
        _unread.Span[..count].CopyTo(buffer);
        _unread = _unread[count..];
        return count;
    }

    public void Flush()
    {
        lock (_gate)
        {
            if (_length > 0)
            {
                _host.Send(_buffer.AsSpan(0, _length));
                _length = 0;
            }
        }
    }

    /// <summary>Sends a frame after the output so far.</summary>
    public void Send(byte[] frame)
    {
        lock (_gate)
        {
            Flush();
            _host.Send(frame);
        }
    }

    public void Dispose()
    {
        _isDisposed = true;
        _hasOutput.Set();
        _sender.Join();
        _hasOutput.Dispose();
    }

    /// <returns>How many of the bytes there was room for.</returns>
    private int Append(FrameKind kind, ReadOnlySpan<byte> bytes)
    {
        if (_length + Frame.HeaderBytes >= BufferBytes)
        {
            Flush();
        }

        if (_length == 0)
        {
            _hasOutput.Set();
        }

        if (_length == 0 || kind != _frameKind)
        {
            (_frameStart, _frameKind) = (_length, kind);
            _length += Frame.HeaderBytes;
        }

        int count = Math.Min(bytes.Length, BufferBytes - _length);
        bytes[..count].CopyTo(_buffer.AsSpan(_length));
        _length += count;
        Frame.WriteHeader(_buffer.AsSpan(_frameStart), kind, _length - _frameStart - Frame.HeaderBytes);
        return count;
    }

    private void SendPromptly()
    {
        while (!_isDisposed && _hasOutput.WaitOne())
        {
            Thread.Sleep(GatherMilliseconds);
            Flush();
        }
    }
}
