using Toc.Core.Debugging;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>Sends a run's profile every so often while it changes, and a last time when this is disposed.</summary>
internal sealed class ProfileReporter : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private readonly Profiler _profiler;
    private readonly WorkerConsole _console;
    private readonly Timer _timer;
    private readonly Lock _gate = new();
    private List<LineCount> _sent = [];
    private bool _isOver;

    public ProfileReporter(Profiler profiler, WorkerConsole console)
    {
        (_profiler, _console) = (profiler, console);
        _timer = new(_ => Report(isLast: false), null, Interval, Interval);
    }

    public void Dispose()
    {
        _timer.Dispose();
        Report(isLast: true);
    }

    private void Report(bool isLast)
    {
        lock (_gate)
        {
            try
            {
                if (!_isOver && _profiler.Counts() is var counts && !counts.SequenceEqual(_sent))
                {
                    _console.Send(Frame.Encode(FrameKind.Profile, new ProfileUpdate(counts)));
                    _sent = counts;
                }
            }
            catch (OutOfMemoryException)
            {
                // The program has filled the heap, and there will be room again once it has ended.
            }

            _isOver |= isLast;
        }
    }
}
