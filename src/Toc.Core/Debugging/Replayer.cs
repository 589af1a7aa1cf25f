namespace Toc.Core.Debugging;

/// <summary>
/// Runs a program again for each errand. It keeps the machine code, in a fast form for going to one step and a slower one for seeing
/// many, and compiles afresh only to replay compile-time code.
/// </summary>
internal sealed class Replayer : IDisposable
{
    /// <summary>The collector deals in stretches of several megabytes, so less than this may free none.</summary>
    private const long LeastHeldBack = 16 << 20;

    /// <summary>A replay does only what the census did within the limit, and looking must not count against that.</summary>
    private static readonly TimeSpan Unhurried = TimeSpan.FromDays(1);

    private readonly DebuggedProgram _program;
    private ProbedProgram? _halting;
    private ProbedProgram? _pausing;
    private long _heldBack;

    public Replayer(DebuggedProgram program)
    {
        _program = program;
        Census = TakeCensus(quietUntil: Errand.Never);
        if (Census.Result.Status == Status.MemoryLimit)
        {
            MakeRoom();
        }
    }

    public Census Census { get; private set; }

    public bool CanMakeRoom => _heldBack < MostHeldBack;

    private long MostHeldBack => Math.Min(_program.Options.Limits.MemoryBytes / 2, 1 << 30);

    /// <summary>
    /// Takes the census again with more of the memory held back, which may end the run sooner. A replay needs room to look round at the
    /// last step, and may not find the heap just as the census did.
    /// </summary>
    public void MakeRoom()
    {
        _heldBack = Math.Min(_heldBack > 0 ? 2 * _heldBack : Math.Max(MostHeldBack / 4, LeastHeldBack), MostHeldBack);
        byte[] ballast = GC.AllocateUninitializedArray<byte>((int)_heldBack);
        Census = TakeCensus(quietUntil: 0);
        GC.KeepAlive(ballast);
    }

    /// <summary>Pauses the program at one step.</summary>
    public T Visit<T>(long step, Func<Tracer, T> look)
    {
        T seen = default!;
        Replay(new(step, step, at =>
        {
            seen = look(at);
            return false;
        }));
        return seen;
    }

    public void Replay(Errand errand) => Replay(errand, Census.PhaseOf(errand.First));

    /// <param name="start">Compile-time code is passed over unless this names it.</param>
    public void Replay(Errand errand, Phase start)
    {
        ref var code = ref errand.Pauses ? ref _pausing : ref _halting;
        StepResult? result = null;
        if (start == Phase.Compile || code is not { CanRun: true })
        {
            var fresh = new ProbedProgram(_program, Unhurried, errand.Pauses);
            result = fresh.Compile(start == Phase.Compile ? errand : Errand.Blind());
            (code, var spare) = code is { CanRun: true } ? (code, fresh) : (fresh, code);
            spare?.Dispose();
        }

        if (!errand.IsDone && code.CanRun)
        {
            result = code.Run(errand, Census.QuietUntil);
        }

        if (!errand.IsDone)
        {
            throw result!.Status == Status.MemoryLimit
                ? new InsufficientMemoryException()
                : result.InternalError ?? new InvalidOperationException("A replay ended sooner than the run did.");
        }
    }

    public void Dispose()
    {
        _halting?.Dispose();
        _pausing?.Dispose();
    }

    private Census TakeCensus(long quietUntil)
    {
        _halting?.Dispose();
        return new(_program, _halting = new(_program, _program.Options.Limits.CompileTime, pauses: false), quietUntil);
    }
}
