using System.Numerics;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

/// <summary>The functions of C's mathematics library that .NET lacks, good to at least twelve digits.</summary>
internal static class SpecialFunctions
{
    private const double EulerGamma = 0.5772156649015329;

    /// <summary>Below this the error function's series is used, and above it the complement's continued fraction.</summary>
    private const double ErfSeriesLimit = 1.5;

    /// <summary>Kahan's way: the rounding errors of the exponential and of its logarithm cancel.</summary>
    public static double ExpM1(double x)
    {
        var power = Math.Exp(x);
        return power == 1 ? x : Math.Abs(x) < 0.5 ? (power - 1) * x / Math.Log(power) : power - 1;
    }

    public static double Log1P(double x)
    {
        var sum = 1 + x;
        return sum == 1 ? x : sum - 1 == x ? Math.Log(sum) : Math.Log(sum) * (x / (sum - 1));
    }

    public static double Erf(double x)
    {
        if (!(Math.Abs(x) < ErfSeriesLimit))
        {
            return Math.CopySign(1 - Erfc(Math.Abs(x)), x);
        }

        var sum = 1.0;
        for (var n = 40; n >= 1; n--)
        {
            sum = 1 + (sum * 2 * x * x / ((2 * n) + 1));
        }

        return 2 / Math.Sqrt(Math.PI) * x * Math.Exp(-x * x) * sum;
    }

    public static double Erfc(double x)
    {
        if (x < ErfSeriesLimit)
        {
            return 1 - Erf(x);
        }

        var fraction = x;
        for (var n = 120; n >= 1; n--)
        {
            fraction = x + (n / 2.0 / fraction);
        }

        return Math.Exp(-x * x) / Math.Sqrt(Math.PI) / fraction;
    }

    public static double Gamma(double x) => x switch
    {
        0 => 1 / x,
        > 172 => double.PositiveInfinity,
        < 0 => Math.Floor(x) == x ? double.NaN : Math.PI / double.SinPi(x) / Gamma(1 - x),
        1 => 1,
        _ when Math.Floor(x) == x => (x - 1) * Gamma(x - 1),
        < 15 => Gamma(x + 1) / x,
        _ => Stirling(x),
    };

    public static double J0(double x) => Bessel(Math.Abs(x)).J0;

    public static double J1(double x) => x < 0 ? -Bessel(-x).J1 : Bessel(x).J1;

    public static double Y0(double x) => x < 0 ? double.NaN : Bessel(x).Y0;

    public static double Y1(double x) => x < 0 ? double.NaN : Bessel(x).Y1;

    private static double Stirling(double x)
    {
        var r = 1 / (x * x);
        var correction = ((1.0 / 12) - (r * ((1.0 / 360) - (r * ((1.0 / 1260) - (r * ((1.0 / 1680) - (r / 1188)))))))) / x;

        // The power is taken in two halves, which do not overflow before the result does.
        var half = Math.Pow(x, (x - 0.5) / 2);
        return Math.Sqrt(Math.Tau) * Math.Exp(correction) * (half / Math.Exp(x)) * half;
    }

    private static (double J0, double J1, double Y0, double Y1) Bessel(double x)
    {
        if (x < 1e-9)
        {
            return (1, x / 2, 2 / Math.PI * (Math.Log(x / 2) + EulerGamma), -2 / (Math.PI * Math.Abs(x)));
        }

        if (x < 25)
        {
            return BesselByRecurrence(x);
        }

        if (double.IsInfinity(x))
        {
            return default;
        }

        var (sin, cos) = Math.SinCos(x);
        var amplitude = 1 / Math.Sqrt(Math.PI) / Math.Sqrt(x);
        var order0 = amplitude * Hankel(0, x) * new Complex(sin + cos, sin - cos);
        var order1 = amplitude * Hankel(1, x) * new Complex(sin - cos, -sin - cos);
        return (order0.Real, order1.Real, order0.Imaginary, order1.Imaginary);
    }

    /// <summary>
    /// Miller's downward recurrence gives J of every order up to a common factor, and Neumann's series give Y from those.
    /// </summary>
    private static (double J0, double J1, double Y0, double Y1) BesselByRecurrence(double x)
    {
        var top = x < 0.01 ? 10 : 2 * (int)(x + 15);
        Span<double> j = stackalloc double[top + 2];
        (j[top], j[top + 1]) = (1, 0);
        for (var order = top; order > 0; order--)
        {
            j[order - 1] = (2 * order / x * j[order]) - j[order + 1];
        }

        double factor = j[0], sum0 = 0, sum1 = 0;
        for (var k = top / 2; k >= 1; k--)
        {
            var weight = (k % 2 == 0 ? 1.0 : -1.0) / k;
            factor += 2 * j[2 * k];
            sum0 += weight * j[2 * k];
            sum1 += weight * (j[(2 * k) - 1] - j[(2 * k) + 1]);
        }

        var log = Math.Log(x / 2) + EulerGamma;
        var scale = 2 / Math.PI / factor;
        return (j[0] / factor, j[1] / factor, scale * ((log * j[0]) - (2 * sum0)), scale * ((log * j[1]) - (j[0] / x) + sum1));
    }

    /// <summary>Hankel's asymptotic series, P + iQ.</summary>
    private static Complex Hankel(int order, double x)
    {
        Complex sum = 1, term = 1;
        for (var k = 1; k <= 25; k++)
        {
            term *= new Complex(0, ((4.0 * order * order) - (((2 * k) - 1) * ((2 * k) - 1))) / (8.0 * k) / x);
            sum += term;
        }

        return sum;
    }
}
