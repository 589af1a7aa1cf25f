using System.Globalization;
using System.Numerics;
using CsCheck;

namespace Toc.Core.Tests.Languages.TomLang;

/// <summary>
/// Constants and casts against a model in exact rational arithmetic, which shares no conversion with the compiler. Each sample is
/// one program with many values, since a compilation costs far more than a value.
/// </summary>
public class NumberPropertyTests
{
    private const int Programs = 4;
    private const int ValuesPerProgram = 60;

    private static readonly string[] Types = ["byte", "char", "int", "long", "float", "double"];

    // Half of them lie next to a power of two, where types change and rounding ties.
    private static readonly Gen<long> Magnitudes = Gen.OneOf<long>(
        Gen.Select(
            Gen.Int[0, 63], Gen.Int[-2, 2], (bits, offset) => (long)BigInteger.Clamp((BigInteger.One << bits) + offset, 0, long.MaxValue)),
        Gen.Select(Gen.Int[0, 63], Gen.Long[0, long.MaxValue], (bits, noise) => noise >> bits));

    private static readonly Gen<Sample> Integers = Gen.Select(Magnitudes, Gen.Int[0, 3], Gen.OneOf("", "", "l", "L"), Integer);

    private static readonly Gen<Sample> Bytes = Gen.Byte.Select(value => new Sample($"'\\{Convert.ToString(value, 8)}'", "byte", value, 1));

    private static readonly Gen<Sample> Reals = Gen.Select(Magnitudes, Gen.Int[-70, 40], Gen.OneOf('e', 'E', 'd', 'D'), Real);

    [Fact]
    public void A_constant_has_the_models_type_and_value() => CheckAll(Gen.OneOf<Sample>(Integers, Bytes, Reals), seed: 1);

    [Fact]
    public void A_cast_gives_the_models_value() => CheckAll(
        Gen.Select(Gen.OneOf<Sample>(Integers, Reals), Gen.Bool, Gen.OneOf(Types).Array[1, 3])
            .Select((start, negates, types) => types.Aggregate(negates ? start.Negated() : start, (sample, type) => sample.CastTo(type))),
        seed: 2);

    [Fact]
    public void Only_widening_is_implicit()
    {
        string[] widenings = ["byte char", "byte int", "byte long", "char int", "char long", "int long", "float double"];
        var pairs = Types.SelectMany(from => Types.Select(to => (From: from, To: to))).ToList();
        var errors = TomProgram.Run(string.Join('\n', pairs.Select(pair => $"{{ {pair.From} a; {pair.To} b = a; }}"))).Errors;
        Assert.Equal(
            pairs.Where(pair => pair.From != pair.To && !widenings.Contains($"{pair.From} {pair.To}")),
            errors.Select(error => pairs[error.Span.Line - 1]));
    }

    private static Sample Integer(long value, int form, string suffix)
    {
        string digits = form switch { 0 => "0" + Convert.ToString(value, 8), 1 => $"0x{value:x}", 2 => $"0X{value:X}", _ => $"{value}" };
        return new(digits + suffix, suffix != "" || value > int.MaxValue ? "long" : "int", value, 1);
    }

    private static Sample Real(long digits, int exponent, char letter)
    {
        var exact = Sample.Exactly(digits, exponent);
        bool isFloat = letter is 'e' or 'E' && !exact.CastTo("float").Denominator.IsZero;
        return exact.CastTo(isFloat ? "float" : "double") with { Source = $"{digits}{letter}{exponent}" };
    }

    /// <summary>Each value is worked out three ways: as a const, by the optimiser, and by generated code.</summary>
    private static void CheckAll(Gen<Sample> samples, ulong seed)
    {
        var random = new PCG(stream: 1, seed);
        for (int program = 0; program < Programs; program++)
        {
            var batch = samples.Array[ValuesPerProgram].Generate(random, null, out _);
            string constants = string.Concat(batch.Select((sample, i) => $"const C{i} = {sample.Source};\n"));
            string folded = $"({string.Join(", ", batch.Select((_, i) => $"C{i}"))})";
            string written = $"({string.Join(", ", batch.Select(sample => sample.Source))})";
            string result = $"({string.Join(", ", batch.Select(sample => sample.Type))})";
            Check(batch, TomProgram.Output("[K all]", $"implementation class K {{ {constants} }} {result} all {{ = {folded}; }} end;"));
            Check(batch, TomProgram.Output(written, options: Outcome.Optimized));
            Check(batch, TomProgram.Output(written, options: Outcome.Unoptimized));
        }
    }

