using System.Diagnostics;
using Toc.Core.Text;

namespace Toc.Core.Diagnostics;

/// <summary>The time limit on compiling.</summary>
internal sealed class Deadline(TimeSpan allowed, DiagnosticBag diagnostics)
{
    private readonly long _started = Stopwatch.GetTimestamp();

    public TimeSpan Remaining => allowed - Stopwatch.GetElapsedTime(_started);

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
