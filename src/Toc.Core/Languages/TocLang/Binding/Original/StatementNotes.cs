using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;
using static Toc.Core.Languages.TocLang.Binding.Original.ExpressionNotes;
using static Toc.Core.Semantics.OriginalNote;

namespace Toc.Core.Languages.TocLang.Binding.Original;

/// <summary>Declarations and statements that the original refuses or miscompiles.</summary>
internal sealed class StatementNotes(CheckedFile file)
{
    public Diagnostic? About(SyntaxNode node) => node switch
    {
        DeclarationSyntax declaration => AboutDeclaration(declaration),
        FunctionSyntax function => AboutFunction(function),
        ForSyntax loop => AboutLoop(loop) ?? AboutContinue(loop.Body),
        WhileSyntax loop when file.TypeOf(loop.Condition) is SliceType =>
            Rejects(loop.Condition.Span, "a slice after 'while'", "Test its 'len'.", Fix.Operate("", loop.Condition.Span, ".len != 0")),
        WhileSyntax loop => AboutContinue(loop.Body),
        UseSyntax use => AboutOpening(use, file.TypeOf(use.Target) as TocType),
        IncludeSyntax { Path: "std/arr.toc" } include => Rejects(include.PathSpan, "its own 'std/arr.toc'", "Use 'news' and slices."),
        _ => null,
    };

    private static List<SyntaxNode> Within(SyntaxNode root, Predicate<SyntaxNode> enter) =>
        root.Descendants(node => node == root || (node is not FunctionSyntax && enter(node)));

    private static Diagnostic? AboutLoop(ForSyntax loop) => loop.Header switch
    {
        { Value: { } subject, Names: var own } when subject.Mentions()
            .FirstOrDefault(name => own.Any(each => each.Text == name.Text)) is { } reused =>
            Rejects(reused.Span, "a loop that names its own variable in its header", "Give the loop's variable another name."),
        { IsConstant: true, Value: RangeSyntax { Step: UnarySyntax { Operator: TokenKind.Minus } step } } =>
            Rejects(step.Span, "an unrolled loop that counts down", "Count up, and subtract."),
        _ => null,
    };

    private static Diagnostic? AboutContinue(BlockSyntax body) =>
        body.Statements.LastOrDefault(statement => statement is DeferSyntax) is { } last
        && Within(body, node => node is not (ForSyntax or WhileSyntax))
            .Find(node => node is JumpSyntax { IsBreak: false } && node.Span.Start < last.Span.Start) is { } jump
            ? Differs(jump.Span, "'continue' also runs the 'defer' that it has not reached", "Move the 'defer' into an inner block.")
            : null;

    private static Diagnostic? AboutFunction(FunctionSyntax function) => function switch
    {
        { ResultType: not null, Body.Statements: [.., IfSyntax { IsStatic: true } last] }
            when Within(last, _ => true).Exists(node => node is ReturnSyntax) =>
            Rejects(last.Branches[0].Condition!.Span, "a function that returns from a last '#if'", "Set a variable, and return that."),
        { IsTemplate: true } when function.Parameters.FirstOrDefault(parameter => parameter.Type is FunctionTypeSyntax) is { } callback =>
            Rejects(callback.Span, "a function among a template's parameters", "Choose the behaviour with a constant and '#if'."),
        { ResultType: { } result } when ((result as ParenthesizedSyntax)?.Inner ?? result) is TupleSyntax { Members: var types }
            && Within(function.Body, _ => true).OfType<ReturnSyntax>()
                .SelectMany(exit => (exit.Value as TupleSyntax)?.Members.Zip(types) ?? [])
                .FirstOrDefault(pair => pair.Second is BuiltinTypeSyntax type && Adapts(pair.First, TocType.Named(type.Name)))
                .First is { } literal =>
            Rejects(literal.Span, "a literal that has to change its type in a tuple", "Cast it with 'as'."),
        _ when function.NamedResults.Sum(group => group.Names.Count) > 1
            && Within(function.Body, _ => true).Find(node => node is ReturnSyntax { Value: null }) is { } exit =>
            Differs(exit.Span, "a bare 'return' does not leave a function with several named results", "Put the rest in an 'else'."),
        _ => null,
    };

    private static Diagnostic? AboutOpening(SyntaxNode use, TocType? opened) =>
        opened is PointerType { Target: TocStructType node } && node.Fields.Exists(field => field.Type == opened)
            ? Rejects(use.Span, "'use' of a pointer to a struct that points at its own kind", "Name its fields in full.")
            : null;

    private Diagnostic? AboutDeclaration(DeclarationSyntax declaration)
    {
        var symbol = file.SymbolAt(declaration.Names[0].Span) as Symbol;
        bool isStatic = symbol is ConstantSymbol or VariableSymbol { IsGlobal: true };
        return declaration switch
        {
            { IsUsed: true } => AboutOpening(declaration, symbol?.Type),
            { IsConstant: true, Value: null, Role: DeclarationRole.Declaration } =>
                Rejects(declaration.Span, "a constant without a value", "Give it one."),
            { Type: not null, Value: { } value } when isStatic && symbol!.Type is PrimitiveType { Scalar.IsFloat: true } type
                && Adapts(value, type) && value.Span.Text.Any(digit => digit is >= '1' and <= '9') => Differs(
                value.Span, "a constant's or global's literal is not converted, and this one is 0", $"Add 'as {type}'.",
                Fix.Wrap("", value.Span, $" as {type}")),
            _ => null,
        };
    }
}
