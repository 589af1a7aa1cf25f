using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Toc.Core.Runtime;

internal static unsafe class RawMemory
{
    /// <summary>Unlike IL's <c>cpblk</c>, right for ranges that overlap. The JIT unrolls it when the size is a small constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Move(nint destination, nint source, long size) => NativeMemory.Copy((void*)source, (void*)destination, (nuint)size);
}
