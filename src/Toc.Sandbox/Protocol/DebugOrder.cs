using Toc.Core.Debugging;

namespace Toc.Sandbox.Protocol;

/// <summary>Makes a job a move through its program's run. Its answer comes with the findings.</summary>
/// <param name="IsInteractive">More input may follow the program's prepared text.</param>
/// <param name="RunTime">For one run, which the worker ends by itself.</param>
internal sealed record DebugOrder(DebugQuery Query, bool IsInteractive, long MostSteps, TimeSpan RunTime)
{
    /// <summary>A move may run the program twice to count its steps, and then to its start, to search, and to its end.</summary>
    public TimeSpan TimeForAllRuns => 5 * RunTime;
}

/// <summary>Why a <see cref="DebugOrder"/> was refused.</summary>
/// <param name="Complaint">What follows the field's name in a sentence.</param>
internal sealed record UnfitField(string Field, string Complaint);
