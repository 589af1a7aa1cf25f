using Toc.Core.Debugging.Probes;
using Toc.Core.Emit;
using Toc.Core.Inspection;
using Toc.Core.Ir;

namespace Toc.Core.Debugging;

/// <summary>A call of the program, read from its record. It holds only while the call is in progress.</summary>
internal sealed unsafe class PausedCall(List<StepSite> sites, ClrTypes types) : IFrame
{
    public CallRecord* Record { get; set; }

    public long Id => Record->Began;

    public StepSite Site => sites[Record->Site - 1];

    public Step Step => Site.Step;

    public ref byte RootOf(SourceVariable variable)
    {
        var frame = Site.Frame;
        return ref *(byte*)(Record->Variables - types.OffsetOf(frame.Anchor) + types.OffsetOf(frame.FieldOf(variable)));
    }
}
