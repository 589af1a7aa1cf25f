using System.Text;
using Toc.Core.Emit;
using Toc.Core.Inspection;
using Toc.Core.Ir;
using Toc.Core.Ir.Passes;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Semantics;

namespace Toc.Core;

/// <param name="ExitCode">Null if the program did not get to run.</param>
internal sealed record RunResult(Status Status, IReadOnlyList<Diagnostic> Diagnostics, int? ExitCode) : StepResult(Status, Diagnostics);

/// <summary>
/// One program on its way from source to a run. Each step takes those before it by itself and gives a result that never changes,
/// so they can be asked for in any order. Whatever the program does, none throws.
/// </summary>
internal sealed class Compilation
{
    private readonly IProgramConsole _console;
    private readonly ProgramOutput _output;
    private readonly CompilationContext _context;
    private ProgramLowering? _lower;
    private Function? _entry;
    private StepResult? _build;
    private StepResult? _latest;
    private TimeSpan _timeForBuilding;

    /// <param name="console">Gets what compile-time code prints too.</param>
    public Compilation(ILanguage language, IReadOnlyList<SourceFile> files, IProgramConsole console, CompileOptions options)
    {
        (Language, Options, _console) = (language, options, console);
        _output = new(console, options.Limits.OutputBytes);
        var diagnostics = new DiagnosticBag();
        var deadline = new Deadline(options.Limits.CompileTime, diagnostics);
        _context = new()
        {
            Files = files,
            Diagnostics = diagnostics,
            Module = new(),
            IsDebugged = options.Debugs,
            Deadline = deadline,
            Evaluator = new(StartCompileTimeEngine, diagnostics, deadline, options.Limits.SharedEvaluation)
            {
                CountsSteps = options.Instrument is not null,
            },
        };
    }

    public ILanguage Language { get; }

    public CompileOptions Options { get; }

    public IReadOnlyList<SourceFile> Files => _context.Files;

    public IrModule Module => _context.Module;

    /// <summary>What the program's own code goes through.</summary>
    public IReadOnlyList<Pass> Passes => field ??= [.. AllPasses.Select(pass => Options.Skip.Contains(pass.Name) ? pass.Skipped() : pass)];

    /// <summary>The program parsed and bound.</summary>
    public Analysis Analysis => field ??= Analyze();

    /// <summary>How the furthest step that has been taken ended, short of a run.</summary>
    public StepResult Latest => _latest ?? Analysis;

    private IReadOnlyList<Pass> AllPasses => Options.Optimize ? Options.Passes : [];

    private Optimizer Optimizer => field ??= NewOptimizer(Passes, Options.Instrument);

    private IStepper? Stepper => Options.Instrument?.Stepper;

    private Span StartOfProgram => new(_context.Entry, 0, 0);

    /// <summary>Other files, compiled in the same way. What they print is dropped.</summary>
    public Compilation With(IReadOnlyList<SourceFile> files) => new(Language, files, new MemoryConsole(), Options);

    /// <summary>Does what is left of compiling, all but the JIT.</summary>
    public StepResult Build() => _build ??= Advance(() => Optimizer.Reach(LowerReachable(Optimizer), isKnown: _ => false));

    /// <summary>Lowers the program for a tool, which optimises as much of it as it likes, without probes.</summary>
    public StepResult Observe(IBuildObserver observer) => Advance(() =>
    {
        var optimizer = NewOptimizer(Passes, instrument: null, observer.Saw);
        LowerReachable(optimizer);
        observer.Work(optimizer, new(LinearMemory.EndFor(Options.Limits.LinearMemoryBytes), 0, IsCompileTime: false));
    });

    /// <param name="reportsFailure">Whether a run-time error's report ends standard error. It is a diagnostic either way.</param>
    public RunResult Run(IReadOnlyList<string> arguments, bool reportsFailure = true) => Run(reportsFailure, () =>
    {
        using var engine = NewEngine(arguments);
        return engine.RunProgram(_entry!);
    });

    /// <summary>Runs in an engine that the caller keeps, and may rewind and pass again.</summary>
    public RunResult Run(Engine engine) => Run(reportsFailure: false, () => engine.RunProgram(_entry!));

    /// <summary>For a program that has been built.</summary>
    public Engine NewEngine(IReadOnlyList<string> arguments) => NewEngine(
        Optimizer,
        new(_output, new(_console), Files, Options.Limits) { Arguments = arguments, Seed = Options.Seed, Stepper = Stepper });

    /// <summary>Looks at the values in one of this compilation's engines.</summary>
    public Inspector Inspect(Engine engine) => new(_context.ValuesIn(engine));

