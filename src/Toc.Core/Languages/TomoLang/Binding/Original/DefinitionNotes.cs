using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;
using static Toc.Core.Semantics.OriginalNote;

namespace Toc.Core.Languages.TomoLang.Binding.Original;

/// <summary>What the original demands of a whole file, function or type.</summary>
internal sealed class DefinitionNotes(CheckedFile file)
{
    public IEnumerable<Diagnostic?> About(SyntaxNode node) => node switch
    {
        FileSyntax whole => whole.Items.OfType<DeclarationSyntax>().Select(EarlyCall).Append(Script(whole)),
        FunctionSyntax function when function.Body.Descendants() is var body =>
            [.. UnreadVariables(body), GuardedReturnAfterDefer(body), Abort(function)],
        LambdaSyntax { Body.Statements: [.., ReturnSyntax { Value: NoneSyntax } or NoneSyntax] } lambda =>
            [Rejects(lambda.Signature.Span, "a lambda that ends in 'none'", "Give 'none' first, and the value last.")],
        StructSyntax structure => [ListOfItself(structure)],
        DeclarationSyntax declaration => [AboutValue(declaration.Value)],
        AssignmentSyntax assignment => assignment.Values.Select(AboutValue),
        ParenthesizedSyntax parenthesized => [AboutValue(parenthesized.Inner)],
        _ => [],
    };

    /// <summary>The variable that an assignment's target is, or lies within.</summary>
    private static NameSyntax? RootOf(ExpressionSyntax target)
    {
        while (target is IndexSyntax or MemberSyntax)
        {
            target = (ExpressionSyntax)target.Children.First()!;
        }

        return target as NameSyntax;
    }

    /// <summary>The original goes by names, not scopes, and a write through a pointer is not a read of the pointer.</summary>
    private static IEnumerable<Diagnostic> UnreadVariables(List<SyntaxNode> body)
    {
        List<NameSyntax> declared = [.. body.OfType<DeclarationSyntax>().Select(declaration => declaration.Name)];
        HashSet<NameSyntax> written =
            [.. declared, .. body.OfType<AssignmentSyntax>().SelectMany(each => each.Targets).Select(RootOf).OfType<NameSyntax>()];
        var shown = body.OfType<InspectSyntax>().SelectMany(inspect => inspect.Statements).OfType<DeclarationSyntax>();
        var members = body.OfType<MemberSyntax>().Select(member => member.Name);
        var read = body.OfType<NameSyntax>().Except(written).Except(members).Concat(shown.Select(declaration => declaration.Name));
        var unread = declared.Select(name => name.Text).Except(read.Select(name => name.Text)).Where(name => name[0] != '_').ToHashSet();
        return written.Where(name => unread.Contains(name.Text)).GroupBy(name => name.Text).Select(writes => Rejects(
            writes.MaxBy(name => name.Span.Start)!.Span, "a variable that is never read", "Remove it, or start its name with '_'."));
    }

    private static Diagnostic? GuardedReturnAfterDefer(List<SyntaxNode> body) =>
        body.SkipWhile(node => node is not DeferSyntax)
            .FirstOrDefault(node => node is GuardedSyntax { Statement: ReturnSyntax }) is { } exit
            ? Rejects(exit.Span, "a guarded 'return' after a 'defer'", "Put it in an 'if' block.")
            : null;

    private static Diagnostic? AboutValue(SyntaxNode? value) => value is IfSyntax { Else: null }
        ? Rejects(
            value.Span, "an 'if' without 'else' as a value", "Add 'else none'.",
            value.Span.Line == value.Span.AtEnd.Line ? Fix.Insert(value.Span.AtEnd, " else none") : null)
        : null;

    private static Diagnostic? Script(FileSyntax whole) =>
        whole.Items.Find(item => item is not (DefinitionSyntax or DeclarationSyntax)) is { } first
            ? Rejects(first.Span, "statements outside a function", "Move them into 'func main()'.")
            : null;

    private Diagnostic? EarlyCall(DeclarationSyntax global) => global.Descendants().OfType<CallSyntax>()
        .Where(call => call.Callee is NameSyntax && file.SymbolAt(call.Callee.Span) is FunctionSymbol { Definition: var place }
            && place.File == call.Span.File && place.Start > call.Span.Start)
        .Select(call => Rejects(call.Callee.Span, "an initialiser that calls a later function", "Move the function above it."))
        .FirstOrDefault();

    private Diagnostic? Abort(FunctionSyntax function) =>
        function is { Name: { } name, Signature.Result: null }
        && function.Body.Statements.Exists(statement => statement is CallSyntax && file.TypeOf(statement) == Types.Abort)
            ? Rejects(name.Span, "a function without a result type that always fails or exits", "Declare it '-> Abort', and end it there.")
            : null;

    private Diagnostic? ListOfItself(StructSyntax syntax) =>
        file.SymbolAt(syntax.Name!.Span) is TypeSymbol { Type: StructType type }
        && type.Fields.FirstOrDefault(field => field.Type.WithoutPointers is ListType list && list.Item == type) is { } holder
            ? Rejects(holder.Definition, "a struct with a list of itself", $"Make it a list of '@{type}'.")
            : null;
}
