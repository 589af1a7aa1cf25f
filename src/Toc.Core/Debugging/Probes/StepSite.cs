using Toc.Core.Ir;

namespace Toc.Core.Debugging.Probes;

/// <summary>A step in the code, which a run may take any number of times.</summary>
internal sealed class StepSite(Step step, Function function, VariableFrame frame)
{
    public Step Step => step;

    public Function Function => function;

    public VariableFrame Frame => frame;

    public SourceLine Line { get; } = SourceLine.Of(step.Span);

    /// <summary>The search for which <see cref="IsMarked"/> holds.</summary>
    public object? MarkedBy { get; set; }

    public bool IsMarked { get; set; }
}
