using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Debugging.Probes;

/// <summary>What a call of a user's function keeps on the machine stack for the debugger. The records form a chain, newest first.</summary>
internal unsafe struct CallRecord
{
    /// <summary>
    /// Where the stack counts as full. Probed frames are larger than a run's, by an amount that only the JIT knows, so a count
    /// makes endless recursion end at the same step everywhere.
    /// </summary>
    public const int MaxDepth = 250_000;

    public long Caller;

    /// <summary>The address of the anchor in the call's <see cref="VariableFrame"/>.</summary>
    public long Variables;

    /// <summary>How many steps had been taken when the call began.</summary>
    public long Began;

    /// <summary>The number of the latest step that this call took.</summary>
    public long Step;

    /// <summary>Which <see cref="StepSite"/> that was, counting from 1. It is 0 before the first.</summary>
    public int Site;

    /// <summary>1 for an outermost call, whose caller is a blank record.</summary>
    public int Depth;

    /// <summary>Gives the record's address. The JIT sees it escape, and so keeps it and the variables up to date in memory.</summary>
    [Effects(Effect.Writes), MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Begin(ref CallRecord call, ref long anchor, long caller, long steps)
    {
        int depth = ((CallRecord*)caller)->Depth + 1;
        if (depth > MaxDepth)
        {
            Overflow();
        }

        call.Caller = caller;
        call.Variables = (long)Unsafe.AsPointer(ref anchor);
        call.Began = steps;
        call.Depth = depth;
        return (long)Unsafe.AsPointer(ref call);
    }

    private static void Overflow() => throw Fault.StackLimit(Fault.AtCaller);
}
