using Toc.Core.Debugging;
using Toc.Sandbox.Pool;
using Toc.Web.Api;

namespace Toc.Web.Hub;

/// <summary>As in the hub's other messages, the program is a field of its own.</summary>
internal sealed record DebugMessage(long Revision, ProgramRequest? Program) : DebugRequest;

internal sealed class DebugReply(long revision, Outcome outcome, DebugReport report) : DebugResponse(outcome, report)
{
    public long Revision => revision;
}
