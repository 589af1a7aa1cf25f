using Toc.Core.Emit;
using Toc.Core.Ir;

namespace Toc.Core.Debugging;

/// <summary>One compilation with probes. Its compile-time code runs once, but its machine code serves any number of runs.</summary>
internal sealed class ProbedProgram : IDisposable
{
    private readonly DebuggedProgram _program;
    private Written _writtenWhileCompiling;
    private List<Body> _lowered = [];
    private Engine? _engine;

    /// <inheritdoc cref="Debugging.Tracer"/>
    public ProbedProgram(DebuggedProgram program, TimeSpan compileTime, bool pauses)
    {
        _program = program;
        Tracer = new(engine => Compilation!.Inspect(engine), pauses);
        Console = new(Tracer, program);
        var options = program.Options with { Debugs = true, Instrument = Tracer };
        options = options with { Limits = options.Limits with { CompileTime = compileTime } };
        Compilation = new(program.Language, program.Files, Console, options);
    }

    public Compilation Compilation { get; }

    public Tracer Tracer { get; }

    public ReplayConsole Console { get; }

    public long CompileSteps { get; private set; }

    /// <summary>It was built whole, and no run has left it unfit for another.</summary>
    public bool CanRun { get; private set; }

    /// <summary>The lines that have a step, whether or not anything leads there.</summary>
    public IEnumerable<SourceLine> Lines =>
        _lowered.SelectMany(body => body.Steps).Select(step => SourceLine.Of(step.Span)).Concat(Tracer.Sites.Select(site => site.Line));

    public StepResult Compile(Errand errand)
    {
        Tracer.Begin(errand, taken: 0, written: default, quietUntil: 0);
        var result = Compilation.Build();
        Tracer.End();
        (CompileSteps, _writtenWhileCompiling, CanRun) = (Tracer.Steps, Tracer.Written, result.Status == Status.Ok);
        var module = Compilation.Module;
        if (CanRun)
        {
            // Lowering and describing give out storage, which must not depend on when someone looks.
            _ = module.Globals.Count();
            _lowered = [.. module.Functions.Where(function => function.Span.IsInUserCode).ToList().Select(function => function.Body)];
        }

        return result;
    }

    /// <param name="quietUntil">As in <see cref="Census.QuietUntil"/>.</param>
    /// <param name="timeUp">Interrupts the program.</param>
    public RunResult Run(Errand errand, long quietUntil, CancellationToken timeUp = default)
    {
        var engine = _engine ??= Compilation.NewEngine(_program.Arguments);
        Console.Rewind();
        Tracer.Begin(errand, CompileSteps, _writtenWhileCompiling, quietUntil);
        RunResult result;

        // The latest to register is called first, and a poll tells an interruption by the control block.
        using (timeUp.Register(Tracer.Interrupt))
        using (timeUp.Register(engine.Context.Control.Interrupt))
        {
            result = Compilation.Run(engine);
        }

        // When the heap is full, the engine lets go of the code's constants too.
        CanRun = result.Status is not (Status.MemoryLimit or Status.InternalError);
        Tracer.End();
        engine.Rewind();
        GiveBackLargeHeap();
        return result;
    }

    public void Dispose()
    {
        _engine?.Dispose();
        Tracer.Dispose();
    }

    /// <summary>Pages that small objects have left stay committed, and would count against the next run's large ones.</summary>
    private static void GiveBackLargeHeap()
    {
        if (GC.GetGCMemoryInfo() is var heap && heap.TotalCommittedBytes > heap.TotalAvailableMemoryBytes / 4)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }
}
