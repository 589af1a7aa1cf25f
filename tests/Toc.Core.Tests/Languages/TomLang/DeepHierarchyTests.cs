using Toc.Core.Ir;
using Toc.Core.Ir.Passes;

namespace Toc.Core.Tests.Languages.TomLang;

public class DeepHierarchyTests
{
    [Fact]
    public void A_long_chain_of_classes_keeps_its_variables_apart_in_few_CLR_classes()
    {
        const int Depth = 300;
        var classes = Enumerable.Range(1, Depth).Select(i =>
            $"implementation instance C{i}: C{i - 1} {{ int f{i}; }} int sum {{ f{i} = {i}; = [super sum] + f{i}; }} end;");
        string source = $$"""
            implementation instance C0: State int sum { = 0; } end;
            {{string.Concat(classes)}}
            implementation instance Twig: C99 { int own; } int sum { own = 1000; = [super sum] + own; } end;
            implementation class M: stdio int main Array argv { [out print ([[C{{Depth}} new] sum], " ", [[Twig new] sum])]; } end;
            """;
        List<int> depths = [];
        Pass record = new("record", "", (body, _) =>
        {
            depths.AddRange(body.Instructions.Where(instruction => instruction.Op == Op.New).Select(made => DepthOf(made.Type)));
            return false;
        });

        var outcome = Outcome.Of("tom", source, Outcome.Optimized with { Passes = [record, .. Pass.All] });

        Assert.Equal($"{Depth * (Depth + 1) / 2} {1000 + 99 * 100 / 2}", outcome.Stdout);
        Assert.InRange(depths.Max(), 2, 40);
    }

    private static int DepthOf(IrType type) => type is ClassType derived ? 1 + DepthOf(derived.Base) : 0;
}
