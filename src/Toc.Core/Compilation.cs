using System.Text;
using Toc.Core.Diagnostics;
using Toc.Core.Emit;
using Toc.Core.Ir;
using Toc.Core.Ir.Passes;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Text;
using Toc.Core.Tooling;

namespace Toc.Core;

internal sealed record CompileOptions
{
    public Limits Limits { get; init; } = new();

    public bool Optimize { get; init; } = true;

    /// <summary>What optimising consists of.</summary>
    public IReadOnlyList<Pass> Passes { get; init; } = Pass.All;

    /// <summary>Verify the IR after every pass, and not only as lowered.</summary>
    public bool VerifyPasses { get; init; }
}

/// <summary>
/// One program on its way from source to a run. Whatever the program does, no member throws: the outcome is in
/// <see cref="Status"/> and <see cref="Diagnostics"/>, which later steps add to.
/// </summary>
internal sealed class Compilation : IDisposable
{
    private readonly CompileOptions _options;
    private readonly IProgramConsole _console;
    private readonly ProgramOutput _output;
    private readonly CompilationContext _context;
    private IBoundProgram? _program;
    private Function? _entry;
    private Optimizer? _optimizer;
    private bool _isPrepared;
    private int _diagnosticsBeforeRun = int.MaxValue;

    private Compilation(ILanguage language, IReadOnlyList<SourceFile> files, IProgramConsole console, CompileOptions options)
    {
        (_options, _console) = (options, console);
        _output = new(console, options.Limits.OutputBytes);
        var diagnostics = new DiagnosticBag();
        var deadline = new Deadline(options.Limits.CompileTime, diagnostics);
        _context = new()
        {
            Files = files,
            Diagnostics = diagnostics,
            Module = new(),
            Deadline = deadline,
            Evaluator = new(StartCompileTimeEngine, diagnostics, deadline, options.Limits.SharedEvaluation),
        };
        Help = new(_context.Index, language.Keywords);
    }

    public static IReadOnlyList<string> StageNames { get; } = [.. StageRecorder.NamesOf(Pass.All)];

    public Status Status { get; private set; }

    /// <summary>Those of compiling, in the order of the program's files and lines, and then those of the run.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics =>
    [
        .. _context.Diagnostics.Items.Take(_diagnosticsBeforeRun).Select(MoveToUserCode)
            .OrderBy(diagnostic => _context.Files.TakeWhile(file => file != diagnostic.Span.File).Count())
            .ThenBy(diagnostic => diagnostic.Span.Start),
        .. _context.Diagnostics.Items.Skip(_diagnosticsBeforeRun),
    ];

    /// <summary>Our own failure, when the status is <see cref="Status.InternalError"/>.</summary>
    public Exception? InternalError { get; private set; }

    public LanguageService Help { get; }

    private IReadOnlyList<Pass> Passes => _options.Optimize ? _options.Passes : [];

    private Span StartOfProgram => new(_context.Entry, 0, 0);

    /// <summary>Parses and binds. What compile-time code prints goes to the console.</summary>
    public static Compilation Analyze(ILanguage language, IReadOnlyList<SourceFile> files, IProgramConsole console, CompileOptions options)
    {
        var compilation = new Compilation(language, files, console, options);
        compilation.Step(() => compilation._program = language.Analyze(compilation._context));
        return compilation;
    }

    public List<AstEntry> Ast() => ProgramThread.Run(() => AstListing.Of(_context.Trees.Select(tree => tree.Root), _context.Index));

    /// <summary>The user's functions as lowered, after each pass, and as .NET IL. Null if there are errors.</summary>
    /// <param name="listed">The stages whose text is wanted, out of <see cref="StageNames"/>; null for all.</param>
    public IReadOnlyList<IrStage>? Ir(IReadOnlyList<string>? listed = null)
    {
        List<IrStage>? stages = null;
        Step(() =>
        {
            // The same order as for a run, since it can decide which of two functions is inlined into the other.
            var recorder = new StageRecorder(Passes, listed);
            _optimizer = NewOptimizer(recorder.Record);
            OptimizeReachable(_optimizer);
            stages = recorder.Finish(_optimizer, new(LinearMemory.EndFor(_options.Limits.LinearMemoryBytes), 0, IsCompileTime: false));
        });
        return stages;
    }

