using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Numbers;

namespace Toc.Core.Languages.TomoLang.Library;

internal static class Positions
{
    /// <summary>
    /// A position that counts from 1, or from the end if negative, as one that counts from 0. Position 0 gives the length.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long FromZero(TomoInt position, int length) => position.Word > 0 ? position.Word - 1 : position.Word + length;

    /// <summary>Where a slice ends that includes the given position, cut to the length.</summary>
    public static int End(TomoInt last, int length) => (int)Math.Clamp(last.Word < 0 ? last.Word + length + 1 : last.Word, 0, length);
}
