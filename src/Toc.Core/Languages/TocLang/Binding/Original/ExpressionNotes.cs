using System.Text;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;
using static Toc.Core.Semantics.OriginalNote;

namespace Toc.Core.Languages.TocLang.Binding.Original;

/// <summary>Expressions that the original refuses, or turns into C that means something else.</summary>
internal sealed class ExpressionNotes(CheckedFile file)
{
    public Diagnostic? About(SyntaxNode node) => node switch
    {
        LiteralSyntax when node.Span.Text is ['"' or '\'', ..] text => AboutText(node, text),
        AssignmentSyntax assignment => AboutAssignment(assignment),
        BinarySyntax binary => AboutOperator(binary),
        BlockSyntax block =>
            block.Statements.Select(each => AboutCopy((each as DeclarationSyntax)?.Value)).FirstOrDefault(note => note is not null),
        IndexSyntax { Target: var items } when TypeOf(items) is ArrayType && (items is CallSyntax || SymbolOf(items) is ConstantSymbol) =>
            Rejects(node.Span, "indexing an array that is a constant or a call's result", "Copy it into a variable first."),
        RangeSyntax { To: null } => Rejects(node.Span, "a range without an end", "Use 'while'."),
        CallSyntax call when SymbolOf(call.Callee)?.Declaration?.Syntax.Value is StructSyntax { Parameters: var groups }
            && groups.Sum(group => group.Names.Count) > 1 => Rejects(node.Span, "a struct with several parameters", "Keep one."),
        CallSyntax call => AboutInference(call),
        CTypeSyntax { Spelling: "float" or "unsigned_char" } => Rejects(
            node.Span, "this C type", "Write 'f32' or 'u8'.", Fix.Replace(node.Span, node.Span.Text.EndsWith('t') ? "f32" : "u8")),
        _ => null,
    };

    /// <summary>Whether the expression is a number literal, perhaps with a sign, and if so whether it has a point.</summary>
    public static bool? IsFloatLiteral(ExpressionSyntax? value) => value switch
    {
        UnarySyntax { Operator: TokenKind.Minus, Operand: LiteralSyntax literal } => IsFloatLiteral(literal),
        LiteralSyntax { Token.Kind: var kind and (TokenKind.Integer or TokenKind.Float) } => kind == TokenKind.Float,
        _ => null,
    };

    /// <summary>Whether it is a number literal that would have another type if it stood alone.</summary>
    public static bool Adapts(ExpressionSyntax value, TocType? to) =>
        to is PrimitiveType { Flexible: false } && IsFloatLiteral(value) is { } isFloat && to != (isFloat ? TocType.F32 : TocType.Int);

    private static bool IsProduct(ExpressionSyntax value) =>
        value is BinarySyntax { Operator: TokenKind.Star or TokenKind.Slash or TokenKind.Percent };

    private static Diagnostic? AboutText(SyntaxNode literal, string text)
    {
        string otherEscapes = text.Replace(@"\\", "", StringComparison.Ordinal);
        return otherEscapes.Contains(@"\t", StringComparison.Ordinal) || otherEscapes.Contains(@"\r", StringComparison.Ordinal)
            ? Rejects(literal.Span, @"the escapes '\t' and '\r'", "Write '9 as char' or '13 as char'.")
            : text[0] == '"' && (otherEscapes != text || !Ascii.IsValid(text))
            ? Differs(literal.Span, "a backslash or a character beyond ASCII garbles a string", "Print such a byte with 'writec'.")
            : null;
    }

    /// <summary>The original splits an expression at its last '+' or '-', even one that is a prefix.</summary>
    private static bool HasNegatedFactor(ExpressionSyntax term)
    {
        for (; IsProduct(term); term = ((BinarySyntax)term).Left)
        {
            if (((BinarySyntax)term).Right is UnarySyntax { Operator: TokenKind.Minus })
            {
                return true;
            }
        }

        return false;
    }

    private static bool ReadsEarlierPlace(TupleSyntax places, TupleSyntax values)
    {
        HashSet<string> assigned = [];
        foreach (var (place, value) in places.Members.Zip(values.Members))
        {
            if (value.Descendants().Exists(part => part is not BinarySyntax && assigned.Contains(part.Span.Text)))
            {
                return true;
            }

            assigned.Add(place.Span.Text);
        }

        return false;
    }

    private TocType? TypeOf(SyntaxNode node) => file.TypeOf(node) as TocType;

    private Symbol? SymbolOf(ExpressionSyntax value) =>
        ((value as MemberSyntax)?.Name ?? value) is NameSyntax name ? file.SymbolAt(name.Span) as Symbol : null;

    private TocType? PointeeOf(ExpressionSyntax value) => (TypeOf(value) as PointerType)?.Target;

