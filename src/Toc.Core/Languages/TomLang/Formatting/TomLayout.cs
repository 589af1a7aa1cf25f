using Toc.Core.Formatting;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Formatting;

/// <summary>
/// Methods at the margin, braces on lines of their own, and a space before every parenthesis. Binary operators always have spaces,
/// which also keeps a minus from becoming a name's hyphen and <c>a &lt; b &gt; c</c> from becoming a tag.
/// </summary>
internal sealed class TomLayout(TokenRow tokens) : Layout(tokens)
{
    /// <summary>Those that the construct round them has seen to.</summary>
    private readonly HashSet<SyntaxNode?> _arranged = new(SyntaxNode.Identity);

    /// <summary>The first tokens of methods and of what stands as a statement, whose braces hold an item to a line.</summary>
    private readonly HashSet<int> _statements = [];

    protected override void Prepare(int token) => this[token].IsTight = (Tokens[token - 1], Tokens[token]) switch
    {
        ("{", "}") => Tokens.RemarksBefore(token) is [],
        ("{", ";") => false,
        (";", ";") => Tokens[token - 2] == "(",
        _ => this[token].IsTight,
    };

    protected override bool WouldFuse(int token) => (Tokens[token - 1], Tokens[token][0]) is ("-", '-' or '=') or ("!", '=');

    protected override void Arrange(SyntaxNode node)
    {
        if (_arranged.Contains(node))
        {
            return;
        }

        var (first, last) = Range(node);
        switch (node)
        {
            case FileSyntax file:
                _arranged.Add(file.Script);
                _statements.UnionWith(file.Implementations.Concat<SyntaxNode>(file.Script?.Items ?? []).Select(First));
                _statements.ToList().ForEach(start => NewLine(start, Indent.Margin));
                break;
            case ImplementationSyntax implementation:
                Implementation(implementation, first, last);
                break;
            case MethodSyntax method:
                Method(method, first);
                break;
            case CompoundSyntax compound:
                Braces(first, compound.Items, NewGroup(first + 1, last, Fit.Whole), first);
                break;
            case IfSyntax choice when First(choice.Condition) > first:
                Clauses(first, [.. BranchesOf(choice)]);
                break;
            case DoSyntax loop:
                Clauses(first, (first, loop.Body), (NextWord(loop.Body), null));
                break;
            case ForSyntax loop:
                FillAfterFirst(new[] { loop.Start, loop.Condition, loop.Step }.OfType<SyntaxNode>(), new(first, Levels: 2));
                Clauses(first, (first, loop.Body));
                break;
            case BindSyntax bind:
                FillAfterFirst(bind.Handlers, new(first, Levels: 2));
                Clauses(first, (first, bind.Body));
                break;
            case WhileSyntax or CatchSyntax or UnwindSyntax:
                Clauses(first, (first, (ExpressionSyntax?)node.Children.Last()));
                break;
            default:
                ArrangeOperation(node, first, last);
                break;
        }
    }

    private void ArrangeOperation(SyntaxNode node, int first, int last)
    {
        var under = Indent.Under(first);
        switch (node)
        {
            case IfSyntax conditional:
                var choices = NewGroup(First(conditional.Then) - 1, last, Fit.FirstLine);
                Break(First(conditional.Then) - 1, choices, under);
                Break(Last(conditional.Then) + 1, choices, under);
                break;
            case BinarySyntax binary when binary.Operator.Kind.IsComparison():
                LastResort(First(binary.Right) - 1, under);
                break;
            case BinarySyntax binary:
                Fill([(First(binary.Right) - 1, last)], under);
                break;
            case AssignmentSyntax or DeclaratorSyntax or ConstSyntax when node.Children.Last() is { } value and not CompoundSyntax:
                LastResort(First(value), under);
                break;
            case DeclarationSyntax or VariablesSyntax:
                FillAfterFirst(node.Children.Skip(1)!, under);
                break;
            case ParenthesesSyntax or CallSyntax or TupleTypeSyntax or NamesSyntax:
                FillAfterFirst(node.Children!, under);
                break;
            case HandlerSyntax { Body: not CompoundSyntax } handler:
                Fill([Range(handler.Body)], under);
                break;
            case ConstantSyntax:
                Fill(Enumerable.Range(first + 1, last - first).Select(piece => (piece, piece)), under);
                break;
            case MessageSyntax message:
                FillAfterFirst(message.Parts, under);
                if (message is { Receiver: MessageSyntax, Parts: [{ Argument: not null } part, ..] })
                {
                    LastResort(First(part), under);
                }

                break;
            case MessagePartSyntax or MethodPartSyntax when Tokens[first] != ":" && Tokens[first + 1] == ":" && last > first:
            case UnarySyntax or StepSyntax { IsPrefix: true }:
                Tight(first + 1);
                break;
            case StepSyntax:
                Tight(last);
                break;
            case IndexSyntax:
                Tight(Tokens.Partner(last));
                break;
        }
    }

