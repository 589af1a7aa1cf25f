using System.Runtime.CompilerServices;

namespace Toc.Core.Runtime;

internal static class Casts
{
    /// <summary>Lets the optimiser read an object's fields ahead of the program's own test of its class.</summary>
    [Effects(Effect.Pure)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSafe<T>(object? value) => value is T;
}
