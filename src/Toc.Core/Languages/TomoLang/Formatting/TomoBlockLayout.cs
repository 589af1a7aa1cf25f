using Toc.Core.Formatting;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Formatting;

/// <summary>
/// The part of Tomo's layout that the parser reads: a block is one level under the line where its header ends, and <c>else</c> and
/// <c>is</c> line up with the line where their construct begins.
/// </summary>
internal abstract class TomoBlockLayout(TokenRow tokens) : Layout(tokens)
{
    /// <summary>Nothing follows these on their line, so an inline block of theirs that is too long can become an indented one.</summary>
    private readonly HashSet<SyntaxNode?> _endsLine = new(SyntaxNode.Identity);

    /// <summary>The <c>if</c> of each <c>else if</c>, which is arranged with the first of its chain.</summary>
    private readonly HashSet<SyntaxNode> _chained = new(SyntaxNode.Identity);

    /// <summary>The tokens that follow an indented block.</summary>
    private readonly HashSet<int> _afterBlocks = [];

    protected void EndsLine(SyntaxNode node) => _endsLine.Add(node);

    protected void ArrangeBlocks(SyntaxNode node)
    {
        if (node is FileSyntax file)
        {
            Statements(file.Items, Indent.Margin);
        }
        else if (!_chained.Contains(node))
        {
            Lines(ClausesOf(node), clause => clause.Keyword).ForEach(line => Line(line, _endsLine.Contains(node)));
        }

        if (_endsLine.Contains(node))
        {
            _endsLine.Add(node switch
            {
                DeclarationSyntax declaration => declaration.Value,
                AssignmentSyntax { Values: [var value] } => value,
                ReturnSyntax exit => exit.Value,
                _ => null,
            });
        }
    }

    /// <summary>A line break that ends an indented block has to stay, and a bracket after one is clearer on a line of its own.</summary>
    protected override void Finish()
    {
        foreach (int token in _afterBlocks)
        {
            if (Tokens.IsCloser(token))
            {
                NewLine(token, new(Tokens.Partner(token)));
            }
            else if (Tokens[token] == "," && !Tokens.StartsLine(token))
            {
                this[token + 1].IsRequired |= Tokens.StartsLine(token + 1);
            }
            else
            {
                this[token].IsRequired |= Tokens.StartsLine(token);
            }
        }
    }

    private void Statements(List<ExpressionSyntax> statements, Indent indent)
    {
        statements.ForEach(statement => NewLine(First(statement), indent));
        _endsLine.UnionWith(statements);
    }

    private void Line(List<Branch> branches, bool endsLine)
    {
        bool canBreak = endsLine && branches.TrueForAll(branch => branch.Body.Statements.Count <= 1 || IsIndented(branch.Body));
        var end = branches[^1].Body;
        var group = NewGroup(branches[0].Keyword + 1, IsIndented(end) ? First(end) - 1 : Last(end), Fit.Whole);
        foreach (var (owner, keyword, body) in branches)
        {
            if (Tokens.StartsLine(keyword) || canBreak)
            {
                Clause(keyword, group, owner);
            }

            int header = First(body) - 1;
            if (IsIndented(body) || body.Statements is [])
            {
                Statements(body.Statements, Indent.Under(header));
                EndBlock(Last(body) + 1, Indent.Under(header), Tokens.IndentAt(Tokens.StartOf(header)) + 1);
                _afterBlocks.UnionWith(body.Statements is [] ? [] : [Last(body) + 1]);
            }
            else if (canBreak)
            {
                Break(header + 1, group, Indent.Under(header));
                _endsLine.Add(body.Statements[0]);
            }
        }
    }

    private bool IsIndented(BlockSyntax block) => block.Statements is [var first, ..] && Tokens.StartsLine(First(first));

    private List<Branch> ClausesOf(SyntaxNode node)
    {
        int owner = First(node);
        var (branches, otherwise) = node switch
        {
            IfSyntax choice => ([new(owner, owner, choice.Then)], choice.Else),
            ForSyntax loop => ([new(owner, owner, loop.Body)], loop.Else),
            WhenSyntax match => (BranchesOf(match, owner), match.Else),
            TypeDefinitionSyntax type => ([new(owner, owner, type.Members)], null),
            FunctionSyntax or LambdaSyntax or WhileSyntax or DoSyntax or DeferSyntax =>
                ([new(owner, owner, (BlockSyntax)node.Children.Last()!)], null),
            _ => (new List<Branch>(), (ElseSyntax?)null),
        };
        while (otherwise is { Body.Statements: [IfSyntax next] } && !IsIndented(otherwise.Body))
        {
            _chained.Add(next);
            branches.Add(new(owner, First(otherwise), next.Then));
            (owner, otherwise) = (First(next), next.Else);
        }

        return otherwise is null ? branches : [.. branches, new(owner, First(otherwise), otherwise.Body)];
    }

    /// <summary>A first <c>is</c> that is on the line of its <c>when</c> counts as part of that header.</summary>
    private List<Branch> BranchesOf(WhenSyntax match, int owner) => match.Clauses.ConvertAll(clause =>
        new Branch(owner, clause == match.Clauses[0] && !Tokens.StartsLine(First(clause)) ? owner : First(clause), clause.Body));

    /// <param name="Owner">The first token of the construct.</param>
    private sealed record Branch(int Owner, int Keyword, BlockSyntax Body);
}