    private RunResult Run(bool reportsFailure, Func<Ending> execute)
    {
        var build = Build();
        Ending ending = default;
        var result = build.Status == Status.Ok ? Step(build, TimeSpan.MaxValue, () => ending = execute()) : build;
        if (ending.Failure is not { } failure)
        {
            int? exitCode = result.Status == Status.Ok ? ending.ExitCode ?? 0 : null;
            return new(result.Status, result.Diagnostics, exitCode) { InternalError = result.InternalError };
        }

        var report = new FailureReport(failure);
        if (reportsFailure && failure.Status != Status.OutputLimit)
        {
            _console.Write(Channel.Error, Encoding.UTF8.GetBytes(report.ToString()));
        }

        return new(failure.Status, [.. result.Diagnostics, report.ToDiagnostic(report.Message, StartOfProgram)], ExitCode: 1);
    }

    private Analysis Analyze()
    {
        var result = Step(new(Status.Ok, []), Options.Limits.CompileTime, () => _lower = _context.Bind(Language));
        _timeForBuilding = _context.Deadline.Remaining;
        var analysis = new Analysis(result)
        {
            Files = Files,
            Trees = [.. _context.Trees],
            Model = _context.Index.Finish(),
            Keywords = Language.Keywords,
        };
        return Options.ChecksLooseFiles ? LooseFiles.AddTo(analysis, Language, Options, _timeForBuilding) : analysis;
    }

    private Optimizer NewOptimizer(IReadOnlyList<Pass> passes, IInstrument? instrument, Action<Body, int, bool>? observer = null) =>
        new(_context.Module, passes, _context.Deadline, _context.Diagnostics)
        {
            VerifiesPasses = Options.VerifyPasses,
            Probe = instrument is null ? null : instrument.Probe,
            Observer = observer,
        };

    private Engine NewEngine(Optimizer optimizer, RunContext run) => new(Module, optimizer, run) { Instrument = Options.Instrument };

    private Engine StartCompileTimeEngine()
    {
        var limits = Options.Limits;
        limits = limits with { MemoryBytes = Math.Min(limits.MemoryBytes, limits.SharedEvaluation?.MemoryBytes ?? long.MaxValue) };
        return NewEngine(
            NewOptimizer(AllPasses, Options.Instrument),
            new(_output, new(new MemoryConsole()), Files, limits) { IsCompileTime = true, Seed = Options.Seed, Stepper = Stepper });
    }

    /// <summary>
    /// Comes before any pass, so that what a pass finds does not depend on which function was optimised first. Lowering a body can make
    /// more handles, whose functions a run could then call.
    /// </summary>
    /// <returns>The functions that a run can enter without a direct call.</returns>
    private List<Function> LowerReachable(Optimizer optimizer)
    {
        List<Function> roots = [_entry ??= _lower!()];
        optimizer.Calls.Include(_entry);
        for (int i = 0; i < Module.Handles.Count; i++)
        {
            roots.Add(Module.Handles[i].Function);
            optimizer.Calls.Include(roots[^1]);
        }

        return roots;
    }

    private StepResult Advance(Action step) => Latest.Status == Status.Ok ? _latest = Step(Latest, _timeForBuilding, step) : Latest;

    /// <summary>Takes a step on a stack that has room for it. Between steps the clock stands, and only the heap is held.</summary>
    private StepResult Step(StepResult before, TimeSpan allowed, Action step) => ProgramThread.Run(() =>
    {
        int known = _context.Diagnostics.Items.Count;
        _context.Deadline.Resume(allowed);
        var status = Attempt(step, out var cause);
        _context.Deadline.Pause();
        _context.Evaluator.Dispose();

        var found = _context.Diagnostics.Items.Skip(known).Select(MoveToUserCode);
        return new StepResult(status, before.Diagnostics.Concat(found).InOrderOf(Files)) { InternalError = cause };
    });

    private Status Attempt(Action step, out Exception? cause)
    {
        cause = null;
        try
        {
            step();
            return _context.Diagnostics.HasErrors ? Status.CompileError : Status.Ok;
        }
        catch (CompilationStoppedException stop)
        {
            return stop.Status;
        }
        catch (OutOfMemoryException)
        {
            _context.Diagnostics.CompilingRanOutOfMemory(StartOfProgram);
            return Status.MemoryLimit;
        }
        catch (Exception exception)
        {
            cause = exception;
            _context.Diagnostics.InternalError(StartOfProgram, exception);
            return Status.InternalError;
        }
    }

    private Diagnostic MoveToUserCode(Diagnostic diagnostic) => diagnostic.Span.IsInUserCode
        ? diagnostic
        : diagnostic with { Span = diagnostic.Related.FirstOrDefault(related => related.Span.IsInUserCode)?.Span ?? StartOfProgram };
}
