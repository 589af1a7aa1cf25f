using Toc.Core.Diagnostics;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>Turns how a step ended into what the protocol carries.</summary>
internal static class Views
{
    public static Verdict Of(Status status) => status switch
    {
        Status.Ok => Verdict.Ok,
        Status.CompileError => Verdict.CompileError,
        Status.RuntimeError => Verdict.RuntimeError,
        Status.TimeLimit => Verdict.TimeLimit,
        Status.MemoryLimit => Verdict.MemoryLimit,
        Status.OutputLimit => Verdict.OutputLimit,
        _ => Verdict.InternalError,
    };
}
