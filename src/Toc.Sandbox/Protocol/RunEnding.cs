using Toc.Core.Diagnostics;

namespace Toc.Sandbox.Protocol;

/// <param name="RunTime">Includes the JIT, and not the time spent waiting for input.</param>
internal sealed partial record RunEnding(Verdict Status, int? ExitCode, IReadOnlyList<DiagnosticView> Diagnostics, TimeSpan RunTime)
    : IWireValue;
