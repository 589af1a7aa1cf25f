using System.Numerics;
using CsCheck;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Runtime;

namespace Toc.Core.Tests.Languages.TomoLang.Library;

/// <summary>Each operator gives the exact result if that fits. If not, the wide types fail and the narrow ones keep its low bits.</summary>
public abstract class SizedIntegerTests<T>(bool wraps)
    where T : IBinaryInteger<T>, IMinMaxValue<T>
{
    private const Site Here = Site.LastCall;

    private static readonly int Width = T.Zero.GetByteCount() * 8;

    private static readonly Gen<T> Numbers = Gen.OneOf(
        Gen.Select(
            Gen.Int[0, Width], Gen.Int[-2, 2], Gen.Bool, (bits, offset, negative) => ((Int128.One << bits) + offset) * (negative ? -1 : 1)),
        Gen.Long.Select(word => (Int128)word)).Select(T.CreateTruncating);

    [Fact]
    public void Sums_and_products_are_exact_or_overflow() => Gen.Select(Numbers, Numbers).Holds(pair =>
    {
        var (x, y) = pair;
        Gives(Exact(x) + Exact(y), () => SizedMath<T>.Add(x, y, Here));
        Gives(Exact(x) - Exact(y), () => SizedMath<T>.Subtract(x, y, Here));
        Gives(Exact(x) * Exact(y), () => SizedMath<T>.Multiply(x, y, Here));
        Gives(-Exact(x), () => SizedMath<T>.Negate(x, Here));
    });

    [Fact]
    public void Division_is_Euclidean_for_every_sign() => Gen.Select(Numbers, Numbers.Where(divisor => !T.IsZero(divisor))).Holds(
        pair =>
        {
            var (n, d) = (Exact(pair.Item1), Exact(pair.Item2));
            var remainder = ((n % d) + BigInteger.Abs(d)) % d;
            Gives(remainder, () => SizedMath<T>.Modulo(pair.Item1, pair.Item2, Here));
            Gives((n - remainder) / d, () => SizedMath<T>.Divide(pair.Item1, pair.Item2, Here));
            Gives(remainder.IsZero ? BigInteger.Abs(d) : remainder, () => SizedMath<T>.Modulo1(pair.Item1, pair.Item2, Here));
        },
        times: 10_000);

    [Fact]
    public void Shifts_lose_bits_and_powers_overflow() => Gen.Select(Numbers, Gen.Int[0, 70]).Holds(pair =>
    {
        var (x, count) = (pair.Item1, T.CreateChecked(pair.Item2));
        var pattern = Exact(x) & ((BigInteger.One << Width) - 1);
        Assert.Equal(T.CreateTruncating(Exact(x) << pair.Item2), SizedMath<T>.ShiftLeft(x, count, Here));
        Assert.Equal(T.CreateTruncating(Exact(x) >> pair.Item2), SizedMath<T>.ShiftRight(x, count, Here));
        Assert.Equal(T.CreateTruncating(pattern >> pair.Item2), SizedMath<T>.ShiftRightUnsigned(x, count, Here));
        Gives(BigInteger.Pow(Exact(x), pair.Item2), () => SizedMath<T>.Power(x, count, Here));
    });

    [Fact]
    public void Converting_from_Int_fails_just_outside_the_range_unless_it_truncates()
    {
        foreach (var (edge, step) in new[] { (T.MinValue, -1), (T.MaxValue, 1) })
        {
            var beyond = new TomoInt(Exact(edge) + step);
            Assert.Equal(edge, Conversions.IntToSized<T>(new(Exact(edge)), truncate: false, Here));
            Assert.Equal(T.CreateTruncating(Exact(edge) + step), Conversions.IntToSized<T>(beyond, truncate: true, Here));
            Assert.Equal(
                "lossy-conversion", Assert.Throws<FaultException>(() => Conversions.IntToSized<T>(beyond, truncate: false, Here)).Code);
        }
    }

    [Fact]
    public void Dividing_by_zero_fails()
    {
        Assert.Equal("division-by-zero", Assert.Throws<FaultException>(() => SizedMath<T>.Divide(T.One, T.Zero, Here)).Code);
        Assert.Equal("division-by-zero", Assert.Throws<FaultException>(() => SizedMath<T>.Modulo(T.One, T.Zero, Here)).Code);
    }

    private static BigInteger Exact(T value) => BigInteger.CreateChecked(value);

    private void Gives(BigInteger exact, Func<T> operation)
    {
        if (wraps || Exact(T.CreateTruncating(exact)) == exact)
        {
            Assert.Equal(T.CreateTruncating(exact), operation());
        }
        else
        {
            Assert.Equal("integer-overflow", Assert.Throws<FaultException>(() => operation()).Code);
        }
    }
}

public class Int64Tests() : SizedIntegerTests<long>(wraps: false);

public class Int32Tests() : SizedIntegerTests<int>(wraps: false);

public class Int16Tests() : SizedIntegerTests<short>(wraps: true);

public class Int8Tests() : SizedIntegerTests<sbyte>(wraps: true);

public class ByteTests() : SizedIntegerTests<byte>(wraps: true);
