namespace Toc.Core.Tests.Corpus;

public class ConformanceTests
{
    public static TheoryData<string> Cases => [.. ConformanceCase.Names()];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Optimized(string name)
    {
        var test = ConformanceCase.Load(name);

        Assert.Null(test.Mismatch(test.Run(Outcome.Optimized).ToCaseResult()));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Unoptimized(string name)
    {
        var test = ConformanceCase.Load(name);

        Assert.Null(test.Mismatch(test.Run(Outcome.Unoptimized).ToCaseResult()));
    }
}