    /// <summary>Does what is left of compiling, all but the JIT, and says whether there is something to run.</summary>
    public bool Prepare()
    {
        Step(() => OptimizeReachable(_optimizer ??= NewOptimizer()));
        return _isPrepared = Status == Status.Ok;
    }

    /// <summary>Runs the program, once, and gives its exit code. A run-time error's report ends standard error.</summary>
    public int? Run(IReadOnlyList<string> arguments)
    {
        int? exitCode = null;
        if (_isPrepared || Prepare())
        {
            Step(() => exitCode = Execute(arguments));
        }

        return exitCode;
    }

    public void Dispose() => _context.Evaluator.Dispose();

    private Optimizer NewOptimizer(Action<Body, bool>? observer = null) =>
        new(_context.Module, Passes, _context.Deadline, _context.Diagnostics)
        {
            VerifiesPasses = _options.VerifyPasses,
            Observer = observer,
        };

    private Engine StartCompileTimeEngine()
    {
        var limits = _options.Limits;
        limits = limits with { MemoryBytes = Math.Min(limits.MemoryBytes, limits.SharedEvaluation?.MemoryBytes ?? long.MaxValue) };
        var run = new RunContext(_output, new(new MemoryConsole()), _context.Files, limits) { IsCompileTime = true };
        return new(_context.Module, NewOptimizer(), run);
    }

    /// <summary>Building a body can make more handles, whose functions a run could then call.</summary>
    private void OptimizeReachable(Optimizer optimizer)
    {
        HashSet<Function> reached = [];
        List<Function> roots = [_entry ??= _program!.Lower()];
        while (roots.Count > 0)
        {
            reached.UnionWith(optimizer.Reach(roots, reached.Contains).Select(body => body.Function));
            roots = [.. _context.Module.Handles.Select(handle => handle.Function).Except(reached)];
        }
    }

    private int Execute(IReadOnlyList<string> arguments)
    {
        _diagnosticsBeforeRun = _context.Diagnostics.Items.Count;
        _context.Evaluator.Dispose();
        var run = new RunContext(_output, new(_console), _context.Files, _options.Limits) { Arguments = arguments };
        using var engine = new Engine(_context.Module, _optimizer!, run);
        var ending = engine.RunProgram(_entry!);
        if (ending.Failure is not { } failure)
        {
            return ending.ExitCode ?? 0;
        }

        Status = failure.Status;
        var report = new FailureReport(failure);
        _context.Diagnostics.Add(report.ToDiagnostic(report.Message, StartOfProgram));
        if (Status != Status.OutputLimit)
        {
            _console.Write(Channel.Error, Encoding.UTF8.GetBytes(report.ToString()));
        }

        return 1;
    }

    private Diagnostic MoveToUserCode(Diagnostic diagnostic) => diagnostic.Span.IsInUserCode
        ? diagnostic
        : diagnostic with { Span = diagnostic.Related.FirstOrDefault(related => related.Span.IsInUserCode)?.Span ?? StartOfProgram };

    /// <summary>Takes a step if all has gone well so far, on a stack that has room for it.</summary>
    private void Step(Action step)
    {
        if (Status == Status.Ok)
        {
            Status = ProgramThread.Run(() => Attempt(step));
        }
    }

    private Status Attempt(Action step)
    {
        try
        {
            step();
            return Status == Status.Ok && _context.Diagnostics.HasErrors ? Status.CompileError : Status;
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
            InternalError = exception;
            _context.Diagnostics.InternalError(StartOfProgram, exception);
            return Status.InternalError;
        }
    }
}
