namespace Toc.Core.Tests.Corpus;

public class SavedOnWindowsTests
{
    [Theory]
    [MemberData(nameof(ConformanceTests.Cases), MemberType = typeof(ConformanceTests))]
    public void With_a_byte_order_mark_CRLF_and_no_final_newline(string name)
    {
        var test = ConformanceCase.Load(name);
        var outcome = test.Run(
            Outcome.Optimized, text => "\uFEFF" + text.TrimStart('\uFEFF').Replace("\r\n", "\n").TrimEnd('\n').Replace("\n", "\r\n"));

        Assert.Null(test.Mismatch(outcome.ToCaseResult()));
    }
}
