using Toc.Core.Syntax;

namespace Toc.Core.Formatting;

/// <summary>
/// What a language's rules say of the gaps between a file's tokens. This is Wadler's document, groups and all, but laid over the tokens
/// instead of built from them: no rule can lose, add or move a token or a comment, and nothing recurses. Lines are indented from
/// the line of an earlier token and not by nesting, since that is what indentation means in Tomo.
/// </summary>
internal abstract class Layout
{
    private const int ManyItems = 8;
    private const int ShortItem = 12;

    private readonly Gap[] _gaps;
    private readonly Dictionary<int, List<Group>> _groups = [];

    protected Layout(TokenRow tokens) => (Tokens, _gaps) = (tokens, new Gap[tokens.Count + 1]);

    public TokenRow Tokens { get; }

    /// <summary>Whether the further lines of a literal are indented from its first, and so must move with it.</summary>
    public virtual bool ShiftsLiterals => false;

    public ref Gap this[int token] => ref _gaps[token];

    /// <summary>The groups to decide on before a token's gap, outermost first.</summary>
    public IReadOnlyList<Group> GroupsAt(int token) => _groups.GetValueOrDefault(token) ?? (IReadOnlyList<Group>)[];

    /// <param name="nodes">Each before its parts.</param>
    public Layout Arrange(IEnumerable<SyntaxNode> nodes)
    {
        for (int token = 1; token < Tokens.Count; token++)
        {
            this[token].IsTight = Tokens[token] is "," or ";" or ")" or "]" or "." || Tokens[token - 1] is "(" or "[" or ".";
            Prepare(token);
            if (Tokens.IsCloser(token))
            {
                this[token].Indent = new(Tokens.Partner(token));
            }
        }

        foreach (var node in nodes)
        {
            Arrange(node);
        }

        Finish();
        NewLine(0, Indent.Margin);
        NewLine(Tokens.Count, Indent.Margin);
        for (int token = 1; token < Tokens.Count; token++)
        {
            Settle(token);
        }

        return this;
    }

    /// <summary>Says what can be told of a gap from the tokens on either side.</summary>
    protected abstract void Prepare(int token);

    protected abstract void Arrange(SyntaxNode node);

    protected virtual void Finish()
    {
    }

    /// <summary>Whether a token would be read differently if it touched the one before.</summary>
    protected abstract bool WouldFuse(int token);

    protected int First(SyntaxNode node) => Tokens.First(node.Span);

    protected int Last(SyntaxNode node) => Tokens.Last(node.Span);

    protected (int First, int Last) Range(SyntaxNode node) => (First(node), Last(node));

    protected void Tight(int token) => this[token].IsTight = true;

    protected void TightAround(int token) => this[token].IsTight = this[token + 1].IsTight = true;

    protected void NewLine(int token, Indent indent) => this[token] = this[token] with { IsRequired = true, Group = null, Indent = indent };

    /// <param name="first">The gap at which to decide. It is not later than the group's first break.</param>
    protected Group NewGroup(int first, int last, Fit fit, Group? parent = null)
    {
        Group group = new(last, fit, parent);
        _groups.TryAdd(first, []);
        _groups[first].Add(group);
        return group;
    }

    /// <summary>Lets a line start at a token.</summary>
    protected void Break(int token, Group group, Indent indent)
    {
        this[token] = this[token] with { IsRequired = false, Group = group, Indent = indent };
        group.WasBroken |= Tokens.StartsLine(token);
    }

    /// <summary>Starts a line for each run of tokens that does not fit on the line before.</summary>
    protected void Fill(IEnumerable<(int First, int Last)> items, Indent indent, Group? parent = null)
    {
        Group? previous = null;
        foreach (var (first, last) in items)
        {
            var group = NewGroup(first, last, Fit.FirstLine, parent);
            Break(first, group, indent);
            previous?.Next = group;
            previous = group;
        }
    }

    protected void FillAfterFirst(IEnumerable<SyntaxNode> items, Indent indent) => Fill(items.Skip(1).Select(Range), indent);

