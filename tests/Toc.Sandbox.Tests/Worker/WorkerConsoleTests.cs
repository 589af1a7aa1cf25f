using System.Collections.Concurrent;
using System.Text;
using Toc.Core.Runtime;
using Toc.Sandbox.Worker;

namespace Toc.Sandbox.Tests.Worker;

public sealed class WorkerConsoleTests
{
    private readonly RecordingHost _host = new();

    [Fact]
    public async Task Output_is_sent_without_being_asked_for()
    {
        using var console = Open(RunMode.Batch);

        console.Write(Channel.Output, "half a line"u8);

        await Eventually.HoldsAsync(() => _host.Transcript == "[Stdout]half a line", () => _host.Transcript);
    }

    [Fact]
    public void Both_streams_keep_their_order_across_full_buffers()
    {
        using var console = Open(RunMode.Batch);
        var expected = new StringBuilder();

        foreach (int length in (int[])[1, 65_525, 1, 200_000, 65_531, 3])
        {
            console.Write(Channel.Output, Encoding.UTF8.GetBytes(new string('o', length)));
            console.Write(Channel.Error, "e"u8);
            expected.Append("[Stdout]").Append('o', length).Append("[Stderr]e");
        }

        console.Flush();
        Assert.Equal(expected.ToString(), _host.Transcript);
    }

    [Fact]
    public void The_host_is_asked_after_the_prepared_input_and_the_prompt_and_never_after_the_end()
    {
        using var console = Open(RunMode.Interactive, stdin: "abc");
        _host.Inputs.Enqueue("typed");
        _host.Inputs.Enqueue("");

        Assert.Equal("abc", Read(console));
        console.Write(Channel.Output, "? "u8);

        Assert.Equal(["typed", "", ""], [Read(console), Read(console), Read(console)]);
        Assert.Equal("[Stdout]? [Waiting]", _host.Transcript);
        Assert.Empty(_host.Inputs);
    }

    [Fact]
    public void What_code_prints_during_an_analysis_goes_nowhere()
    {
        using var console = Open(RunMode.CompileOnly);

        console.Write(Channel.Output, "compiling"u8);
        console.Flush();

        Assert.Equal("", _host.Transcript);
    }

    private static string Read(WorkerConsole console)
    {
        byte[] buffer = new byte[16];
        return Encoding.UTF8.GetString(buffer, 0, console.Read(buffer));
    }

    private WorkerConsole Open(RunMode mode, string stdin = "")
    {
        var job = new Job(TestPool.Program("") with { Stdin = stdin }, new(TimeSpan.Zero, null, 0, 0, 0), mode, []);
        var console = new WorkerConsole(_host);
        console.BeginCompiling(job);
        console.BeginRunning(job);
        return console;
    }

    private sealed class RecordingHost : IHostLink
    {
        private readonly ConcurrentQueue<string> _pieces = [];
        private FrameKind _lastKind;

        public Queue<string> Inputs { get; } = [];

        /// <summary>What was sent, with a mark wherever the kind of frame changed.</summary>
        public string Transcript => string.Concat(_pieces);

        public void Send(ReadOnlySpan<byte> frames)
        {
            using var stream = new MemoryStream(frames.ToArray());
            while (stream.Position < stream.Length)
            {
                var frame = Frame.Read(stream);
                _pieces.Enqueue((frame.Kind == _lastKind ? "" : $"[{frame.Kind}]") + Encoding.UTF8.GetString(frame.Payload));
                _lastKind = frame.Kind;
            }
        }

        public Frame Receive() => new(FrameKind.Input, Encoding.UTF8.GetBytes(Inputs.Dequeue()));
    }
}
