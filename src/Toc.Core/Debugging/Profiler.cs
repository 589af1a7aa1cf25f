using System.Runtime.CompilerServices;
using Toc.Core.Debugging.Probes;
using Toc.Core.Emit;
using Toc.Core.Ir;

namespace Toc.Core.Debugging;

/// <summary>Counts the steps taken on each line, while compiling and in the run. Any thread may read the counts meanwhile.</summary>
internal sealed class Profiler : IInstrument
{
    private readonly Lock _gate = new();
    private readonly Dictionary<SourceLine, StrongBox<long>> _counters = [];

    /// <summary>Of the lines that have had a step, by file and line.</summary>
    public List<LineCount> Counts()
    {
        lock (_gate)
        {
            return [.. _counters.Where(line => line.Value.Value > 0)
                .Select(line => new LineCount(line.Key.File, line.Key.Line, line.Value.Value))
                .OrderBy(count => count.File, StringComparer.Ordinal).ThenBy(count => count.Line)];
        }
    }

    public Body Probe(Body lowered) => new CountingProbes(lowered, this).Build();

    private StrongBox<long> CounterOf(SourceLine line)
    {
        lock (_gate)
        {
            return _counters.GetValueOrDefault(line) ?? (_counters[line] = new());
        }
    }

    private sealed class CountingProbes(Body lowered, Profiler profiler) : ProbedBody(lowered)
    {
        private static readonly Field Steps = ((HostType)IrType.Of(typeof(StrongBox<long>))).Field(nameof(StrongBox<>.Value));

        protected override void AtStep(Step step)
        {
            var counter = Constant.Object(profiler.CounterOf(SourceLine.Of(step.Span)));
            Code.Write(counter, Steps, Code.Add(Code.Read(counter, Steps), 1));
        }
    }
}
