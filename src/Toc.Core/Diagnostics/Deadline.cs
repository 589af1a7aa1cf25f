using System.Diagnostics;

namespace Toc.Core.Diagnostics;

/// <summary>The time limit on compiling.</summary>
internal sealed class Deadline(TimeSpan allowed, DiagnosticBag diagnostics)
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _allowed = allowed;

    public TimeSpan Remaining => _allowed - _clock.Elapsed;

    /// <summary>Stops the clock, as a compilation may be kept for minutes between two of its steps.</summary>
    public void Pause() => _clock.Stop();

    public void Resume(TimeSpan remaining)
    {
        _allowed = remaining;
        _clock.Restart();
    }

    /// <summary>Stops the compilation if time is up. Work that the source's size does not bound, such as unrolling, calls this.</summary>
    /// <param name="declaration">The name of what is being compiled.</param>
    public void Check(Span span, string declaration)
    {
        if (Remaining < TimeSpan.Zero)
        {
            diagnostics.CompilingTookTooLong(span, $"'{declaration}'");
            throw new CompilationStoppedException(Status.TimeLimit);
        }
    }
}
