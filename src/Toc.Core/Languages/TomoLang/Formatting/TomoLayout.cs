using Toc.Core.Formatting;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Formatting;

/// <summary>A line break can mean something almost anywhere in Tomo, so each one stays unless a rule here knows that it may go.</summary>
internal sealed class TomoLayout(TokenRow tokens) : TomoBlockLayout(tokens)
{
    /// <summary>A shorter chain of calls is broken at its arguments and not at its dots.</summary>
    private const int CallsInChain = 3;

    /// <summary>The dots of the chains that have been arranged, and of keys, which have to touch.</summary>
    private readonly HashSet<int> _dots = [];

    /// <summary>How many brackets are open before each token.</summary>
    private readonly int[] _depths = new int[tokens.Count];

    public override bool ShiftsLiterals => true;

    protected override void Prepare(int token)
    {
        _depths[token] = _depths[token - 1] + (Tokens.IsOpener(token - 1) ? 1 : Tokens.IsCloser(token - 1) ? -1 : 0);
        this[token].IsTight |= Tokens[token] is "}" or "!" or "?" or "|" || Tokens[token - 1] is "{" or "@" or "&" or "|";
        this[token].IsRequired = Tokens.StartsLine(token) && !Tokens.IsCloser(token) && !Tokens.IsOpener(token - 1);
    }

