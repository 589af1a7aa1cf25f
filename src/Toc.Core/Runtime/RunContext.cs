using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Toc.Core.Runtime;

/// <summary>Everything that one run can change. Compile-time code has a context of its own, and none outlives its run.</summary>
internal sealed class RunContext(ProgramOutput output, ProgramInput input, IReadOnlyList<SourceFile> files, Limits limits) : IDisposable
{
    [ThreadStatic]
    private static RunContext? _current;

    private readonly Stack<Action> _atEnd = [];
    private readonly long _writtenBefore = output.Written;
    private object?[] _states = [];
    private LinearMemory? _memory;
    private VirtualFileSystem? _fileSystem;
    private Chance? _chance;
    private ProgramClock? _clock;
    private Numbering? _numbering;

    /// <summary>The context of the program that is running on this thread.</summary>
    public static RunContext Current => _current!;

    public ProgramOutput Output { get; } = output;

    public ProgramInput Input { get; } = input;

    public Limits Limits { get; } = limits;

    public IReadOnlyList<string> Arguments { get; init; } = [];

    public bool IsCompileTime { get; init; }

    public Seed Seed { get; init; } = Seed.Fresh();

    /// <summary>Null unless the run is being debugged.</summary>
    public IStepper? Stepper { get; init; }

    public Chance Chance => _chance ??= new(Seed.Value);

    public ProgramClock Clock => _clock ??= new(this);

    public Numbering Numbering => _numbering ??= new();

    public ControlBlock Control { get; } = new();

    public LinearMemory Memory => _memory ??= new(Limits.LinearMemoryBytes);

    /// <summary>That of <see cref="Memory"/>, for a check that is made at every access and can afford no call.</summary>
    public FreedMemory? Freed => _memory!.Freed;

    public VirtualFileSystem Files => _fileSystem ??= new(files, Limits.VirtualFileBytes, Clock);

    /// <summary>A context with no program and default limits, for calling a library directly.</summary>
    public static RunContext Detached(IProgramConsole console, params SourceFile[] files)
    {
        var limits = new Limits();
        return new(new(console, limits.OutputBytes), new(console), files, limits);
    }

    /// <summary>Library code calls this where it recurses, and in any long loop that compile-time code can reach.</summary>
    public static void CheckStack()
    {
        if (_current is { Control.HasStackRoom: false })
        {
            throw Fault.StackLimit(Site.LastCall);
        }
    }

    /// <inheritdoc cref="INumbered.Serial"/>
    public static int SerialFor(INumbered made) => _current is { Stepper: not null } run ? run.Numbering.Next(made) : 0;

    [DoesNotReturn]
    public static void Exit(int code) => throw new ExitException(code & 0xFF);

    [DoesNotReturn]
    public static void Unwind() => throw new UnwindException();

    /// <summary>A library's own state for this run, made on first use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T State<T>()
        where T : class, new()
    {
        // Inlined into a caller that names T, this needs no look-up of the type. A slot only ever holds its own T.
        int slot = StateSlot<T>.Index;
        object?[] states = _states;
        return (uint)slot < (uint)states.Length && states[slot] is { } state ? Unsafe.As<T>(state) : CreateState<T>(slot);
    }

    /// <summary>Registers work for when the program ends: normally, by exit, or by a run-time error. The latest runs first.</summary>
    public void AtEnd(Action action) => _atEnd.Push(action);

    public Action? TakeEndAction() => _atEnd.TryPop(out var action) ? action : null;

    /// <summary>Makes this the current context until the result is disposed.</summary>
    public Activation Activate()
    {
        var activation = new Activation(_current);
        _current = this;
        return activation;
    }

    /// <summary>Lets go of what the libraries hold for this run, so that there is memory to report its end.</summary>
    public void ReleaseState()
    {
        Array.Clear(_states);
        _fileSystem = null;
        _atEnd.Clear();
    }

    /// <summary>Forgets the run, so that code which holds this context's addresses can be run again.</summary>
    public void Rewind()
    {
        ReleaseState();
        (_chance, _clock, _numbering) = (null, null, null);
        Output.Written = _writtenBefore;
        Input.Rewind();
        Control.Rewind();
        _memory?.Rewind();
    }

    public void Dispose()
    {
        ReleaseState();
        _memory?.Dispose();
        Control.Dispose();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T CreateState<T>(int slot)
        where T : class, new()
    {
        var state = new T();
        Array.Resize(ref _states, Math.Max(_states.Length, slot + 1));
        _states[slot] = state;
        return state;
    }

    public readonly struct Activation(RunContext? previous) : IDisposable
    {
        public void Dispose() => _current = previous;
    }

    private static class StateSlots
    {
        private static int _count;

        public static int Next() => Interlocked.Increment(ref _count) - 1;
    }

    private static class StateSlot<T>
    {
        public static readonly int Index = StateSlots.Next();
    }
}
