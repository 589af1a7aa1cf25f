using System.Runtime.Intrinsics;

namespace Toc.Core.Runtime;

/// <summary>Integers in the first lane of a vector register. The other lanes hold anything. Each is one machine instruction.</summary>
internal static class Lanes
{
    [Effects(Effect.Pure)]
    public static Vector128<T> Enter<T>(T value) => Vector128.CreateScalarUnsafe(value);

    [Effects(Effect.Pure)]
    public static T Leave<T>(Vector128<T> lane) => lane.ToScalar();

    [Effects(Effect.Pure)]
    public static Vector128<T> Add<T>(Vector128<T> x, Vector128<T> y) => x + y;

    [Effects(Effect.Pure)]
    public static Vector128<T> Subtract<T>(Vector128<T> x, Vector128<T> y) => x - y;

    [Effects(Effect.Pure)]
    public static Vector128<T> Least<T>(Vector128<T> x, Vector128<T> y) => Vector128.Min(x, y);

    [Effects(Effect.Pure)]
    public static Vector128<T> Greatest<T>(Vector128<T> x, Vector128<T> y) => Vector128.Max(x, y);
}
