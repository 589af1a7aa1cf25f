using System.Globalization;
using System.Numerics;
using CsCheck;
using Toc.Core.Diagnostics;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Runtime;

namespace Toc.Core.Tests.Languages.TomoLang.Library;

public class IntTests
{
    private const Site Here = Site.LastCall;

    /// <summary>Every size at which some fast path starts or stops applying, and a little to each side.</summary>
    private static readonly Gen<BigInteger> Edges = Gen.Select(
        Gen.OneOf(0, 1, 30, 31, 32, 33, 52, 53, 61, 62, 63, 64, 65, 126, 128),
        Gen.Int[-2, 2],
        Gen.Bool,
        (bits, offset, negative) => ((BigInteger.One << bits) + offset) * (negative ? -1 : 1));

    private static readonly Gen<BigInteger> Numbers = Gen.OneOf(Edges, Edges, Gen.Long.Select(word => (BigInteger)word));

    [Fact]
    public void Arithmetic_agrees_with_BigInteger_round_the_word_boundary() => Gen.Select(Numbers, Numbers).Holds(
        pair =>
        {
            var (a, b) = pair;
            TomoInt x = new(a), y = new(b);
            Is(a + b, IntMath.Add(x, y));
            Is(a - b, IntMath.Subtract(x, y));
            Is(a * b, IntMath.Multiply(x, y, Here));
            Is(a & b, IntMath.And(x, y));
            Is(a | b, IntMath.Or(x, y));
            Is(a ^ b, IntMath.Xor(x, y));
            Is(-a, IntMath.Negate(x));
            Is(~a, IntMath.Not(x));
            Is(BigInteger.Abs(a), IntFunctions.Abs(x));
            Is(BigInteger.GreatestCommonDivisor(a, b), IntFunctions.Gcd(x, y));
            Assert.Equal((a == b, a < b, a <= b), (IntMath.Equal(x, y), IntMath.Less(x, y), IntMath.LessOrEqual(x, y)));
            Assert.Equal(Math.Sign(a.CompareTo(b)), IntMath.Compare(x, y));
        },
        times: 20_000);

    [Fact]
    public void Division_is_Euclidean_for_every_sign() => Gen.Select(Numbers, Numbers.Where(divisor => !divisor.IsZero)).Holds(
        pair =>
        {
            var (n, d) = pair;
            var remainder = ((n % d) + BigInteger.Abs(d)) % d;
            Is(remainder, IntMath.Modulo(new(n), new(d), Here));
            Is((n - remainder) / d, IntMath.Divide(new(n), new(d), Here));
            Is(remainder.IsZero ? BigInteger.Abs(d) : remainder, IntMath.Modulo1(new(n), new(d), Here));
        },
        times: 20_000);

    [Fact]
    public void Shifts_powers_and_roots_agree_with_BigInteger() => Gen.Select(Numbers, Gen.Int[0, 130]).Holds(pair =>
    {
        var (a, count) = pair;
        Is(a << count, IntMath.ShiftLeft(new(a), count, Here));
        Is(a >> count, IntMath.ShiftRight(new(a), count, Here));
        Is(BigInteger.Pow(a, count), IntMath.Power(new(a), count, Here));
        Assert.Equal(!(a >> count).IsEven, IntFunctions.GetBit(new(a), count + 1, Here));

        var square = BigInteger.Abs(a << count);
        var root = IntFunctions.Sqrt(new(square)).Value.ToBigInteger();
        Assert.InRange(square, root * root, ((root + 1) * (root + 1)) - 1);
    });

    [Fact]
    public void Digits_read_back_in_every_base_that_can_be_written() => Numbers.Holds(value =>
    {
        var number = new TomoInt(value);
        TomoText[] spellings = [TomoText.Of($"{number}"), IntFunctions.Hex(number, 0, true, true), IntFunctions.Octal(number, 30, true)];
        Assert.All(spellings, text => Is(value, IntFunctions.Parse(text, default, default).Value));
    });

    [Fact]
    public void Long_numbers_print_as_BigInteger_does_even_with_runs_of_zeros() =>
        Gen.Select(Gen.Int[500, 4200], Gen.Int[0, 2100], Numbers).Holds(
            parts =>
            {
                var value = BigInteger.Pow(10, parts.Item1) + (parts.Item3 * BigInteger.Pow(10, parts.Item2));
                Assert.Equal(value.ToString(CultureInfo.InvariantCulture), new TomoInt(value).ToString());
            },
            times: 200);

    [Fact]
    public void An_Int_that_fits_a_word_allocates_nothing()
    {
        Exercise();
        var before = GC.GetAllocatedBytesForCurrentThread();
        var result = Exercise();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(-1_317_624_576_693_539_401, result.Word);

        static TomoInt Exercise() =>
            IntMath.Divide(IntMath.Subtract(IntMath.Multiply(long.MaxValue / 2, -2, Here), IntMath.Modulo(-6, 7, Here)), 7, Here);
    }

    [Fact]
    public void Primes_agree_with_trial_division() => Assert.All(Enumerable.Range(0, 3000), n =>
        Assert.Equal(n > 1 && Enumerable.Range(2, Math.Max(0, n - 2)).All(divisor => n % divisor != 0), Primes.Contains(n)));

    [Theory]
    [InlineData("3215031751", false)]
    [InlineData("3825123056546413051", false)]
    [InlineData("318665857834031151167461", false)]
    [InlineData("4294967291", true)]
    [InlineData("9223372036854775783", true)]
    [InlineData("170141183460469231731687303715884105727", true)]
    public void Strong_pseudoprimes_are_told_from_primes(string digits, bool isPrime) =>
        Assert.Equal(isPrime, Primes.Contains(Parse(digits)));

    [Fact]
    public void A_result_too_large_to_try_ends_in_the_memory_limit()
    {
        var huge = Parse("1000000000000000000000000");
        Func<TomoInt>[] attempts =
        [
            () => IntMath.Power(10, 1_000_000_000, Here),
            () => IntMath.Power(-2, huge, Here),
            () => IntMath.ShiftLeft(1, huge, Here),
            () => IntFunctions.Factorial(1_000_000_000, Here),
            () => IntFunctions.Choose(huge, 1_000_000_000, Here),
        ];
        Assert.All(attempts, attempt => Assert.Equal(Status.MemoryLimit, Assert.Throws<FaultException>(() => attempt()).Status));
        Is(1, IntMath.Power(-1, huge, Here));
        Is(0, IntMath.ShiftLeft(0, huge, Here));
        Is(-1, IntMath.ShiftRight(IntMath.Negate(huge), huge, Here));
    }

    internal static TomoInt Parse(string digits) => new(BigInteger.Parse(digits, CultureInfo.InvariantCulture));

    /// <summary>Also checks the form, which the fast paths rely on.</summary>
    private static void Is(BigInteger expected, TomoInt actual)
    {
        Assert.Equal(expected, actual.ToBigInteger());
        Assert.Equal(long.CreateSaturating(expected), actual.Word);
        Assert.Equal(expected == actual.Word, actual.Big is null);
    }
}
