using Toc.Core.Debugging.Probes;
using Toc.Core.Emit;
using Toc.Core.Inspection;
using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Debugging;

/// <summary>How many bytes a program has written.</summary>
internal readonly record struct Written(int Stdout, int Stderr);

/// <summary>Follows the probes of one compilation's code for an <see cref="Errand"/>, and tells it where the program is.</summary>
/// <param name="inspect">Makes what looks at an engine's values.</param>
/// <param name="pauses">Whether the code is to serve errands that see more than one step.</param>
internal sealed unsafe class Tracer(Func<Engine, Inspector> inspect, bool pauses) : ProbeListener, IInstrument, IStepper, IDisposable
{
    private readonly ProbeWords _words = new();
    private readonly List<StepSite> _sites = [];
    private Errand _errand = null!;
    private Engine? _engine;
    private Inspector? _inspector;
    private PausedCall? _innermost;
    private long? _stepsAtFailure;

    public IStepper Stepper => this;

    /// <summary>Probes make frames larger, and more so if they pause. Such code must get as deep as that which counted the steps.</summary>
    public long? StackBytes => pauses ? ProgramThread.MaxProgramStackBytes : ProgramThread.MaxProgramStackBytes / 8 * 5;

    /// <summary>Those of the functions that have been probed so far.</summary>
    public IReadOnlyList<StepSite> Sites => _sites;

    /// <summary>How many steps there have been. What a program does after it has failed, such as its clean-ups, has none.</summary>
    public long Steps => _stepsAtFailure ?? _words.Taken;

    /// <summary>Where the quiet twin began that the program broke out of, if it did. Nothing else about the run then holds.</summary>
    public long? CountLostAt => Steps >= ProbeWords.Lost ? _words.QuietSince : null;

    public bool HasFailed => _stepsAtFailure is not null;

    public Written Written { get; private set; }

    public RunContext Run => _engine!.Context;

    public Inspector Inspector => _inspector ??= inspect(_engine!);

    /// <summary>The step whose statement is running. After a call has returned, that is the caller's again.</summary>
    public long Step => Math.Min(StepOf(_words.Newest), Steps - 1);

    /// <summary>The step whose statement made the innermost call.</summary>
    public long CallingStep => StepOf((CallRecord*)_words.Newest->Caller);

    public int Depth => _words.Newest->Depth;

    public StepSite Site => _sites[_words.Newest->Site - 1];

    /// <summary>One object for all steps, as a watch looks at millions.</summary>
    public PausedCall Innermost
    {
        get
        {
            (_innermost ??= new(_sites, _engine!.Linker.Types)).Record = _words.Newest;
            return _innermost;
        }
    }

    long IStepper.Steps => _words.Taken;

    Span IStepper.Statement => Begun(_words.Newest) is var call && call is not null ? _sites[call->Site - 1].Step.Span : default;

    public Body Probe(Body lowered) => new StepProbes(lowered, _words, this, pauses ? typeof(Pausing) : typeof(Halting), _sites).Build();

    /// <param name="taken">How many steps came before the code that is about to run.</param>
    /// <param name="quietUntil">The step from which on every loop keeps its records.</param>
    public void Begin(Errand errand, long taken, Written written, long quietUntil)
    {
        (_errand, Written, _stepsAtFailure) = (errand, written, null);
        (_words.Taken, _words.Stop, _words.QuietUntil) = (taken, errand.First, quietUntil);
    }

    /// <summary>Lets go of all that the replay's program made.</summary>
    public void End() => (_errand, _engine, _inspector, _innermost) = (null!, null, null, null);

    /// <summary>From any thread: makes the next probe call the errand, and the next poll fail.</summary>
    public void Interrupt() => Volatile.Write(ref _words.Stop, ProbeWords.TimeUp);

    public void Entering(Engine engine)
    {
        _words.ForgetCalls();
        if (engine != _engine)
        {
            (_engine, _inspector, _innermost) = (engine, null, null);
            _errand.Begins?.Invoke(this);
        }
    }

    public override void Arrive()
    {
        _errand.See(this);
        if (_errand.IsDone)
        {
            Abandon();
        }
    }

    public override void Leave()
    {
        if (_words.Newest->Site != 0)
        {
            _errand.Leaves?.Invoke(this);
        }
    }

    public override void Advance() => _errand.Advances?.Invoke(this);

    public void Printed(Channel channel, ReadOnlySpan<byte> bytes)
    {
        var (stdout, stderr) = Written;
        Written = channel == Channel.Output ? new(stdout + bytes.Length, stderr) : new(stdout, stderr + bytes.Length);
        if (_errand.Hears?.Invoke(this, channel, bytes) == false)
        {
            Abandon();
        }
    }

    /// <summary>
    /// The last step of a failed run is the statement that failed. If other calls have taken steps since it began, as in
    /// <c>f() / 0</c>, it gets one more. This runs in an exception filter, where it must not throw.
    /// </summary>
    public void Failing()
    {
        if (HasFailed)
        {
            return;
        }

        var call = Begun(_words.Newest);
        if (call is not null && call->Step != _words.Taken - 1 && !Run.Control.IsInterrupted && CountLostAt is null)
        {
            _words.Newest = call;
            call->Step = _words.Taken++;
            if (call->Step >= _words.Stop)
            {
                _errand.See(this);
            }
        }

        (_stepsAtFailure, _words.Stop, _words.QuietUntil) = (_words.Taken, _errand.IsDone ? 0 : Errand.Never, 0);
    }

    /// <summary>The innermost calls that have taken a step.</summary>
    public List<PausedCall> Calls(int most)
    {
        List<PausedCall> calls = [];
        for (var call = Begun(_words.Newest); call is not null && calls.Count < most; call = Begun((CallRecord*)call->Caller))
        {
            calls.Add(new(_sites, _engine!.Linker.Types) { Record = call });
        }

        return calls;
    }

    public void Dispose() => _words.Dispose();

    /// <summary>The first in a chain that has taken a step. One that has not may be computing a default argument, or a contract.</summary>
    private static CallRecord* Begun(CallRecord* call)
    {
        while (call is not null && call->Site == 0)
        {
            call = (CallRecord*)call->Caller;
        }

        return call;
    }

    private long StepOf(CallRecord* chain) => Begun(chain) is var call && call is not null ? call->Step : _words.Taken - 1;

    private void Abandon()
    {
        _errand.IsDone = true;
        throw new CompilationStoppedException(Status.TimeLimit);
    }
}
