using Toc.Core.Runtime;
using Toc.Core.Tooling.Listings;

namespace Toc.Core.Tests.Corpus;

public class ListingTests
{
    [Theory]
    [MemberData(nameof(ConformanceTests.Cases), MemberType = typeof(ConformanceTests))]
    public void The_AST_and_every_IR_stage_link_to_the_source(string name)
    {
        var test = ConformanceCase.Load(name);
        var compilation = new Compilation(test.FrontEnd(), test.Sources(), new MemoryConsole(), Outcome.Optimized);
        var ast = new AstListing().Ask(compilation);
        var stages = new IrListing().Ask(compilation);

        Assert.Null(compilation.Build().InternalError);
        Assert.NotEmpty(ast);
        Assert.All(ast.Index(), node =>
            Assert.True(test.Files.Any(file => file.Name == node.Item.File) && !(node.Item.Parent >= node.Index)));
        Assert.Equal(test.Expect == "compile-error", stages is null);
        foreach (var (before, after) in stages?.SkipLast(1).Zip(stages.Skip(1)) ?? [])
        {
            Assert.Equal(after.Changed, after.Functions!.Where((function, i) => Text(function) != Text(before.Functions![i]))
                .Select(function => function.Name));
        }

        foreach (var function in stages?.SelectMany(stage => stage.Functions!) ?? [])
        {
            var lines = function.Blocks.SelectMany(block => block.Lines).ToList();
            Assert.Empty(function.Blocks.SelectMany(block => block.Successors).Except(function.Blocks.Select(block => block.Label)));
            Assert.Distinct(function.Blocks.Select(block => block.Label));
            Assert.Empty(lines.Select(line => line.Op).OfType<string>().Except(InstructionGuide.All.Keys));
            Assert.Contains(lines, line => line.File is not null);
        }
    }

    private static string Text(IrFunction function) =>
        string.Join('\n', function.Blocks.SelectMany(block => block.Lines.Select(line => line.Text).Prepend(block.Label)));
}
