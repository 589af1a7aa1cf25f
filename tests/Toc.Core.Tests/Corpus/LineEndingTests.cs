namespace Toc.Core.Tests.Corpus;

public class LineEndingTests
{
    [Theory]
    [MemberData(nameof(ConformanceTests.Cases), MemberType = typeof(ConformanceTests))]
    public void With_a_byte_order_mark_CRLF_and_no_final_newline(string name) =>
        AssertPasses(name, text => "\uFEFF" + text.TrimStart('\uFEFF').Replace("\r\n", "\n").TrimEnd('\n').Replace("\n", "\r\n"));

    [Theory]
    [InlineData("toc/runtime-array-index")]
    [InlineData("tomo/use-local-files")]
    [InlineData("tom/class-several-files")]
    public void With_bare_carriage_returns(string name) => AssertPasses(name, text => text.Replace('\n', '\r'));

    private static void AssertPasses(string name, Func<string, string> resave)
    {
        var test = ConformanceCase.Load(name);

        Assert.Null(test.Mismatch(test.Run(Outcome.Optimized, resave).ToCaseResult()));
    }
}
