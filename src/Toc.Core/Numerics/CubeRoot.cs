namespace Toc.Core.Numerics;

/// <summary>The C library's cube root can miss by a last bit, even for 27. These are exact wherever a root can be.</summary>
internal static class CubeRoot
{
    /// <summary>An exact root has at most 18 significant bits, so rounding this many of its 53 away loses only the error.</summary>
    private const int SpareBits = 32;

    public static double Of(double x) => Exact(x) ?? Math.Cbrt(x);

    public static float Of(float x) => (float?)Exact(x) ?? MathF.Cbrt(x);

    private static double? Exact(double x)
    {
        long bits = BitConverter.DoubleToInt64Bits(Math.Cbrt(x)) + (1L << (SpareBits - 1));
        double root = BitConverter.Int64BitsToDouble(bits >> SpareBits << SpareBits);
        return Math.FusedMultiplyAdd(root * root, root, -x) == 0 ? root : null;
    }
}
