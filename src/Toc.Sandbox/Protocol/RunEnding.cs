namespace Toc.Sandbox.Protocol;

/// <param name="RunTime">Includes the JIT, and not the time spent waiting for input.</param>
internal sealed record RunEnding(Verdict Status, int? ExitCode, IReadOnlyList<DiagnosticView> Diagnostics, TimeSpan RunTime) : IWireValue
{
    public static RunEnding Read(WireReader reader) =>
        new(reader.Choice<Verdict>(), reader.OptionalNumber(), reader.List(DiagnosticView.Read), reader.Duration());

    public void Write(WireWriter writer) => writer.Choice(Status).OptionalNumber(ExitCode).List(Diagnostics).Duration(RunTime);
}
