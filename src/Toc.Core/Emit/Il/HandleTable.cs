using System.Runtime.CompilerServices;
using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Emit.Il;

/// <summary>The entry points behind function handles, each linked when it is first called.</summary>
internal sealed class HandleTable(IrModule module, Func<Function, nint> link)
{
    public static readonly Constant Current = Constant.OfRun(typeof(HandleTable), "handles");

    private (nint Code, int Tag)[] _entries = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nint Resolve(long handle, int tag, Site site)
    {
        var entries = _entries;
        ulong index = (ulong)(handle - IrModule.FirstHandle);
        return index < (ulong)entries.Length && entries[index] is { Code: not 0 } entry && entry.Tag == tag
            ? entry.Code
            : Link(handle, tag, site);
    }

    private nint Link(long handle, int tag, Site site)
    {
        if (module.FindHandle(handle) is not { } found || found.Tag != tag)
        {
            throw Fault.BadFunction(handle, site);
        }

        nint code = link(found.Function);
        Array.Resize(ref _entries, module.Handles.Count);
        _entries[handle - IrModule.FirstHandle] = (code, tag);
        return code;
    }
}