    private static void Check(Sample[] batch, string shown)
    {
        string[][] halves = [.. shown.Split(" : ").Select(half => half.Trim('(', ')').Split(", "))];
        Assert.Equal(batch.Select(sample => (sample.Source, sample.Type)), batch.Select(sample => sample.Source).Zip(halves[1]));
        Assert.All(batch.Zip(halves[0]), pair => Assert.True(pair.First.IsShownBy(pair.Second), $"{pair.First} is not {pair.Second}"));
    }

    /// <summary>An expression and its exact value. A denominator of zero stands for infinity.</summary>
    private sealed record Sample(string Source, string Type, BigInteger Numerator, BigInteger Denominator)
    {
        public static Sample Exactly(BigInteger digits, int exponent) =>
            new("", "", digits * BigInteger.Pow(10, Math.Max(exponent, 0)), BigInteger.Pow(10, Math.Max(-exponent, 0)));

        public Sample Negated() => this with { Source = $"-{Source}", Numerator = -Numerator };

        public Sample CastTo(string type)
        {
            var (numerator, denominator) = type switch
            {
                "float" => Round(precision: 24, leastExponent: -149, limit: 128),
                "double" => Round(precision: 53, leastExponent: -1074, limit: 1024),
                _ => (Truncate(type), BigInteger.One),
            };
            return new($"{type} ({Source})", type, numerator, denominator);
        }

        /// <summary>Whether printed text reads back as this value.</summary>
        public bool IsShownBy(string text)
        {
            if (text.EndsWith("inf", StringComparison.Ordinal))
            {
                return Denominator.IsZero && Numerator.Sign == (text[0] == '-' ? -1 : 1);
            }

            string[] parts = text.Split('e'), digits = parts[0].Split('.');
            int exponent = parts is [_, var power] ? int.Parse(power, CultureInfo.InvariantCulture) : 0;
            var whole = BigInteger.Parse(string.Concat(digits), CultureInfo.InvariantCulture);
            var read = Exactly(whole, exponent - (digits is [_, var fraction] ? fraction.Length : 0));
            read = Type is "float" or "double" ? read.CastTo(Type) : read;
            return !Denominator.IsZero && read.Numerator * Denominator == Numerator * read.Denominator;
        }

        private BigInteger Truncate(string type)
        {
            var whole = Denominator.IsZero ? Numerator << 64 : Numerator / Denominator;
            var bound = BigInteger.One << (type == "long" ? 63 : 31);
            whole = Type is "float" or "double" ? BigInteger.Clamp(whole, -bound, bound - 1) : whole;
            return type switch { "byte" => whole & 0xFF, "char" => whole & 0xFFFF, _ => ((whole + bound) & ((2 * bound) - 1)) - bound };
        }

        /// <summary>To the nearest multiple of a power of two that leaves so many bits, ties to even.</summary>
        private (BigInteger, BigInteger) Round(int precision, int leastExponent, int limit)
        {
            if (Numerator.IsZero || Denominator.IsZero)
            {
                return (Numerator, Denominator);
            }

            var magnitude = BigInteger.Abs(Numerator);
            (BigInteger Top, BigInteger Bottom) Scaled(int power) =>
                power >= 0 ? (magnitude, Denominator << power) : (magnitude << -power, Denominator);
            int exponent = (int)(magnitude.GetBitLength() - Denominator.GetBitLength()) - precision;
            exponent += (Scaled(exponent).Top / Scaled(exponent).Bottom).GetBitLength() > precision ? 1 : 0;
            exponent = Math.Max(exponent, leastExponent);

            var (top, bottom) = Scaled(exponent);
            var (units, rest) = BigInteger.DivRem(top, bottom);
            units += 2 * rest > bottom || (2 * rest == bottom && !units.IsEven) ? 1 : 0;
            return units.GetBitLength() + exponent > limit ? (Numerator.Sign, 0)
                : (Numerator.Sign * (units << Math.Max(exponent, 0)), BigInteger.One << Math.Max(-exponent, 0));
        }
    }
}
