using System.Runtime.CompilerServices;

namespace Toc.Core.Languages.TomoLang.Library;

/// <summary>What works on a value of any type.</summary>
internal static class Values
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal<T>(T a, T b, Shape t) => t.Equal(ref Unsafe.As<T, byte>(ref a), ref Unsafe.As<T, byte>(ref b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare<T>(T a, T b, Shape t) => t.Compare(ref Unsafe.As<T, byte>(ref a), ref Unsafe.As<T, byte>(ref b));

    public static TomoText Display<T>(T value, Shape t) => new TextBuilder().AddValue(value, t).Finish();
}
