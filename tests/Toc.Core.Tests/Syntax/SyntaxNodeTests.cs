using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Tests.Syntax;

public class SyntaxNodeTests
{
    [Fact]
    public void Nodes_with_the_same_fields_are_still_two()
    {
        NameSyntax first = new(default, "x"), second = new(default, "x");

        Assert.False(first == second);
        Assert.Equal(2, new HashSet<SyntaxNode>([first, second, first]).Count);
        Assert.Equal(2, new HashSet<SyntaxNode>([first, second, first], SyntaxNode.Identity).Count);
    }

    [Fact]
    public void A_chain_too_long_for_the_stack_can_key_a_table()
    {
        ExpressionSyntax operand = new NameSyntax(default, "x"), sum = operand;
        for (int i = 0; i < 500_000; i++)
        {
            sum = new BinarySyntax(sum, TokenKind.Plus, operand);
        }

        Assert.Contains(sum, new HashSet<SyntaxNode>([sum], SyntaxNode.Identity));
    }
}
