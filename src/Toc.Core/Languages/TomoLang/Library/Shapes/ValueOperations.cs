using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Texts;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

/// <summary>What works on a value of any type.</summary>
internal static class ValueOperations
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal<T>(in T a, in T b, Shape t) => t.Equal(ref BytesOf(in a), ref BytesOf(in b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare<T>(in T a, in T b, Shape t) => t.Compare(ref BytesOf(in a), ref BytesOf(in b));

    /// <summary>A value as its shape reads it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref byte BytesOf<T>(in T value) => ref Unsafe.As<T, byte>(ref Unsafe.AsRef(in value));

    public static TomoText Display<T>(T value, Shape t) => new TextBuilder().AddValue(value, t).Finish();
}
