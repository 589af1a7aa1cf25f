using System.Runtime;
using Toc.Bench.Shapes;
using Toc.Core;
using Toc.Core.Diagnostics;
using Toc.Core.Ir.Passes;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Sandbox.Worker;

namespace Toc.Bench;

/// <summary>Runs one shape in this process as a worker would, and says where the processor's time went.</summary>
internal sealed class ShapeProfile
{
    private const int Warming = 20;
    private const double Noticeable = 0.03;

    private static readonly Limits Patient = new() { CompileTime = TimeSpan.FromSeconds(20) };

    private readonly OrderedDictionary<string, Cost> _phases = [];
    private readonly TimeSpan _jitBefore = JitInfo.GetCompilationTime(currentThread: true);
    private Cost _lap;

    /// <param name="count">Null for the most that fits. A tenth of it is run too.</param>
    /// <returns>Whether the program did what it should.</returns>
    public static bool Write(Shape shape, int? count, TextWriter output) => ProgramThread.Run(() =>
    {
        int large = count ?? shape.LargestCount();
        new ShapeProfile().Measure(shape, Warming, TextWriter.Null);
        double? less = new ShapeProfile().Measure(shape, Math.Max(large / 10, 2), output);
        double? more = new ShapeProfile().Measure(shape, large, output);
        output.WriteLine($"{shape.Name}: {(more / less is { } ratio ? $"{ratio:0.0}x" : "wrong")}");
        return more / less is not null;
    });

    private double? Measure(Shape shape, int count, TextWriter output)
    {
        var (console, language) = (new MemoryConsole(), LanguageRegistry.Find(shape.Language)!);
        var options = new CompileOptions { Passes = [.. Pass.All.Select(Timed)], Limits = Patient };
        string source = shape.Source(count);
        GC.Collect();
        _lap = Cost.SoFar;
        using var pause = new CollectionPause(source.Length);
        var compilation = new Compilation(language, [new("main" + language.Extension, source)], console, options);
        _ = compilation.Analysis;
        Lap("analyse");
        compilation.Build();
        pause.Dispose();
        Lap("lower");
        var result = compilation.Run([]);
        Lap("emit and run");

        var total = _phases.Values.Aggregate((sum, cost) => sum + cost);
        var phases = _phases.Where(phase => phase.Value.Milliseconds >= Noticeable * total.Milliseconds);
        var inJit = JitInfo.GetCompilationTime(currentThread: true) - _jitBefore;
        output.WriteLine($"  {count}: {total} ({string.Join(", ", phases.Select(phase => $"{phase.Key} {phase.Value}"))}); "
            + $"{inJit.TotalMilliseconds:0} ms by the clock in the JIT");
        if (result.Status == (shape.IsWrong ? Status.CompileError : Status.Ok) && console.Text(Channel.Output) == shape.Output(count))
        {
            return total.Milliseconds;
        }

        output.WriteLine($"  {result.Status}: {(result.Diagnostics is [var first, ..] ? first.Message : "the wrong output")}");
        return null;
    }

    /// <summary>Between passes, bodies are lowered, verified and copied. A callee's passes run inside its caller's inlining.</summary>
    private Pass Timed(Pass pass) => pass with
    {
        Run = (body, optimizer) =>
        {
            Lap("lower");
            bool changed = pass.Run(body, optimizer);
            Lap(pass.Name);
            return changed;
        },
    };

    private void Lap(string phase)
    {
        var now = Cost.SoFar;
        (_phases[phase], _lap) = (_phases.GetValueOrDefault(phase) + now - _lap, now);
    }

    /// <summary>Processor time, and bytes allocated.</summary>
    private readonly record struct Cost(double Milliseconds, long Bytes)
    {
        public static Cost SoFar => new(Environment.CpuUsage.TotalTime.TotalMilliseconds, GC.GetAllocatedBytesForCurrentThread());

        public static Cost operator +(Cost left, Cost right) => new(left.Milliseconds + right.Milliseconds, left.Bytes + right.Bytes);

        public static Cost operator -(Cost left, Cost right) => new(left.Milliseconds - right.Milliseconds, left.Bytes - right.Bytes);

        public override string ToString() => $"{Milliseconds:0} ms {Bytes >> 20} MiB";
    }
}
