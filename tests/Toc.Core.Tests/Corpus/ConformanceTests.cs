using Toc.Core.Runtime;
using Toc.Core.Tooling;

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

public class SavedOnWindowsTests
{
    [Theory]
    [MemberData(nameof(ConformanceTests.Cases), MemberType = typeof(ConformanceTests))]
    public void With_a_byte_order_mark_CRLF_and_no_final_newline(string name)
    {
        var test = ConformanceCase.Load(name);
        var outcome = test.Run(Outcome.Optimized, text => "\uFEFF" + text.TrimStart('\uFEFF').Replace("\r\n", "\n").TrimEnd('\n').Replace("\n", "\r\n"));

        Assert.Null(test.Mismatch(outcome.ToCaseResult()));
    }
}

public class ListingTests
{
    [Theory]
    [MemberData(nameof(ConformanceTests.Cases), MemberType = typeof(ConformanceTests))]
    public void The_AST_and_every_IR_stage_link_to_the_source(string name)
    {
        var test = ConformanceCase.Load(name);
        using var compilation = Compilation.Analyze(test.FrontEnd(), test.Sources(), new MemoryConsole(), Outcome.Optimized);
        var ast = compilation.Ast();
        var stages = compilation.Ir();

        Assert.Null(compilation.InternalError);
        Assert.NotEmpty(ast);
        Assert.All(ast.Index(), node => Assert.True(node.Item.Span.IsInUserCode && !(node.Item.Parent >= node.Index)));
        Assert.Equal(test.Expect == "compile-error", stages is null);
        foreach (var function in stages?.SelectMany(stage => stage.Functions) ?? [])
        {
            var lines = function.Blocks.SelectMany(block => block.Lines).ToList();
            Assert.Empty(function.Blocks.SelectMany(block => block.Successors).Except(function.Blocks.Select(block => block.Label)));
            Assert.Distinct(function.Blocks.Select(block => block.Label));
            Assert.Empty(lines.Select(line => line.Op).OfType<string>().Except(InstructionGuide.All.Keys));
            Assert.Contains(lines, line => line.Span.IsInUserCode);
        }
    }
}
