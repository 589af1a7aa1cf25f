using System.Diagnostics;
using Toc.Core.Ir;
using Toc.Core.Ir.Passes;
using Toc.Core.Runtime;

namespace Toc.Core.Emit;

/// <summary>Runs code while compiling, with the engine that runs programs but a memory, heap and files of its own.</summary>
/// <param name="start">Makes the engine, which most compilations never need.</param>
/// <param name="budget">If set, what all evaluations together may use before the compilation is handed back.</param>
internal sealed class Evaluator(Func<Engine> start, DiagnosticBag diagnostics, Deadline deadline, EvaluationBudget? budget) : IDisposable
{
    private Engine? _engine;
    private TimeSpan _spent;

    /// <summary>Compile-time memory, with the static data so far. A returned frame stays readable until the next evaluation.</summary>
    public LinearMemory Memory => Engine.TryLoadStaticData()
        ? Engine.Context.Memory
        : throw Stop(new(Status.MemoryLimit, "memory-limit", "The globals and constants do not fit in memory.", []), "constants", default);

    /// <summary>Steps are being counted, so a call must be made even if its result is plain to see.</summary>
    public bool CountsSteps { get; init; }

    private Engine Engine => _engine ??= start();

    /// <summary>
    /// What folding wastes before it gives up must be little beside the JIT's time. It is quick only in a process that is shared, where it
    /// has run often enough to be optimised.
    /// </summary>
    private int FoldingFuel => budget is null ? 3_000 : 30_000;

    private TimeSpan TimeLeft => budget is not null && budget.Time - _spent < deadline.Remaining
        ? budget.Time - _spent
        : deadline.Remaining;

    /// <summary>
    /// Runs a function that takes nothing and gives an i64 (bits, or an address in <see cref="Memory"/>) or nothing. A fault
    /// or an exit is reported as an error and gives null; a limit stops the compilation.
    /// </summary>
    /// <param name="initializer">Made with <c>new Function</c> and used once. All that it can reach must be free of errors.</param>
    /// <param name="subject">What is being computed, for messages: <c>'TABLE'</c>, <c>this array length</c>.</param>
    public long? Evaluate(Function initializer, string subject, Span span)
    {
        if (budget is not null && budget.Time <= _spent)
        {
            throw new CompilationStoppedException(Status.OverBudget);
        }

        if (CallFolding.ResultOf(initializer, Engine.Optimizer, FoldingFuel) is { } folded)
        {
            return folded.Bits;
        }

        long result = 0;
        var compute = initializer.Signature.Result == IrType.Void ? null : Engine.Linker.LinkOneShot<Func<long>>(initializer);
        var ending = ExecuteInTime(compute is null ? Engine.Linker.LinkOneShot<Action>(initializer) : () => result = compute());
        if (budget is not null && Engine.Context.Memory.HasRunOut)
        {
            // A refused allocation may have given null and no fault, which the real limit would not have.
            throw new CompilationStoppedException(Status.OverBudget);
        }

        var failure = ending.ExitCode is { } code
            ? new(Status.RuntimeError, "exit-while-compiling", $"The program exited with code {code} before it was run.", [])
            : ending.Failure;
        if (failure is null)
        {
            return result;
        }

        if (failure.Status != Status.RuntimeError)
        {
            throw Stop(failure, subject, span);
        }

        Report(failure, subject, span);
        return null;
    }

    /// <summary>Frees compile-time memory, so that the run can have its addresses.</summary>
    public void Dispose()
    {
        _engine?.Dispose();
        _engine = null;
    }

    private Ending ExecuteInTime(Action code)
    {
        var control = Engine.Context.Control;
        long started = Stopwatch.GetTimestamp();
        using var alarm = new Timer(_ => control.Interrupt(), null, Math.Max(0, (long)TimeLeft.TotalMilliseconds), Timeout.Infinite);
        var ending = Engine.Execute(code);
        _spent += Stopwatch.GetElapsedTime(started);
        return ending;
    }

    private CompilationStoppedException Stop(Failure failure, string subject, Span span)
    {
        if (budget is not null && failure.Status is Status.TimeLimit or Status.MemoryLimit)
        {
            return new(Status.OverBudget);
        }

        Report(failure, subject, span);
        return new(failure.Status);
    }

    private void Report(Failure failure, string subject, Span span)
    {
        var report = new FailureReport(failure);
        var diagnostic = report.ToDiagnostic($"While computing {subject} at compile time: {report.Message}", span);
        diagnostics.Add(diagnostic.Span == span
            ? diagnostic
            : diagnostic with { Related = [.. diagnostic.Related, new(span, $"computing {subject}")] });
    }
}
