using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Texts;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

/// <summary>What works on a value of any type.</summary>
internal static class ValueOperations
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal<T>(T a, T b, Shape t) => t.Equal(ref Unsafe.As<T, byte>(ref a), ref Unsafe.As<T, byte>(ref b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare<T>(T a, T b, Shape t) => t.Compare(ref Unsafe.As<T, byte>(ref a), ref Unsafe.As<T, byte>(ref b));

    public static TomoText Display<T>(T value, Shape t) => new TextBuilder().AddValue(value, t).Finish();
}
