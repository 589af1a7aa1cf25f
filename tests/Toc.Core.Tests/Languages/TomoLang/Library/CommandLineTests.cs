namespace Toc.Core.Tests.Languages.TomoLang.Library;

public class CommandLineTests
{
    [Theory]
    [InlineData("x:Int", "--x=-5", "-5")]
    [InlineData("x:Int", "-- -5", "-5")]
    [InlineData("x|n:Int8", "-n=0x10", "16")]
    [InlineData("x=1", "--x 2 --x 3", "3")]
    [InlineData("x:[Num]", "--x=1,-2.5", "[1, -2.5]")]
    [InlineData("x:[Text]", "--x=", "[]")]
    [InlineData("x:[Text]", "--x a b --", "[\"a\", \"b\"]")]
    [InlineData("x:[Text]", "a -- --help", "[\"a\", \"--help\"]")]
    [InlineData("x:{Text:Text}", "--x=a:b:c,d:,a:e", "{\"a\": \"e\", \"d\": \"\"}")]
    [InlineData("x:{Int}", "1 2 1", "{1, 2}")]
    [InlineData("x:[Spot]", "1 2 3 4", "[Spot(x=1, y=2), Spot(x=3, y=4)]")]
    [InlineData("x:@Spot?", "--x=1,2", "@Spot(x=1, y=2)")]
    [InlineData("x:Text?='a'", "none", "none")]
    [InlineData("x:Text", "--x=a,b=c", "a,b=c")]
    [InlineData("x:Bool?=none", "--no-x", "no")]
    [InlineData("x:Bool", "off", "no")]
    [InlineData("q|l=no, x|n=0", "-ln5", "5")]
    [InlineData("x|h=0", "-h 3", "3")]
    [InlineData("first=1, x=2", "7 --first 5", "7")]
    public void Words_fill_a_parameter_as_its_type_says(string parameters, string words, string shown)
    {
        var outcome = Run(parameters, words);

        Assert.Equal((0, shown + "\n"), (outcome.ExitCode, outcome.Stdout));
    }

    [Theory]
    [InlineData("x:Int", "-5", "Unknown flag: -5")]
    [InlineData("x:Int", "--x -5", "Missing value for x")]
    [InlineData("x:Int", "1 2", "Unexpected argument: 2")]
    [InlineData("x:Byte", "256", "Invalid value for x: '256' is not a valid Byte")]
    [InlineData("x:[Int]", "", "Missing required argument: x")]
    [InlineData("x:Spot", "1", "Missing value for x")]
    [InlineData("x:Spot", "--x=1,2,3", "Too many values for x: 3")]
    [InlineData("x:{Text:Int}", "a", "Invalid value for x: 'a' is not of the form key:value")]
    [InlineData("x:enum(On, Off)", "on", "Invalid value for x: 'on' is not one of On|Off")]
    [InlineData("x|l=no", "-lz", "Unknown flag: -z in -lz")]
    public void A_mistake_is_named_before_the_usage_line(string parameters, string words, string message)
    {
        var outcome = Run(parameters, words);

        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Stdout));
        Assert.StartsWith($"{message}\nUsage: main [--help] ", outcome.Stderr, StringComparison.Ordinal);
    }

    [Fact]
    public void The_version_is_given_even_when_an_argument_is_missing() => Assert.Equal("v0\n", Run("x:Int", "-v").Stdout);

    private static Outcome Run(string parameters, string words) => Outcome.Of(
        "tomo",
        $"struct Spot(x,y:Int)\nfunc main({parameters})\n    say(\"$x\")",
        args: words.Split(' ', StringSplitOptions.RemoveEmptyEntries));
}
