using System.Globalization;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Binding.Traps;

/// <summary>Warns of code that is legal, but almost surely means something else to a newcomer.</summary>
internal sealed class TrapFinder(CheckedFile file, ProgramScope program)
{
    private readonly DiagnosticBag _diagnostics = program.Diagnostics;

    public void Check()
    {
        MethodSyntax? method = null;
        int settings = 0;
        foreach (var node in file.Nodes)
        {
            switch (node)
            {
                case MethodSyntax syntax:
                    (method, settings) = (syntax, 0);
                    break;
                case BinarySyntax binary:
                    CheckComparison(binary);
                    CheckPrecision(binary.Left, binary.Right);
                    CheckPrecision(binary.Right, binary.Left);
                    break;
                case AssignmentSyntax assignment:
                    CheckPrecision(assignment.Value, assignment.Place);
                    break;
                case DeclaratorSyntax declarator:
                    CheckPrecision(declarator.Initialiser, declarator);
                    break;
                case SetResultSyntax or JumpSyntax { Keyword.Kind: TokenKind.Return } when method?.Span.End >= node.Span.End:
                    CheckPrecision(node.Children.First(), method);

                    // A named result can be read between two settings.
                    if (++settings == 2 && method is { ResultNames: null, Body: { } body })
                    {
                        FollowResults(body);
                    }

                    break;
                case MessagePartSyntax part when InexactFloat(part.Argument) is { } number && TakesDouble(part):
                    _diagnostics.FloatAsDouble(number.Span);
                    break;
            }
        }
    }

    private static ConstantSyntax? InexactFloat(SyntaxNode? value) =>
        (value is UnarySyntax sign ? sign.Operand : value) is ConstantSyntax { Value: float rounded } number
        && double.TryParse(number.Span.Text, CultureInfo.InvariantCulture, out double written) && written != rounded
            ? number
            : null;

    private bool TakesDouble(MessagePartSyntax part) => file.SymbolAt(part.Name.Span) is MethodSymbol method
        && method.Parameters.ElementAtOrDefault(Array.IndexOf(method.Parts, part.Name.Text))?.Type == TomType.Double;

    private void CheckPrecision(SyntaxNode? value, SyntaxNode meets)
    {
        if (InexactFloat(value) is { } number && file.TypeOf(meets) == TomType.Double)
        {
            _diagnostics.FloatAsDouble(number.Span);
        }
    }

    private void CheckComparison(BinarySyntax test)
    {
        if (test.Operator.Kind is not (TokenKind.Equal or TokenKind.NotEqual))
        {
            return;
        }

        var (left, right) = (test.Left, test.Right);
        if ((IsString(left) && IsString(right)) || IsTextAgainstObject(left, right) || IsTextAgainstObject(right, left))
        {
            _diagnostics.StringIdentity(test);
        }
        else if ((AsLogic(left) ?? AsLogic(right)) is { } logic)
        {
            _diagnostics.LogicBeforeComparison(test, logic);
        }
    }

    private bool IsString(ExpressionSyntax value) =>
        file.TypeOf(value) is Side side && program.Classes.Hierarchy.Inherits(side, program.Classes.LibraryClass("String").InstanceSide);

    private bool IsTextAgainstObject(ExpressionSyntax text, ExpressionSyntax other) =>
        text is ConstantSyntax { Value: byte[] } && other is not NilSyntax && file.TypeOf(other) is ObjectType;

    /// <summary>On integers the order is the useful one, and <c>^</c> on booleans reads the same either way.</summary>
    private BinarySyntax? AsLogic(ExpressionSyntax operand) =>
        operand is BinarySyntax { Operator.Kind: TokenKind.Ampersand or TokenKind.Bar } logic && file.TypeOf(logic) == TomType.Boolean
            ? logic
            : null;

    /// <summary>Reports each <c>= e</c> that another is sure to overwrite.</summary>
    private Results FollowResults(SyntaxNode node)
    {
        NestingGuard.EnsureStack(_diagnostics, node.Span);
        switch (node)
        {
            case SetResultSyntax set:
                return new([set], AlwaysSets: true, MayLeave: false);
            case JumpSyntax jump:
                bool sets = jump is { Keyword.Kind: TokenKind.Return, Value: not null };
                return new([], AlwaysSets: sets, MayLeave: !sets);
            case CatchSyntax or BindSyntax or UnwindSyntax or ErrorSyntax:
                return new([], AlwaysSets: false, MayLeave: true);
            case not (CompoundSyntax or IfSyntax or WhileSyntax or DoSyntax or ForSyntax):
                return new([], AlwaysSets: false, MayLeave: node.Descendants().Exists(inner => inner is JumpSyntax));
        }

        List<SetResultSyntax> standing = [];
        bool mayLeave = false, alwaysSets = false;
        int setters = 0;
        foreach (var part in node.Children.OfType<SyntaxNode>().Select(FollowResults))
        {
            if (node is CompoundSyntax && (part.AlwaysSets || part.MayLeave))
            {
                (part.AlwaysSets ? standing : []).ForEach(_diagnostics.ResultOverwritten);
                standing = [];
                alwaysSets |= part.AlwaysSets && !mayLeave;
            }

            // The shorter list joins the longer, or a chain of else-ifs would be copied at every link.
            (standing, var shorter) = standing.Count < part.Standing.Count ? (part.Standing, standing) : (standing, part.Standing);
            standing.AddRange(shorter);
            mayLeave |= part.MayLeave;
            setters += part.AlwaysSets ? 1 : 0;
        }

        return new(standing, alwaysSets || (node is IfSyntax && setters == 2), mayLeave);
    }

    /// <param name="Standing">The settings that may be the latest when the code ends in the ordinary way.</param>
    /// <param name="MayLeave">It can jump away with the result as it was.</param>
    private sealed record Results(List<SetResultSyntax> Standing, bool AlwaysSets, bool MayLeave);
}
