using System.Globalization;
using System.Numerics;
using System.Text;
using CsCheck;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;
using Toc.Core.Numerics;
using Toc.Core.Runtime;

namespace Toc.Core.Tests.Languages.TomoLang.Library;

public class NumTests
{
    [Theory]
    [InlineData(-0.0, "-0")]
    [InlineData(1e7, "10000000")]
    [InlineData(-1e7, "-1e+7")]
    [InlineData(1e8, "1e+8")]
    [InlineData(123456789012, "123456789012")]
    [InlineData(1e23, "1e+23")]
    [InlineData(0.000001, "0.000001")]
    [InlineData(2.5e-6, "2.5e-6")]
    [InlineData(0.001234567, "0.001234567")]
    [InlineData(9999.1234567, "9999.1234567")]
    [InlineData(10000.1234567, "1.00001234567e+4")]
    [InlineData(double.Epsilon, "5e-324")]
    [InlineData(double.NegativeInfinity, "-inf")]
    [InlineData(double.NaN, "nan")]
    public void A_Num_prints_in_the_form_for_its_size(double value, string expected) => Assert.Equal(expected, NumDigits.Format(value));

    [Fact]
    public void What_prints_reads_back_exactly() =>
        Gen.Long.Select(BitConverter.Int64BitsToDouble).Where(value => !double.IsNaN(value)).Holds(value =>
            Assert.Equal(value, NumFunctions<double>.Parse(TomoText.Of(NumDigits.Format(value)), default).Value));

