using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;
using static Toc.Core.Semantics.OriginalNote;

namespace Toc.Core.Languages.TomoLang.Binding.Original;

/// <summary>Where the original converts less than we do, or has an operator or a function that works otherwise.</summary>
internal sealed class TypeNotes(CheckedFile file)
{
    private readonly HashSet<SyntaxNode> _asserted =
        new(file.Nodes.OfType<AssertSyntax>().Select(assert => assert.Condition), SyntaxNode.Identity);

    public Diagnostic? About(SyntaxNode node) => node switch
    {
        BinarySyntax binary => About(binary, binary.Operator, binary.Left, binary.Right),
        UpdateSyntax { Operator: BinaryOperator.Divide } update when IsSized(update.Target) && TypeOf(update.Target) != Types.Byte =>
            Differs(node.Span, "'/=' on a fixed-size integer rounds toward zero", "Write 'x = x / y' if either can be negative."),
        UpdateSyntax update => About(update, update.Operator, update.Target, update.Value),
        CallSyntax call => AboutBuiltin(call) ?? AboutArguments(call),
        DeclarationSyntax { Type: not null, Value: { } value } declaration
            when file.SymbolAt(declaration.Name.Span) is VariableSymbol variable => AboutConversion(value, variable.Type),
        PrefixSyntax { Operator: PrefixOperator.Not } negation => AboutCondition(negation.Operand, "not"),
        GuardSyntax { IsUnless: true } guard => AboutCondition(guard.Condition, "unless"),
        IfSyntax { IsUnless: true } choice => AboutCondition(choice.Condition, "unless"),
        IfSyntax { Then.Statements: [.., var one], Else.Body.Statements: [.., var other] }
            when (one, other) is (IntegerSyntax, NumSyntax) or (NumSyntax, IntegerSyntax) => Rejects(
            node.Span, "an integer in one branch and a Num in the other", "Give the integer a point.",
            WithPoint(one as IntegerSyntax ?? (IntegerSyntax)other)),
        WhileSyntax { Condition: { } condition } when TypeOf(condition) is OptionalType { Value: not PointerType } =>
            Rejects(condition.Span, "an optional after 'while'", "Add '!= none'.", Fix.Operate("", condition.Span, " != none")),
        WhileSyntax { Condition: { } condition } => AboutCondition(condition, "while"),
        ForSyntax { Else: { } otherwise } loop when TypeOf(loop.Header.Subject) is FunctionType { Result: not OptionalType } => Rejects(
            otherwise.Span, "an 'else' after a loop over an endless iterator", "Remove it, as it never runs.",
            Fix.Of("Remove the 'else'", (otherwise.Span.WithOwnLines(), ""))),
        UnwrapSyntax { Target: IndexSyntax { Index: IntegerSyntax { Value.Sign: < 0 } } item } when TypeOf(item.Target) is TextType =>
            Differs(node.Span, "'!' fails on a text's negative position", "Use 'at'."),
        DeclarationSyntax { Value: IntegerSyntax number } when number.Span.Text.Contains('o') =>
            Rejects(number.Span, "an octal Int", "Write it in decimal, or give it a fixed-size type."),
        _ => null,
    };

    /// <summary>A literal that would have had another type if it had stood alone.</summary>
    private static bool Adapts(ExpressionSyntax value, TomoType? to) =>
        to is IntegerType or FloatType && (value is IntegerSyntax ? to != Types.Int : value is NumSyntax && to != Types.Num);

    private TomoType? TypeOf(SyntaxNode node) => file.TypeOf(node) as TomoType;

    private bool IsSized(ExpressionSyntax value) => value is not LiteralSyntax && TypeOf(value) is IntegerType type && type != Types.Int;

    private bool IsInt(ExpressionSyntax value) => value is not LiteralSyntax && TypeOf(value) == Types.Int;

    private bool IsBareTag(ExpressionSyntax value) =>
        ((value as CallSyntax)?.Callee ?? value) is NameSyntax name && file.SymbolAt(name.Span) is Tag;

    private Diagnostic? About(SyntaxNode whole, BinaryOperator op, ExpressionSyntax left, ExpressionSyntax right) => op switch
    {
        BinaryOperator.Or when TypeOf(left) is OptionalType optional && Adapts(right, optional.Value) => Inexact(right, optional.Value),
        BinaryOperator.Min or BinaryOperator.Max when TypeOf(whole) is { } type && (Adapts(left, type) || Adapts(right, type)) =>
            Inexact(Adapts(left, type) ? left : right, type),
        _ when op.IsComparison() && IsBareTag(right) && !_asserted.Contains(whole) => Rejects(
            right.Span, "a bare tag in a comparison outside 'assert'", $"Write '{TypeOf(right)}.' before it.",
            Fix.Wrap($"{TypeOf(right)}.", right.Span, "")),
        _ when op.IsComparison() => AboutConversion(right, TypeOf(left)) ?? AboutConversion(left, TypeOf(right)),
        BinaryOperator.Power when IsSized(left) => Rejects(whole.Span, "'^' on a fixed-size integer", "Convert it to an Int."),
        BinaryOperator.UnsignedShiftLeft or BinaryOperator.UnsignedShiftRight when TypeOf(left) == Types.Int =>
            Rejects(whole.Span, "'<<<' and '>>>' on an Int", "Use '<<' or '>>'."),
        BinaryOperator.Power or (>= BinaryOperator.ShiftLeft and <= BinaryOperator.UnsignedShiftRight)
            when TypeOf(left) is StructType or EnumType && TypeOf(right) is IntegerType or FloatType =>
            Rejects(whole.Span, "this operator of your own with a number", "Call its function by name."),
        <= BinaryOperator.Subtract when (IsInt(left) && TypeOf(right) == Types.Byte) || (TypeOf(left) == Types.Byte && IsInt(right)) =>
            Rejects(
                whole.Span, "arithmetic between a Byte and an Int", "Put the Byte in 'Int(...)'.",
                Fix.Wrap("Int(", (IsInt(left) ? right : left).Span, ")")),
        _ => null,
    };

