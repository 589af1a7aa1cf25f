using Microsoft.Win32.SafeHandles;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

internal interface IHostLink
{
    /// <summary>Sends whole frames. One thread at a time may call it.</summary>
    void Send(ReadOnlySpan<byte> frames);

    Frame Receive();
}

/// <summary>
/// The worker's end of the pipes. A thread of its own is always reading, so that the process ends as soon as the host's end closes,
/// whatever the program is doing and however the host died.
/// </summary>
internal sealed class HostLink : IHostLink, IDisposable
{
    private readonly ManualResetEventSlim _hasArrived = new(false, spinCount: 0);
    private readonly Stream _output = OperatingSystem.IsWindows() ? Console.OpenStandardOutput() : OpenPipe(1, FileAccess.Write);

    // One is enough, as the host waits for an answer to each.
    private Frame _arrived;

    private HostLink()
    {
    }

    public static HostLink Open()
    {
        var link = new HostLink();
        var input = OperatingSystem.IsWindows() ? Console.OpenStandardInput() : OpenPipe(0, FileAccess.Read);
        new Thread(() => link.Listen(input)) { IsBackground = true, Name = "Listener" }.Start();
        return link;
    }

    public void Send(ReadOnlySpan<byte> frames)
    {
        try
        {
            _output.Write(frames);
        }
        catch (IOException)
        {
            ExitAtOnce();
        }
    }

    public bool WaitForFrame(TimeSpan patience) => _hasArrived.Wait(patience);

    public Frame Receive()
    {
        _hasArrived.Wait();
        _hasArrived.Reset();
        (var frame, _arrived) = (_arrived, default);
        return frame;
    }

    /// <summary>Tells the host before doing anything with the job, so that it knows a death which the job cannot have caused.</summary>
    public Job AcceptJob()
    {
        var frame = Receive();
        Send(Frame.Encode(FrameKind.Accepted));
        return frame.Decode(FrameKind.Job, Job.Read);
    }

    public void Dispose()
    {
        _hasArrived.Dispose();
        _output.Dispose();
    }

    // Not the Console class, which sets up the terminal and signal handling on its first write.
    private static FileStream OpenPipe(int descriptor, FileAccess access)
    {
        var pipe = new FileStream(new SafeFileHandle(descriptor, ownsHandle: false), access, bufferSize: 0);

        // Asked now, because finding out takes a call that is refused once the worker is confined.
        _ = pipe.CanSeek;
        return pipe;
    }

    private static void ExitAtOnce()
    {
        if (OperatingSystem.IsLinux())
        {
            Libc.Exit(0);
        }

        Environment.Exit(0);
    }

    private void Listen(Stream input)
    {
        try
        {
            while (true)
            {
                _arrived = Frame.Read(input);
                _hasArrived.Set();
            }
        }
        catch (IOException)
        {
            ExitAtOnce();
        }
    }
}
