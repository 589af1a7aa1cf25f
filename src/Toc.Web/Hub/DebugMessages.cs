using Toc.Sandbox.Pool;
using Toc.Web.Api;

namespace Toc.Web.Hub;

/// <summary>As in the hub's other messages, the program is a field of its own.</summary>
internal sealed record DebugMessage(long Revision, ProgramRequest? Program) : DebugRequest;

internal sealed class DebugReply(long revision, Outcome outcome) : DebugResponse(outcome)
{
    public long Revision => revision;
}