    [Theory]
    [InlineData(" \t-.5e1x", -5.0, "x")]
    [InlineData("6.e", 6.0, "e")]
    [InlineData("1e+", 1.0, "e+")]
    [InlineData("1.2.3", 1.2, ".3")]
    [InlineData("0x1.8p1", 3.0, "")]
    [InlineData("0X.8", 0.5, "")]
    [InlineData("0xg", 0.0, "xg")]
    [InlineData("0x20000000000001000000001p-36", 9007199254740994.0, "")]
    [InlineData("+InFiNiTy!", double.PositiveInfinity, "!")]
    [InlineData("infinite", double.PositiveInfinity, "inite")]
    [InlineData("1e99999999999999999999", double.PositiveInfinity, "")]
    public void Parsing_takes_what_strtod_would(string text, double expected, string rest)
    {
        var (value, length) = NumberParser.ParseFloat<double>(Encoding.ASCII.GetBytes(text));
        Assert.Equal((expected, rest), (value, text[length..]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("-")]
    [InlineData(".")]
    [InlineData("e5")]
    [InlineData("nan")]
    [InlineData("1_000")]
    [InlineData("1 ")]
    public void Other_texts_are_none(string text) => Assert.False(NumFunctions<double>.Parse(TomoText.Of(text), default).HasValue);

    [Fact]
    public void The_remainder_is_the_IEEE_one_made_positive() =>
        Gen.Select(Gen.Double[-1e6, 1e6], Gen.Double[-50, 50].Where(y => y != 0)).Holds(pair =>
        {
            var remainder = Math.IEEERemainder(pair.Item1, pair.Item2);
            Assert.Equal(remainder < 0 ? remainder + Math.Abs(pair.Item2) : remainder, NumFunctions<double>.Modulo(pair.Item1, pair.Item2));
        });

    [Theory]
    [InlineData("9007199254740992", 9007199254740992.0, true)]
    [InlineData("9007199254740993", 9007199254740992.0, false)]
    [InlineData("-9007199254740995", -9007199254740994.0, false)]
    [InlineData("9223372036854775807", 9223372036854774784.0, false)]
    [InlineData("1267650600228229401496703205376", 1267650600228229401496703205376.0, true)]
    public void An_Int_becomes_a_Num_exactly_or_toward_zero(string digits, double truncated, bool isExact)
    {
        var value = new TomoInt(BigInteger.Parse(digits, CultureInfo.InvariantCulture));
        Assert.Equal(truncated, Conversions.IntToNum<double>(value, truncate: true, Site.LastCall));
        Assert.Equal(isExact, Record.Exception(() => Conversions.IntToNum<double>(value, truncate: false, Site.LastCall)) is null);
    }

    // The expected values are mpmath's, at 40 digits. The arguments lie on both sides of each change of method.
    [Theory]
    [InlineData(nameof(SpecialFunctions.Erf), 1e-10, 1.1283791670955126e-10)]
    [InlineData(nameof(SpecialFunctions.Erf), 0.5, 0.5204998778130465)]
    [InlineData(nameof(SpecialFunctions.Erf), 1.49, 0.9648978648432042)]
    [InlineData(nameof(SpecialFunctions.Erf), 1.51, 0.9672767481287117)]
    [InlineData(nameof(SpecialFunctions.Erf), -3, -0.9999779095030014)]
    [InlineData(nameof(SpecialFunctions.Erfc), -1, 1.8427007929497148)]
    [InlineData(nameof(SpecialFunctions.Erfc), 1.49, 0.03510213515679579)]
    [InlineData(nameof(SpecialFunctions.Erfc), 1.51, 0.03272325187128836)]
    [InlineData(nameof(SpecialFunctions.Erfc), 6, 2.1519736712498913e-17)]
    [InlineData(nameof(SpecialFunctions.Erfc), 26, 5.663192408856143e-296)]
    [InlineData(nameof(SpecialFunctions.Gamma), 1e-08, 99999999.42278434)]
    [InlineData(nameof(SpecialFunctions.Gamma), 0.5, 1.772453850905516)]
    [InlineData(nameof(SpecialFunctions.Gamma), -2.5, -0.9453087204829419)]
    [InlineData(nameof(SpecialFunctions.Gamma), 14.9, 66744117447.59081)]
    [InlineData(nameof(SpecialFunctions.Gamma), 15.1, 113947055382.549)]
    [InlineData(nameof(SpecialFunctions.Gamma), 171.5, 9.4833675668248e+307)]
    [InlineData(nameof(SpecialFunctions.Gamma), -100.3, -1.0431432495783088e-158)]
    [InlineData(nameof(SpecialFunctions.J0), 1e-05, 0.999999999975)]
    [InlineData(nameof(SpecialFunctions.J0), 1, 0.7651976865579666)]
    [InlineData(nameof(SpecialFunctions.J0), 24.9, 0.0832459683530155)]
    [InlineData(nameof(SpecialFunctions.J0), 25.1, 0.10827567149994945)]
    [InlineData(nameof(SpecialFunctions.J0), 1000000.0, 0.00033104301373987376)]
    [InlineData(nameof(SpecialFunctions.J1), 1e-10, 5e-11)]
    [InlineData(nameof(SpecialFunctions.J1), 0.011, 0.0054999168129194025)]
    [InlineData(nameof(SpecialFunctions.J1), -7.5, -0.1352484275797055)]
    [InlineData(nameof(SpecialFunctions.J1), 25.1, -0.11463478413442257)]
    [InlineData(nameof(SpecialFunctions.Y0), 1e-10, -14.732516272697241)]
    [InlineData(nameof(SpecialFunctions.Y0), 0.009, -3.072546166402628)]
    [InlineData(nameof(SpecialFunctions.Y0), 3, 0.3768500100127904)]
    [InlineData(nameof(SpecialFunctions.Y0), 24.9, -0.13649918399676522)]
    [InlineData(nameof(SpecialFunctions.Y0), 25.1, -0.11676770763803694)]
    [InlineData(nameof(SpecialFunctions.Y1), 1e-08, -63661977.236758195)]
    [InlineData(nameof(SpecialFunctions.Y1), 3, 0.3246744247918)]
    [InlineData(nameof(SpecialFunctions.Y1), 24.9, -0.08600255759555425)]
    [InlineData(nameof(SpecialFunctions.Y1), 1000, -0.024784331292351778)]
    [InlineData(nameof(SpecialFunctions.ExpM1), 1e-12, 1.0000000000005e-12)]
    [InlineData(nameof(SpecialFunctions.ExpM1), -0.4, -0.32967995396436073)]
    [InlineData(nameof(SpecialFunctions.ExpM1), 30, 10686474581523.463)]
    [InlineData(nameof(SpecialFunctions.Log1P), 1e-12, 9.999999999995e-13)]
    [InlineData(nameof(SpecialFunctions.Log1P), -0.3, -0.35667494393873234)]
    [InlineData(nameof(SpecialFunctions.Log1P), 1e+20, 46.051701859880914)]
    public void Special_functions_have_twelve_good_digits(string name, double x, double expected)
    {
        var actual = (double)typeof(SpecialFunctions).GetMethod(name)!.Invoke(null, [x])!;
        Assert.InRange(actual / expected, 1 - 1e-12, 1 + 1e-12);
    }
}