    private static Fix? WithPoint(IntegerSyntax number) => Fix.Replace(number.Span, $"{number.Value}.0");

    private static Diagnostic Inexact(ExpressionSyntax literal, TomoType wanted) => Rejects(
        literal.Span, "a literal that has to change its type here", $"Write '{wanted}({literal.Span.Brief()})'.",
        Fix.Wrap($"{wanted}(", literal.Span, ")"));

    private Diagnostic? AboutCondition(ExpressionSyntax condition, string keyword) =>
        TypeOf(condition)?.WithoutPointers is ListType or TableType or TextType
            ? Rejects(condition.Span, $"a list, table or text after '{keyword}'", "Compare its length with 0.")
            : null;

    private Diagnostic? AboutConversion(ExpressionSyntax value, TomoType? wanted) => wanted switch
    {
        OptionalType optional when Adapts(value, optional.Value) => Inexact(value, optional.Value),
        EnumType when TypeOf(value) is PointerType { Target: var target } && target == wanted =>
            Rejects(value.Span, "a pointer to an enum in place of the enum", "Add '[]'.", Fix.Operate("", value.Span, "[]")),
        PointerType { IsStack: true } when value is PrefixSyntax { Operator: PrefixOperator.HeapPointer, Operand: LiteralSyntax } =>
            Rejects(value.Span, "a new '@' where a '&' is expected", "Write '&'.", Fix.Replace(value.Span.Take(1), "&")),
        _ => null,
    };

    private Diagnostic? AboutArguments(CallSyntax call)
    {
        var name = (call.Callee as MemberSyntax)?.Name ?? call.Callee;
        var receiver = call.Callee is MemberSyntax { Target: var target } && !NamesTypeOrModule(target) ? target : null;
        var symbol = file.SymbolAt(name.Span);
        var values = call.Arguments.TakeWhile(argument => argument.Keyword is null).Select(argument => argument.Value);
        List<(ExpressionSyntax Value, Parameter Parameter)> passed = symbol is FunctionSymbol function
            ? [.. (receiver is null ? values : values.Prepend(receiver)).Zip(function.Type.Parameters)]
            : [];
        bool isOwn = symbol is not (BuiltinSymbol or TypeSymbol { Type: NamedType { IsBuiltIn: true } });
        var made = call.Arguments.Select(argument => argument.Value)
            .Except(passed.Where(pair => pair.Parameter.Type is OptionalType).Select(pair => pair.Value), SyntaxNode.Identity)
            .FirstOrDefault(value => value is ListSyntax list && list.Items.Exists(item => item is ComprehensionSyntax));
        return receiver is null && isOwn && made is not null
            ? Rejects(made.Span, "a list comprehension as an argument of a function or constructor", "Put it in a variable first.")
            : passed.Select(pair => AboutConversion(pair.Value, pair.Parameter.Type)).FirstOrDefault(note => note is not null);
    }

    private bool NamesTypeOrModule(ExpressionSyntax target) =>
        ((target as MemberSyntax)?.Name ?? target) is NameSyntax name && file.SymbolAt(name.Span) is TypeSymbol or ModuleSymbol;

    private Diagnostic? AboutBuiltin(CallSyntax call)
    {
        if (call.Callee is not MemberSyntax { Name: var name } method || file.SymbolAt(name.Span) is not BuiltinSymbol)
        {
            return null;
        }

        return name.Text switch
        {
            "prev_prime" or "isfinite" or "from_components" => Rejects(name.Span, $"'{name.Text}'", "Write a function of your own."),
            "sample" when call.Arguments.Count == 1 => Rejects(name.Span, "'sample' without weights", "Pass them."),
            "get" when TypeOf(method.Target)?.WithoutPointers is TableType set && set.Value == Types.Present =>
                Rejects(name.Span, "'get' on a set", "Use 'has'."),
            "counts" or "bits" or "wrapping_minus" =>
                Differs(name.Span, $"'{name.Text}' gives a wrong result", "Write a function of your own."),
            "files" or "subdirectories" => Differs(name.Span, $"'{name.Text}' gives all the children", "Filter 'children' instead."),
            "modified" or "accessed" or "changed" => Differs(name.Span, $"'{name.Text}' is always none", "Do not rely on it."),
            "repeat" when call.Arguments is [{ Value: IntegerSyntax { Value.IsZero: true } }] =>
                Differs(name.Span, "'repeat(0)' gives the text once", "Write an empty text."),
            _ => null,
        };
    }
}
