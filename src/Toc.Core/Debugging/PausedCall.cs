using Toc.Core.Debugging.Probes;
using Toc.Core.Emit;
using Toc.Core.Inspection;
using Toc.Core.Ir;

namespace Toc.Core.Debugging;

/// <summary>A call of the program, read from its record. It holds only while the call is in progress.</summary>
internal sealed unsafe class PausedCall(List<StepSite> sites, ClrTypes types) : IFrame
{
    // A watch asks for one variable at every step.
    private SourceVariable? _lastAsked;
    private int _lastOffset;

    public CallRecord* Record { get; set; }

    public long Id => Record->Began;

    public StepSite Site => sites[Record->Site - 1];

    public Step Step => Site.Step;

    public ref byte RootOf(SourceVariable variable)
    {
        if (variable != _lastAsked)
        {
            (_lastAsked, _lastOffset) = (variable, types.OffsetOf(Site.Frame.FieldOf(variable)) - types.OffsetOf(Site.Frame.Anchor));
        }

        return ref *(byte*)(Record->Variables + _lastOffset);
    }
}
