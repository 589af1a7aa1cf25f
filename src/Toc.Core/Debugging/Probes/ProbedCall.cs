using Toc.Core.Ir;

namespace Toc.Core.Debugging.Probes;

/// <summary>The locals that probes add to a function: its <see cref="CallRecord"/>, its variables' frame, and the count of steps.</summary>
internal sealed class ProbedCall(Body lowered)
{
    private static readonly HostType RecordType = (HostType)IrType.Of(typeof(CallRecord));

    public VariableFrame Frame { get; } = new(lowered);

    public Local Record { get; } = new("call", RecordType);

    /// <summary>Between calls the count is an ordinary variable, so a step waits for no load.</summary>
    public Local Taken { get; } = new("taken", IrType.I64);

    /// <summary>Each step's <see cref="CallRecord.Site"/>.</summary>
    public Dictionary<Step, Constant> Sites { get; } = [];

    public Value Read(ProbeWriter code, string field) => code.Read(code.Locate(Record), RecordType.Field(field));

    public void RecordStep(ProbeWriter code, Value number, Value site)
    {
        code.Write(code.Locate(Record), RecordType.Field(nameof(CallRecord.Step)), number);
        code.Write(code.Locate(Record), RecordType.Field(nameof(CallRecord.Site)), site);
    }

    /// <summary>Gives the new count.</summary>
    public Value CountStep(ProbeWriter code)
    {
        var taken = code.Add(code.Read(Taken), 1);
        code.Write(Taken, taken);
        return taken;
    }
}
