using Toc.Core.Formatting;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Formatting;

/// <summary>A statement to a line, with braces on their header's. A block of one plain statement may stay on that line.</summary>
internal sealed class TocLayout(TokenRow tokens) : Layout(tokens)
{
    private HashSet<int> _quietLines = [];

    protected override void Prepare(int token) => this[token].IsTight = (Tokens[token - 1], Tokens[token]) switch
    {
        (":", ":" or "=") or ("fn" or "struct" or "#foreign" or "#builtin" or "#C", "(") => true,
        ("{", "}") => Tokens.RemarksBefore(token) is [],
        ("{", ";") => false,
        _ => this[token].IsTight,
    };

    /// <summary>toc has no <c>--</c> or <c>++</c>, but a reader would see one.</summary>
    protected override bool WouldFuse(int token) => Tokens[token - 1] is [var left] && Tokens[token] is [var right, ..]
        && (SyntaxFacts.KindOf([left, right]) is not null || (left, right) is ('-', '-') or ('+', '+'));

    protected override void Arrange(SyntaxNode node)
    {
        var (first, last) = Range(node);
        switch (node)
        {
            case FileSyntax file:
                _quietLines = file.QuietLines;
                file.Statements.ToList().ForEach(statement => NewLine(StartOf(statement), Indent.Margin));
                break;
            case BlockSyntax block when this[last].Group is null:
                Blocks(first, block);
                break;
            case IfSyntax choice:
                Blocks(first, [.. choice.Branches.Select(branch => branch.Body)]);
                choice.Branches.Skip(1).ToList().ForEach(branch => this[First(branch)].Indent = new(first));
                break;
            case WhileSyntax loop:
                Blocks(first, loop.Body);
                break;
            case ForSyntax loop:
                Blocks(first, loop.Body);
                break;
            case NamespaceSyntax space:
                Blocks(first, space.Body);
                break;
            case StructSyntax structure:
                Arguments(first + 1, structure.Parameters);
                Blocks(first, structure.Body);
                break;
            case FunctionSyntax function:
                Arguments(first + 1, function.Parameters);
                FillAfterFirst(function.NamedResults, new(first, Levels: 2));
                Blocks(first, function.Body);
                break;
            case FunctionTypeSyntax type:
                Arguments(first + 1, type.Parameters);
                break;
            case DeclarationSyntax declaration:
                FillAfterFirst(declaration.Names, Indent.Under(first));
                Value(declaration.Value, first);
                break;
            default:
                ArrangeOperation(node, first, last);
                break;
        }
    }

    /// <summary><c>#no_warn</c> speaks for the line that it is on, so that line is not split.</summary>
    protected override void Finish()
    {
        for (int token = 1; token < Tokens.Count && _quietLines.Count > 0; token++)
        {
            if (!Tokens.StartsLine(token) && _quietLines.Contains(Tokens.At(token).Span.Line))
            {
                this[token] = this[token] with { IsRequired = false, Group = null };
            }
        }
    }

    private void ArrangeOperation(SyntaxNode node, int first, int last)
    {
        switch (node)
        {
            case BinarySyntax binary when binary is AssignmentSyntax || binary.Operator.IsComparison():
                Value(binary.Right, first);
                break;
            case BinarySyntax binary:
                // A condition's further lines must not pass for its block's.
                Fill([Range(binary.Right)], new(first, Levels: Tokens[first - 1] is "if" or "#if" or "elif" or "while" ? 2 : 1));
                break;
            case TupleSyntax tuple:
                FillAfterFirst(tuple.Members, Indent.Under(first));
                break;
            case UnarySyntax unary when Tokens.At(First(unary.Operand) - 1).Class == TokenClass.Punctuation
                || unary.Operand is ParenthesizedSyntax:
                Tight(First(unary.Operand));
                break;
            case CallSyntax call:
                Arguments(Tokens.Partner(last), call.Arguments);
                break;
            case IndexSyntax:
                Tight(Tokens.Partner(last));
                break;
            case SliceSyntax slice:
                Tight(Tokens.Partner(last));
                TightAround((slice.From is null ? Tokens.Partner(last) : Last(slice.From)) + 1);
                break;
            case RangeSyntax range:
                Tight(Last(range.Step ?? range.From) + 1);
                Tight(range.To is null ? last : First(range.To));
                break;
            case SliceTypeSyntax or ArrayTypeSyntax:
                Tight(Tokens.Partner(first) + 1);
                break;
            case CTypeSyntax { Spelling: CTypeSyntax.Pointer }:
                Tight(last);
                break;
        }
    }

    private int StartOf(StatementSyntax statement) => First(statement) - (Tokens[First(statement) - 1] == "#export" ? 1 : 0);

    private void Value(ExpressionSyntax? value, int anchor)
    {
        if (value is not (null or FunctionSyntax or StructSyntax or NamespaceSyntax))
        {
            LastResort(First(value), Indent.Under(anchor));
        }
    }

    private void Arguments(int opener, IEnumerable<SyntaxNode> items)
    {
        if (Tokens[opener] == "(")
        {
            Tight(opener);
            List(opener, [.. items.Select(Range)]);
        }
    }

    /// <summary>The blocks of one statement are all on its line, or none is.</summary>
    private void Blocks(int owner, params BlockSyntax[] blocks)
    {
        var group = NewGroup(owner + 1, Last(blocks[^1]), Fit.Whole);
        foreach (var block in blocks)
        {
            this[First(block)].Indent ??= First(block) > owner ? new(owner) : null;
            block.Statements.ToList().ForEach(statement => Break(StartOf(statement), group, Indent.Under(owner)));
            Close(Last(block), group, new(owner));
            if (block.Statements is [_, _, ..] or [IfSyntax or WhileSyntax or ForSyntax or BlockSyntax])
            {
                group.Force();
            }
        }
    }
}
