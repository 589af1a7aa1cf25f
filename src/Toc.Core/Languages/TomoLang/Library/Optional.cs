using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library;

/// <summary>Tomo's <c>T?</c>, for every T. All zero is <c>none</c>.</summary>
internal struct Optional<T>
{
    public T Value;
    public bool HasValue;
}

internal static class Optionals
{
    /// <summary>The value as an optional, which for NaN is <c>none</c>.</summary>
    [Effects(Effect.Pure)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Optional<T> Some<T>(T value)
    {
        Optional<T> optional;
        optional.Value = value;
        optional.HasValue = typeof(T) == typeof(double) ? !double.IsNaN((double)(object)value!)
            : typeof(T) != typeof(float) || !float.IsNaN((float)(object)value!);
        return optional;
    }

    public static Optional<T> Of<T>(T? value)
        where T : class => value is null ? default : Some(value);
}
