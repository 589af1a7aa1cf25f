using System.Runtime.CompilerServices;
using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Debugging.Probes;

/// <summary>The three words that probes and the debugger share. Probes see globals, at addresses low enough to be operands.</summary>
internal sealed unsafe class ProbeWords : IDisposable
{
    /// <summary>What another thread stores in <see cref="Stop"/> to end the run.</summary>
    public const long TimeUp = -1;

    private const int Bytes = 4096;

    private readonly NativeRegion _region = new(LinearMemory.Start - 32 * Bytes, Bytes);

    public ProbeWords()
    {
        TakenGlobal = new("steps.taken", IrType.I64) { Address = _region.Address };
        StopGlobal = new("steps.stop", IrType.I64) { Address = _region.Address + 8 };
        NewestGlobal = new("calls.newest", IrType.I64) { Address = _region.Address + 16 };
        ForgetCalls();
    }

    public Global TakenGlobal { get; }

    public Global StopGlobal { get; }

    public Global NewestGlobal { get; }

    /// <summary>How many steps have been taken, which is the number of the next.</summary>
    public ref long Taken => ref *(long*)_region.Address;

    /// <summary>From this step on, probes call the debugger.</summary>
    public ref long Stop => ref *(long*)(_region.Address + 8);

    public ref CallRecord* Newest => ref *(CallRecord**)(_region.Address + 16);

    /// <summary>For a loop that takes no steps, such as a library's.</summary>
    [Effects(Effect.Writes), MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Poll(ref long stop, Site site)
    {
        if (Volatile.Read(ref stop) == TimeUp)
        {
            RunOutOfTime(site);
        }
    }

    public void ForgetCalls() => Newest = (CallRecord*)(_region.Address + 24);

    public void Dispose() => _region.Dispose();

    private static void RunOutOfTime(Site site) => throw Fault.StackLimit(site);
}
