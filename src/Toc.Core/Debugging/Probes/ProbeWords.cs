using System.Runtime.CompilerServices;
using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Debugging.Probes;

/// <summary>The words that probes and the debugger share. Probes see globals, at addresses low enough to be operands.</summary>
internal sealed unsafe class ProbeWords : IDisposable
{
    /// <summary>What another thread stores in <see cref="Stop"/> to end the run.</summary>
    public const long TimeUp = -1;

    /// <summary>
    /// What <see cref="Taken"/> holds while a <see cref="QuietTwin"/> runs. If a failure or a throw breaks out of one, the count is never
    /// put right, which tells the census to do without that twin.
    /// </summary>
    public const long Lost = 1L << 62;

    private const int Bytes = 4096;

    private readonly NativeRegion _region = new(LinearMemory.Start - 32 * Bytes, Bytes);

    public ProbeWords()
    {
        TakenGlobal = new("steps.taken", IrType.I64) { Address = _region.Address };
        StopGlobal = new("steps.stop", IrType.I64) { Address = _region.Address + 8 };
        NewestGlobal = new("calls.newest", IrType.I64) { Address = _region.Address + 16 };
        QuietUntilGlobal = new("quiet.until", IrType.I64) { Address = _region.Address + 24 };
        QuietSinceGlobal = new("quiet.since", IrType.I64) { Address = _region.Address + 32 };
        ForgetCalls();
    }

    public Global TakenGlobal { get; }

    public Global StopGlobal { get; }

    public Global NewestGlobal { get; }

    public Global QuietUntilGlobal { get; }

    public Global QuietSinceGlobal { get; }

    /// <summary>How many steps have been taken, which is the number of the next.</summary>
    public ref long Taken => ref *(long*)_region.Address;

    /// <summary>From this step on, probes call the debugger.</summary>
    public ref long Stop => ref *(long*)(_region.Address + 8);

    public ref CallRecord* Newest => ref *(CallRecord**)(_region.Address + 16);

    /// <summary>From this step on, no quiet twin is entered.</summary>
    public ref long QuietUntil => ref *(long*)(_region.Address + 24);

    /// <summary>How many steps had been taken when the latest quiet twin was entered.</summary>
    public long QuietSince => *(long*)(_region.Address + 32);

    /// <summary>For a word that another thread may store to, so no pass may move the read out of a loop.</summary>
    [Effects(Effect.Writes, Touches = Region.None), MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ReadAfresh(ref long word) => Volatile.Read(ref word);

    /// <summary>For a loop that takes no steps, such as a library's.</summary>
    [Effects(Effect.Writes), MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Poll(ref long stop, Site site)
    {
        if (Volatile.Read(ref stop) == TimeUp)
        {
            RunOutOfTime(site);
        }
    }

    public void ForgetCalls() => Newest = (CallRecord*)(_region.Address + 40);

    public void Dispose() => _region.Dispose();

    private static void RunOutOfTime(Site site) => throw Fault.StackLimit(site);
}
