using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library;

internal static class Positions
{
    /// <inheritdoc cref="Words.IndexOf"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long FromZero(TomoInt position, int length) => Words.IndexOf(position.Word, length);

    /// <summary>Where a slice ends that includes the given position, cut to the length.</summary>
    public static int End(TomoInt last, int length) => (int)Math.Clamp(last.Word < 0 ? last.Word + length + 1 : last.Word, 0, length);
}
