using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Toc.Core.Runtime;

/// <summary>
/// Several passes of a loop at once, one in each lane. A method with the name of an instruction does in each lane just what that does,
/// except that a comparison gives a mask: all of a lane's bits for true, and none for false.
/// </summary>
internal static class Vectors
{
    public const int Bytes = 32;

    /// <summary>If not, each is two halves. That is still worth it, except for multiplying 64-bit integers.</summary>
    public static readonly bool AreNative = Vector256.IsHardwareAccelerated;

    [Effects(Effect.Reads)]
    public static Vector256<T> Load<T>(ref T first) => Vector256.LoadUnsafe(ref first);

    [Effects(Effect.Writes)]
    public static void Store<T>(ref T first, Vector256<T> x) => x.StoreUnsafe(ref first);

    /// <summary>In bytes. The collector may move two collections, but never so that they overlap.</summary>
    [Effects(Effect.Pure)]
    public static long Distance<T>(ref T from, ref T to) => Unsafe.ByteOffset(ref from, ref to);

    [Effects(Effect.Pure)]
    public static Vector256<T> Repeat<T>(T value) => Vector256.Create(value);

    [Effects(Effect.Pure)]
    public static Vector256<T> Count<T>(T first, T step) => Vector256.CreateSequence(first, step);

    [Effects(Effect.Pure)]
    public static T Sum<T>(Vector256<T> x) => Vector256.Sum(x);

    [Effects(Effect.Pure)]
    public static Vector256<T> Select<T>(Vector256<T> mask, Vector256<T> x, Vector256<T> y) => Vector256.ConditionalSelect(mask, x, y);

    [Effects(Effect.Pure)]
    public static Vector256<T> Add<T>(Vector256<T> x, Vector256<T> y) => x + y;

    [Effects(Effect.Pure)]
    public static Vector256<T> Subtract<T>(Vector256<T> x, Vector256<T> y) => x - y;

    [Effects(Effect.Pure)]
    public static Vector256<T> Multiply<T>(Vector256<T> x, Vector256<T> y) => x * y;

    /// <summary>For floats.</summary>
    [Effects(Effect.Pure)]
    public static Vector256<T> Divide<T>(Vector256<T> x, Vector256<T> y) => x / y;

    /// <summary>Divides integers by a power of two, cutting toward zero.</summary>
    [Effects(Effect.Pure)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<T> Halve<T>(Vector256<T> x, int times) =>
        (x + Vector256.AndNot(Vector256.IsNegative(x), Vector256<T>.AllBitsSet << times)) >> times;

    [Effects(Effect.Pure)]
    public static Vector256<T> And<T>(Vector256<T> x, Vector256<T> y) => x & y;

    [Effects(Effect.Pure)]
    public static Vector256<T> Or<T>(Vector256<T> x, Vector256<T> y) => x | y;

    [Effects(Effect.Pure)]
    public static Vector256<T> Xor<T>(Vector256<T> x, Vector256<T> y) => x ^ y;

    [Effects(Effect.Pure)]
    public static Vector256<T> ShiftLeft<T>(Vector256<T> x, int count) => x << count;

    [Effects(Effect.Pure)]
    public static Vector256<T> ShiftRight<T>(Vector256<T> x, int count) => x >> count;

    [Effects(Effect.Pure)]
    public static Vector256<T> Negate<T>(Vector256<T> x) => -x;

    [Effects(Effect.Pure)]
    public static Vector256<T> Not<T>(Vector256<T> x) => ~x;

    [Effects(Effect.Pure)]
    public static Vector256<T> Equal<T>(Vector256<T> x, Vector256<T> y) => Vector256.Equals(x, y);

    [Effects(Effect.Pure)]
    public static Vector256<T> NotEqual<T>(Vector256<T> x, Vector256<T> y) => ~Vector256.Equals(x, y);

    [Effects(Effect.Pure)]
    public static Vector256<T> Less<T>(Vector256<T> x, Vector256<T> y) => Vector256.LessThan(x, y);

    [Effects(Effect.Pure)]
    public static Vector256<T> LessOrEqual<T>(Vector256<T> x, Vector256<T> y) => Vector256.LessThanOrEqual(x, y);

    [Effects(Effect.Pure)]
    public static Vector256<T> Greater<T>(Vector256<T> x, Vector256<T> y) => Vector256.GreaterThan(x, y);

    [Effects(Effect.Pure)]
    public static Vector256<T> GreaterOrEqual<T>(Vector256<T> x, Vector256<T> y) => Vector256.GreaterThanOrEqual(x, y);
}
