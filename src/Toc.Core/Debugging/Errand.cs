using Toc.Core.Debugging.Probes;
using Toc.Core.Runtime;

namespace Toc.Core.Debugging;

/// <summary>What one replay is for. The program runs at full speed up to its first step, and is abandoned when it is done.</summary>
/// <param name="first">The first step that it wants to see.</param>
/// <param name="sees">Is given each step from the first to the last, and says whether to go on.</param>
internal sealed class Errand(long first, long last, Func<Tracer, bool> sees)
{
    /// <summary>No run gets this far, but one that has lost count seems to at its next step.</summary>
    public const long Never = ProbeWords.Lost;

    public long First { get; } = Math.Min(first, Never);

    /// <summary>Whether the program may have to go on after a step has been seen.</summary>
    public bool Pauses => last > First;

    /// <summary>An engine is about to run its first code.</summary>
    public Action<Tracer>? Begins { get; init; }

    /// <summary>The innermost call is about to return. This starts with the first step too.</summary>
    public Action<Tracer>? Leaves { get; init; }

    /// <summary>A pass of a loop is over, and what leads to the next test, such as counting, is about to run.</summary>
    public Action<Tracer>? Advances { get; init; }

    /// <summary>Is given all output, and says whether to go on.</summary>
    public Listener? Hears { get; init; }

    public bool IsDone { get; set; }

    public delegate bool Listener(Tracer at, Channel channel, ReadOnlySpan<byte> bytes);

    /// <summary>One that sees no step, and only listens, if that.</summary>
    public static Errand Blind(Listener? hears = null) => new(Never, Never, _ => true) { Hears = hears };

    public void See(Tracer at) => IsDone = IsDone || !sees(at) || at.Steps > last;
}