    private void Implementation(ImplementationSyntax implementation, int first, int last)
    {
        int afterHeading = Tokens.Last((implementation.Extension ?? implementation.Name).Span) + 1;
        if (implementation.Superclasses is [.., var lastSuperclass])
        {
            Tight(afterHeading);
            FillAfterFirst(implementation.Superclasses, Indent.Under(first));
            afterHeading = Last(lastSuperclass) + 1;
        }

        if (Tokens[afterHeading] == "{")
        {
            var group = NewGroup(afterHeading, Tokens.Partner(afterHeading), Fit.Whole);
            Break(afterHeading, group, Indent.Margin);
            Braces(afterHeading, implementation.Members.Where(member => member is not MethodSyntax), group, first);
            group.WasBroken |= Tokens[afterHeading + 1] != "}";
        }

        implementation.Members.OfType<MethodSyntax>().ToList().ForEach(method => NewLine(First(method), Indent.Margin));
        Break(last - 1, NewGroup(first + 1, last, Fit.Whole), Indent.Margin);
    }

    private void Method(MethodSyntax method, int first)
    {
        _statements.Add(first);
        FillAfterFirst(method.Parts, Indent.Under(first));
        foreach (var contract in new[] { method.Precondition, method.Postcondition }.OfType<ContractSyntax>())
        {
            NewLine(First(contract), Indent.Under(first));
        }

        if (method.Body is { } body)
        {
            Clauses(first, (first, body));
        }
    }

    /// <summary>A chain of <c>else if</c> is one construct to the eye.</summary>
    private IEnumerable<(int Keyword, ExpressionSyntax? Body)> BranchesOf(IfSyntax choice)
    {
        yield return (First(choice), choice.Then);
        for (; choice.Else is IfSyntax next && First(next.Condition) > First(next); choice = next)
        {
            _arranged.Add(next);
            yield return (NextWord(choice.Then), next.Then);
        }

        if (choice.Else is { } otherwise)
        {
            yield return (NextWord(choice.Then), otherwise);
        }
    }

    private int NextWord(ExpressionSyntax body) => Last(body) + (Tokens[Last(body) + 1] == ";" ? 2 : 1);

    /// <summary>Clauses that were written on one line stay there if they fit. Otherwise each keyword and each body starts a line.</summary>
    private void Clauses(int owner, params (int Keyword, ExpressionSyntax? Body)[] clauses)
    {
        foreach (var line in Lines(clauses, clause => clause.Keyword))
        {
            var group = NewGroup(line[0].Keyword + 1, line[^1].Body is { } end ? Last(end) : line[^1].Keyword, Fit.Whole);
            foreach (var (keyword, body) in line)
            {
                Clause(keyword, group, owner);
                if (body is CompoundSyntax compound)
                {
                    _arranged.Add(compound);
                    Break(First(compound), group, new(owner));
                    Braces(First(compound), compound.Items, group, owner);
                }
                else if (body is not null)
                {
                    Break(First(body), group, Indent.Under(owner));
                    _statements.UnionWith(_statements.Contains(owner) ? [First(body)] : []);
                }
            }
        }
    }

    private void Braces(int opener, IEnumerable<SyntaxNode> items, Group group, int owner)
    {
        List<int> starts = [.. items.Select(First)];
        starts.ForEach(start => Break(start, group, Indent.Under(owner)));
        group.WasBroken |= starts.Count > 1 && _statements.Contains(owner);
        _statements.UnionWith(starts);
        Close(Tokens.Partner(opener), group, new(owner));
    }
}