    protected override bool WouldFuse(int token) => (Tokens.At(token - 1), Tokens[token - 1], Tokens[token][0]) switch
    {
        ({ Class: TokenClass.Path, IsOpen: true }, var path, var next) =>
            next is not (')' or ']' or '}' or ',' or ';') || path.AsSpan().ContainsAny(@"([{\") || Tokens[token - 2] == "use",
        ({ Class: TokenClass.Number }, _, '.') => true,
        (_, "-", _) => Tokens.At(token).Class == TokenClass.Number,

        // Only the parenthesis of a call can touch these without starting a path.
        (_, "(", '.' or '/' or '~') => !this[token - 1].IsTight || Tokens.At(token - 2).Class == TokenClass.Punctuation
            && !Tokens.IsCloser(token - 2) && Tokens[token - 2] != "!",
        _ => false,
    };

    protected override void Arrange(SyntaxNode node)
    {
        ArrangeBlocks(node);
        var (first, last) = Range(node);
        switch (node)
        {
            case DeclarationSyntax declaration:
                this[first + 2].IsTight = declaration.Type is null;
                Value(declaration.Value);
                break;
            case UseSyntax { Name: not null }:
                Tight(first + 2);
                break;
            case MetadataSyntax or FlagSyntax { Value: not null }:
                this[first + 2].IsTight = node is FlagSyntax;
                Tight(first + 1);
                break;
            case AssignmentSyntax assignment:
                Value(assignment.Values[0]);
                assignment.Values.Skip(1).ToList().ForEach(AfterComma);
                break;
            case AssertSyntax { Message: { } message }:
                AfterComma(message);
                break;
            case UpdateSyntax update:
                Value(update.Value);
                break;
            case InspectSyntax { Expectation: { } expectation }:
                NewLine(First(expectation), new(first));
                break;
            case IfSyntax choice when Tokens[Last(choice.Condition) + 1] == "then":
                this[Last(choice.Condition) + 1].Indent = new(first);
                break;
            default:
                ArrangeSignature(node, first);
                ArrangeOperation(node, first, last);
                break;
        }
    }

    private void ArrangeSignature(SyntaxNode node, int first)
    {
        switch (node)
        {
            case SignatureSyntax signature:
                Signature(signature);
                break;
            case StructSyntax or TagSyntax or FunctionTypeSyntax:
                Signature((node as StructSyntax)?.Fields ?? (node as TagSyntax)?.Fields ?? (node as FunctionTypeSyntax)?.Signature);
                break;
            case EnumSyntax or EnumTypeSyntax:
                var tags = (node as EnumSyntax)?.Tags ?? ((EnumTypeSyntax)node).Tags;
                int opener = first + (node is EnumSyntax ? 2 : 1);
                Tight(opener);
                Items(opener, tags.ConvertAll(Range));
                break;
            case ParametersSyntax parameters:
                int afterNames = Last(parameters.Names[^1].Alias ?? parameters.Names[^1].Name) + 1;
                TightAround(afterNames);
                TightAround(parameters.Default is null ? afterNames : First(parameters.Default) - 1);
                break;
            case TableTypeSyntax table:
                new SyntaxNode?[] { table.Value, table.Default }.OfType<SyntaxNode>().ToList().ForEach(part => TightAround(Before(part)));
                Enclose(first);
                break;
            case ListTypeSyntax:
                Enclose(first);
                break;
        }
    }

    private void ArrangeOperation(SyntaxNode node, int first, int last)
    {
        switch (node)
        {
            case BinarySyntax binary:
                Binary(binary, first);
                break;
            case PrefixSyntax { Operator: PrefixOperator.Negate }:
            case IntegerSyntax or NumSyntax when last > first:
                Tight(first + 1);
                break;
            case CallSyntax call:
                Chain(call);
                Arguments(Tokens.Partner(last), call.Arguments);
                break;
            case MemberSyntax member:
                Chain(member);
                break;
            case ArgumentSyntax { Keyword: not null }:
                TightAround(first + 1);
                break;
            case IndexSyntax or DereferenceSyntax:
                Tight(Tokens.Partner(last));
                Enclose(Tokens.Partner(last));
                break;
            case ListSyntax list:
                Items(first, list.Items.ConvertAll(Range), mayShareLine: false);
                break;
            case TableSyntax table:
                Table(table, first);
                break;
            case EntrySyntax entry:
                Tight(Last(entry.Key) + 1);
                break;
            case ComprehensionSyntax comprehension:
                var clauses = NewGroup(first + 1, last, Fit.FirstLine);
                Break(Last(comprehension.Item) + 1, clauses, new(first));
                if (comprehension.Guard is { } guard)
                {
                    Break(First(guard), clauses, new(first));
                }

                break;
            case ReductionSyntax reduction:
                Key(reduction.Key);
                Tight(First(reduction.Subject) - 1);
                Brackets(first);
                break;
            case ParenthesizedSyntax { Inner: IfSyntax or WhenSyntax or ComprehensionSyntax } parenthesized:
                EndsLine(parenthesized.Inner);
                Brackets(first, Fit.Whole);
                break;
            case ParenthesizedSyntax:
                Enclose(first);
                break;
        }
    }

    /// <summary>The mark before a type or a value. A type's node leaves out any parentheses round it.</summary>
    private int Before(SyntaxNode part)
    {
        int mark = First(part) - 1;
        while (Tokens[mark] == "(")
        {
            mark--;
        }

        return mark;
    }

    private void Value(ExpressionSyntax? value)
    {
        if (value is not null)
        {
            LastResort(First(value), Indent.Under(First(value) - 1));
        }
    }

    /// <summary>Within brackets, a comma at the end of a line would be theirs.</summary>
    private void AfterComma(ExpressionSyntax value)
    {
        if (First(value) is var first && _depths[first] == 0)
        {
            Fill([Range(value)], Indent.Under(first - 1));
        }
    }

    private void Binary(BinarySyntax binary, int first)
    {
        Key(binary.Key);
        var right = Range(binary.Right);
        if (binary.Operator == BinaryOperator.Power)
        {
            TightAround(right.First - 1);
        }

        this[right.First].Indent = Indent.Under(first);

        // The parser does not look for these on a new line.
        if (Tokens[right.First] is "pass" or "defer" or "is"
            || (binary.Operator != BinaryOperator.Or && Tokens[right.First] is "return" or "skip" or "stop" or "break" or "continue"))
        {
            return;
        }

        if (binary.Operator.IsComparison() || binary.Operator == BinaryOperator.Power)
        {
            LastResort(right.First, Indent.Under(first));
        }
        else
        {
            Fill([right], Indent.Under(first));
        }
    }

    private void Key(ExpressionSyntax? key)
    {
        if (key is not null)
        {
            _dots.UnionWith(LinksOf(key).OfType<MemberSyntax>().Select(member => Last(member) - 1));
        }
    }

    /// <summary>An operand and what each of its suffixes applies to, from the last suffix back.</summary>
    private static IEnumerable<ExpressionSyntax> LinksOf(ExpressionSyntax link)
    {
        while (link is MemberSyntax or CallSyntax or IndexSyntax or DereferenceSyntax or UnwrapSyntax)
        {
            yield return link;
            link = (ExpressionSyntax)link.Children.First()!;
        }
    }

    /// <summary>Lets each method that is called on a call's result start a line.</summary>
    private void Chain(ExpressionSyntax end)
    {
        var member = end as MemberSyntax ?? ((CallSyntax)end).Callee as MemberSyntax;
        if (member is null || _dots.Contains(Last(member) - 1))
        {
            return;
        }

        var links = LinksOf(end).ToList();
        List<int> dots = [.. links.OfType<MemberSyntax>().Select(link => Last(link) - 1)];
        _dots.UnionWith(dots);
        if (links.Count(link => link is CallSyntax) >= CallsInChain || dots.Exists(Tokens.StartsLine))
        {
            var group = NewGroup(First(end) + 1, Last(end), Fit.FirstLine);
            dots.FindAll(dot => Tokens.StartsLine(dot) || (Tokens[dot - 1] is ")" or "!" && Tokens[dot + 2] == "("))
                .ForEach(dot => Break(dot, group, Indent.Under(First(end))));
        }
    }

    /// <summary>A list or a table that is the only argument shares its brackets' lines with the call's.</summary>
    private void Arguments(int opener, List<ArgumentSyntax> arguments)
    {
        Tight(opener);
        if (arguments is not [{ Keyword: null, Value: ListSyntax or TableSyntax }] || Tokens.StartsLine(opener + 1))
        {
            Items(opener, arguments.ConvertAll(Range));
        }
    }

    private void Signature(SignatureSyntax? signature)
    {
        if (signature is null)
        {
            return;
        }

        int opener = First(signature);
        var items = signature.Groups.ConvertAll(Range);
        foreach (int name in signature.Groups.SelectMany(group => group.Names.Skip(1)).Select(name => First(name.Name)))
        {
            this[name] = this[name] with { IsTight = true, Indent = Indent.Under(opener) };
        }

        if (signature.Result is { } result)
        {
            items.Add((Before(result), Last(result)));
            this[Before(result) + 1].IsTight = signature.Groups is [] && Tokens[opener - 1] == "func";
        }

        Tight(opener);
        Items(opener, [.. items, .. signature.Flags.Select(flag => Option(First(flag), Last(flag)))]);
    }

    private void Table(TableSyntax table, int opener)
    {
        var options = new[] { table.Fallback, table.Default }.OfType<SyntaxNode>().Select(Range).Order().ToList();
        options.ForEach(value => TightAround(value.First - 1));
        var items = table.Entries.Select(Range).Concat(options.Select(value => Option(value.First - 2, value.Last)));
        Items(opener, [.. items], mayShareLine: false);
    }

    /// <summary>An option's semicolon goes with it, unless it was written at the end of a line.</summary>
    private (int First, int Last) Option(int first, int last) =>
        (Tokens[first - 1] == ";" && !Tokens.StartsLine(first) ? first - 1 : first, last);

    /// <summary>Where there is no comma, the line break is what parts two items.</summary>
    private void Items(int opener, List<(int First, int Last)> items, bool mayShareLine = true)
    {
        List(opener, items, mayShareLine);
        foreach (var (first, last) in items)
        {
            this[first].IsRequired |= first > opener + 1 && Tokens[first - 1] is not ("," or ";") && Tokens[first] is not (";" or "->");
            this[last + 1].Indent ??= new(first);
        }
    }

    /// <summary>Brackets that are broken only if they were written so.</summary>
    private void Enclose(int opener)
    {
        if (Tokens.StartsLine(opener + 1))
        {
            Brackets(opener);
        }
    }
}
