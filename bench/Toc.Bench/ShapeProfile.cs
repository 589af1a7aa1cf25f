using System.Runtime;
using Toc.Bench.Shapes;
using Toc.Core;
using Toc.Core.Diagnostics;
using Toc.Core.Ir.Passes;
using Toc.Core.Languages;
using Toc.Core.Runtime;

namespace Toc.Bench;

/// <summary>Runs one shape in this process, and says where the processor's time went.</summary>
internal sealed class ShapeProfile
{
    private const int Warming = 20;
    private const double Noticeable = 5;

    private static readonly Limits Patient = new() { CompileTime = TimeSpan.FromSeconds(20) };

    private readonly OrderedDictionary<string, double> _milliseconds = [];
    private readonly long _allocatedBefore = GC.GetTotalAllocatedBytes();
    private readonly TimeSpan _jitBefore = JitInfo.GetCompilationTime(currentThread: true);
    private TimeSpan _lap = Environment.CpuUsage.TotalTime;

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
        _lap = Environment.CpuUsage.TotalTime;
        var compilation = new Compilation(language, [new("main" + language.Extension, source)], console, options);
        _ = compilation.Analysis;
        Lap("analyse");
        compilation.Build();
        Lap("lower");
        var result = compilation.Run([]);
        Lap("emit and run");

        double total = _milliseconds.Values.Sum();
        var phases = _milliseconds.Where(phase => phase.Value >= Noticeable).Select(phase => $"{phase.Key} {phase.Value:0}");
        output.WriteLine(
            $"  {count}: {total:0} ms ({string.Join(", ", phases)}); "
            + $"{(JitInfo.GetCompilationTime(currentThread: true) - _jitBefore).TotalMilliseconds:0} ms by the clock in the JIT; "
            + $"{(GC.GetTotalAllocatedBytes() - _allocatedBefore) >> 20} MiB allocated");
        if (result.Status == (shape.IsWrong ? Status.CompileError : Status.Ok) && console.Text(Channel.Output) == shape.Output(count))
        {
            return total;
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
        var now = Environment.CpuUsage.TotalTime;
        _milliseconds[phase] = _milliseconds.GetValueOrDefault(phase) + (now - _lap).TotalMilliseconds;
        _lap = now;
    }
}
