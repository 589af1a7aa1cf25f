using Toc.Core.Ir;
using Toc.Core.Ir.Passes;
using Toc.Core.Runtime;

namespace Toc.Core.Emit;

/// <summary>Why code stopped early, and where.</summary>
/// <param name="Stack">Innermost first.</param>
internal sealed record Failure(Status Status, string Code, string Message, IReadOnlyList<CallFrame> Stack);

/// <summary>How a piece of code ended: by returning, with an exit code, or with a failure.</summary>
internal readonly record struct Ending(int? ExitCode = null, Failure? Failure = null);

/// <summary>Runs a module's code in one run context. Compile-time evaluation and the program's run each have one.</summary>
internal sealed class Engine(IrModule module, Optimizer optimizer, RunContext run) : IDisposable
{
    private int _initializedData;

    public Linker Linker => field ??= new(module, optimizer, run, LoadStaticData);

    public Optimizer Optimizer => optimizer;

    public RunContext Context => run;

    public IInstrument? Instrument { get; init; }

    private long StackBytes => Instrument?.StackBytes ?? Linker.StackAllowance.Bytes;

    /// <summary>Copies static data that is new since the last call into memory. False if it does not fit.</summary>
    public bool TryLoadStaticData()
    {
        if (!run.Memory.TryGrowStaticData(module.Data.End))
        {
            return false;
        }

        for (; _initializedData < module.Data.Initial.Count; _initializedData++)
        {
            var (address, bytes) = module.Data.Initial[_initializedData];
            bytes.CopyTo(run.Memory.Bytes(address, bytes.Length));
        }

        return true;
    }

    /// <summary>Runs a program from its entry point, and then what it registered for its end. The first failure stands.</summary>
    public unsafe Ending RunProgram(Function entry)
    {
        nint code = Linker.EntryPointOf(entry);
        var ending = Execute(() => ((delegate*<void>)code)());
        while (ending.Failure is null or { Status: Status.RuntimeError } && run.TakeEndAction() is { } action)
        {
            var late = Execute(action);
            var failure = late.Failure is { Status: not Status.RuntimeError } limit ? limit : ending.Failure ?? late.Failure;
            ending = new(late.ExitCode ?? ending.ExitCode, failure);
        }

        return ending;
    }

    /// <summary>Calls linked code, and turns whatever it does into an ending.</summary>
    public Ending Execute(Action code)
    {
        using var active = run.Activate();
        long framePointer = run.Control.FramePointer;
        Exception stop;
        try
        {
            LoadStaticData();
            run.Control.AllowStack(ProgramThread.HasRoomForProgram ? StackBytes : 0);
            Instrument?.Entering(this);
            code();
            return default;
        }
        catch (ExitException exit) when (!run.IsCompileTime || AnnounceFailure())
        {
            return new(exit.ExitCode);
        }
        catch (Exception exception) when (exception is OutOfMemoryException || (exception is FaultException && AnnounceFailure()))
        {
            // Until this handler is left, the abandoned frames still fill the stack and hold on to the heap.
            stop = exception;
        }
        finally
        {
            run.Control.FramePointer = framePointer;
        }

        if (stop is OutOfMemoryException)
        {
            Linker.ReleaseGlobals();
            run.ReleaseState();
        }

        var fault = stop as FaultException ?? Fault.MemoryLimit();
        return new(Failure: new(fault.Status, fault.Code, fault.Message, Linker.Stacks.Of(stop)));
    }

    /// <summary>Makes all as it was before the program ran, but keeps its machine code.</summary>
    public void Rewind()
    {
        run.Rewind();
        Linker.Rewind();
        _initializedData = 0;
    }

    public void Dispose()
    {
        Linker.ReleaseGlobals();
        run.Dispose();
    }

    // For an exception filter, which runs while the program's frames are still whole.
    private bool AnnounceFailure()
    {
        Instrument?.Failing();
        return true;
    }

    // Code uses static data without address checks, so none may run before its data is known to fit.
    private void LoadStaticData()
    {
        if (!TryLoadStaticData())
        {
            throw Fault.MemoryLimit("The program's global variables and constants do not fit in its memory.");
        }
    }
}