    /// <summary>Starts a line at a token only if no later break comes soon enough.</summary>
    protected void LastResort(int token, Indent indent) => Break(token, NewGroup(token, token, Fit.UnlessBreakingHelps), indent);

    /// <summary>Lets a block's closing token start a line. Comments before it belong to the block.</summary>
    protected void Close(int closer, Group group, Indent indent)
    {
        Break(closer, group, indent);
        EndBlock(closer, indent.Deeper, fromColumn: 0);
    }

    protected void EndBlock(int token, Indent inside, int fromColumn) => (this[token].Ends ??= []).Add(new(inside, fromColumn));

    /// <summary>Lets what is between two brackets move to lines of its own.</summary>
    protected Group Brackets(int opener, Fit fit = Fit.FirstLine)
    {
        int closer = Tokens.Partner(opener);
        var group = NewGroup(opener + 1, closer, closer == opener + 2 ? Fit.UnlessBreakingHelps : fit);
        Close(closer, group, new(opener));
        group.WasBroken = false;
        if (closer > opener + 1)
        {
            Break(opener + 1, group, Indent.Under(opener));
        }
        else
        {
            group.IsBroken = false;
        }

        return group;
    }

    /// <summary>
    /// A list goes on one line; or else between its brackets' lines, on one line or with a line for each item. Items of one token, many
    /// short ones, and those that were written in rows fill their lines instead.
    /// </summary>
    protected void List(int opener, IReadOnlyList<(int First, int Last)> items, bool mayShareLine = true)
    {
        var (brackets, inside) = (Brackets(opener), Indent.Under(opener));
        int rows = items.Skip(1).Count(item => Tokens.StartsLine(item.First));
        if ((rows > 0 && rows < items.Count - 1) || items.All(item => item.First == item.Last || IsOneOfManyShort(item)))
        {
            Fill(items.Skip(1), inside, brackets);
        }
        else if (items.Count > 1)
        {
            var lines = NewGroup(items[0].First + 1, items[^1].Last, Fit.Whole, brackets);
            items.Skip(1).ToList().ForEach(item => Break(item.First, lines, inside));
            lines.WasBroken |= !mayShareLine;
        }

        bool IsOneOfManyShort((int First, int Last) item) => items.Count >= ManyItems && item.Last - item.First < ShortItem
            && Enumerable.Range(item.First, item.Last - item.First + 1).Sum(token => Tokens[token].Length) <= ShortItem;
    }

    /// <summary>Parts a construct's clauses into those that were written on one line.</summary>
    protected List<List<T>> Lines<T>(IEnumerable<T> clauses, Func<T, int> keywordOf)
    {
        List<List<T>> lines = [];
        foreach (var clause in clauses)
        {
            if (lines is [] || Tokens.StartsLine(keywordOf(clause)))
            {
                lines.Add([]);
            }

            lines[^1].Add(clause);
        }

        return lines;
    }

    /// <summary>Lines a later clause's keyword, such as <c>else</c>, up with its construct's: always, or if its line is broken.</summary>
    protected void Clause(int keyword, Group line, int owner)
    {
        if (keyword != owner && Tokens.StartsLine(keyword))
        {
            NewLine(keyword, new(owner));
        }
        else if (keyword != owner)
        {
            Break(keyword, line, new(owner));
        }
    }

    /// <summary>Gives way to comments and blank lines, and to the lexer.</summary>
    private void Settle(int token)
    {
        ref var gap = ref this[token];
        int from = Tokens.EndBefore(token);
        gap.IsTight &= from == Tokens.StartOf(token) || !WouldFuse(token);
        gap.IsRequired |= gap.Group is not null && Tokens.LineBreaksBefore(token) > 1;
        foreach (var (span, endsLine) in Tokens.RemarksBefore(token))
        {
            gap.IsRequired |= endsLine || Tokens.LineBreaks(from, span.Start) > 0;
            from = span.End;
        }

        if (gap.IsRequired)
        {
            gap.Group?.Force();
        }
    }
}
