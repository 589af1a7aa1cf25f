using System.Runtime.InteropServices;

namespace Toc.Core.Inspection;

/// <summary>What a local once held. It has the local's type, so the collector keeps any references in the two alike.</summary>
internal sealed class LocalCopy(Place copy, int size)
{
    public bool Matches(ref byte local) =>
        MemoryMarshal.CreateReadOnlySpan(ref copy.Start, size).SequenceEqual(MemoryMarshal.CreateReadOnlySpan(ref local, size));
}