    private bool ComparesNull(ExpressionSyntax value, ExpressionSyntax other) =>
        other is LiteralSyntax { Token.Kind: TokenKind.Null } && PointeeOf(value) is { } target && target != TocType.Void;

    private Diagnostic? AboutOperator(BinarySyntax binary) => binary switch
    {
        { Operator: TokenKind.EqualEqual or TokenKind.BangEqual }
            when ComparesNull(binary.Left, binary.Right) || ComparesNull(binary.Right, binary.Left) =>
            Rejects(binary.Span, "comparing a pointer with 'null'", "Test the pointer itself: 'p' or '!p'.", TestItself(binary)),
        { Operator: TokenKind.Slash or TokenKind.Percent, Left: UnarySyntax { Operator: TokenKind.Star } } => Rejects(
            binary.Left.Span, "a prefix '*' before a division, as it takes in the whole of it", "Add parentheses.",
            Parenthesize(binary.Left)),
        { Left: UnarySyntax { Operator: TokenKind.Sizeof } } when IsProduct(binary) => Rejects(
            binary.Left.Span, "'sizeof' before an operator, as it takes in the whole expression", "Add parentheses.",
            Parenthesize(binary.Left)),
        { Operator: TokenKind.Plus or TokenKind.Minus } when HasNegatedFactor(binary.Right) =>
            Differs(binary.Span, "a prefix '-' regroups this, as in (a - b) * -c", "Put the negated operand in parentheses."),
        { Operator: TokenKind.Plus, Right: not LiteralSyntax } when PointeeOf(binary.Left) == TocType.Void =>
            Rejects(binary.Span, "adding anything but a literal to a '&void'", "Cast it to '&u8' first."),
        { Operator: TokenKind.Star, Left: LiteralSyntax a, Right: LiteralSyntax b }
            when int.TryParse(a.Span.Text, out int x) && int.TryParse(b.Span.Text, out int y) && (long)x * y > int.MaxValue => Differs(
            binary.Span, "literals have 32 bits at run time, so this overflows", "Write the product out.",
            Fix.Replace(binary.Span, $"{(long)x * y}")),
        _ => null,
    };

    private static Fix? Parenthesize(ExpressionSyntax code) => Fix.Wrap("(", code.Span, ")");

    /// <summary>The result has to stay a <c>bool</c>, wherever the test stands.</summary>
    private static Fix? TestItself(BinarySyntax test)
    {
        var pointer = (test.Left is LiteralSyntax ? test.Right : test.Left).Span;
        string not = test.Operator == TokenKind.EqualEqual ? "!" : "!!";
        return Fix.Replace(test.Span, pointer.IsOperand() ? not + pointer.Text : $"{not}({pointer.Text})");
    }

    private Diagnostic? AboutAssignment(AssignmentSyntax assignment)
    {
        var root = assignment.Left;
        while (root is MemberSyntax or IndexSyntax)
        {
            root = (ExpressionSyntax)root.Children.First()!;
        }

        return assignment switch
        {
            _ when root is CallSyntax =>
                Rejects(assignment.Left.Span, "assigning through a call's result", "Put that in a variable first."),
            { Left: TupleSyntax places, Right: TupleSyntax values } when ReadsEarlierPlace(places, values) =>
                Differs(assignment.Span, "these are assigned in turn, so a later value sees an earlier change", "Use a temporary."),
            _ => AboutCopy(assignment.Right),
        };
    }

    private Diagnostic? AboutCopy(ExpressionSyntax? value) => value is not null && TypeOf(value) is ArrayType { Element: ArrayType }
        ? Rejects(value.Span, "copying an array of arrays", "Copy it row by row, or wrap it in a struct.")
        : null;

    private Diagnostic? AboutInference(CallSyntax call)
    {
        if (SymbolOf(call.Callee)?.Declaration?.Syntax.Value is not FunctionSyntax { IsTemplate: true, Parameters: var groups })
        {
            return null;
        }

        var inferred = groups.Where(group => group.IsInferred).SelectMany(group => group.Names).Select(name => name.Text).ToHashSet();
        var types = groups.Where(group => !group.IsInferred).SelectMany(group => group.Names, (group, _) => group.Type);
        return call.Arguments.TakeWhile(argument => argument.Name is null)
            .Zip(types, (argument, type) => new { argument.Value, Type = (type as NameSyntax)?.Text ?? "" })
            .Where(each => inferred.Contains(each.Type))
            .GroupBy(each => each.Type, each => each.Value)
            .Where(alike => Adapts(alike.Last(), alike.Select(TypeOf).FirstOrDefault(IsSettled)))
            .Select(alike => Rejects(alike.Last().Span, "a literal that has to take the type inferred before it", "Cast it with 'as'."))
            .FirstOrDefault();

        static bool IsSettled(TocType? type) => type is not PrimitiveType { Flexible: true };
    }
}
