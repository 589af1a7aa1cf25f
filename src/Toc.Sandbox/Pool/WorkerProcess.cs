using System.ComponentModel;
using System.Diagnostics;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Pool;

/// <summary>A worker's process and pipes, as the host sees them.</summary>
internal sealed class WorkerProcess : IDisposable
{
    private const int LongestComplaint = 1000;
    private const int ReadBufferBytes = 16 << 10;

    private readonly Process _process;
    private readonly Stream _requests;
    private readonly Stream _replies;
    private readonly Task<string> _complaint;

    private WorkerProcess(Process process)
    {
        _process = process;
        _requests = process.StandardInput.BaseStream;
        _replies = new BufferedStream(process.StandardOutput.BaseStream, ReadBufferBytes);
        _complaint = ReadComplaintAsync(process.StandardError);
        Id = process.Id;
        Exited = process.WaitForExitAsync();
    }

    public int Id { get; }

    public Task Exited { get; }

    /// <exception cref="Win32Exception">The system refused to start it.</exception>
    public static WorkerProcess Start(ProcessStartInfo start) => new(Process.Start(start)!);

    /// <exception cref="IOException">The worker has gone.</exception>
    public async Task SendAsync(byte[] frame)
    {
        await _requests.WriteAsync(frame);
        await _requests.FlushAsync();
    }

    /// <summary>Has no time limit of its own: killing the worker ends it, once everything sent before has been received.</summary>
    /// <exception cref="IOException">The worker has gone.</exception>
    public Task<Frame> ReceiveAsync() => Frame.ReadUntrustedAsync(_replies);

    /// <summary>The start of what it wrote to standard error, once it has ended.</summary>
    public async Task<string> ComplaintAsync()
    {
        await Exited;
        string complaint = await _complaint;
        return complaint.Length > 0 ? complaint : $"it ended with code {_process.ExitCode}.";
    }

    /// <summary>Its memory in use; 0 once it has ended.</summary>
    public long MeasureResidentBytes()
    {
        try
        {
            if (OperatingSystem.IsLinux())
            {
                return LinuxProcess.ResidentBytes(Id);
            }

            _process.Refresh();
            return _process.WorkingSet64;
        }
        catch (Exception exception) when (exception is IOException or InvalidOperationException or Win32Exception)
        {
            return 0;
        }
    }

    public void Kill()
    {
        try
        {
            _process.Kill();
        }
        catch (Exception exception) when (exception is InvalidOperationException or Win32Exception)
        {
            // It has ended already.
        }
    }

    public void Dispose()
    {
        _requests.Dispose();
        _replies.Dispose();
        _process.Dispose();
    }

    private static async Task<string> ReadComplaintAsync(StreamReader errors)
    {
        using (errors)
        {
            char[] text = new char[LongestComplaint];
            int length = await errors.ReadBlockAsync(text);
            return new string(text, 0, length).ReplaceLineEndings(" ").Trim();
        }
    }
}
