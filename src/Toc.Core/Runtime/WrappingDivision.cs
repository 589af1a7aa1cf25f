using System.Runtime.CompilerServices;

namespace Toc.Core.Runtime;

/// <summary>The processor traps when the least integer is divided by -1; the IR says that it wraps.</summary>
internal static class WrappingDivision
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Divide32(int left, int right) => right == -1 ? -left : left / right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Divide64(long left, long right) => right == -1 ? -left : left / right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Remainder32(int left, int right) => right == -1 ? 0 : left % right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Remainder64(long left, long right) => right == -1 ? 0 : left % right;
}
