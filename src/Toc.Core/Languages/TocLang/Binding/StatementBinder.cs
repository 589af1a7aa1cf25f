using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Evaluation;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>
/// Binds statements into a list. Each method says whether what it bound ends in a <c>return</c> on every path, by toc's
/// rule, which looks only at last statements.
/// </summary>
internal sealed class StatementBinder(
    Binder binder,
    LoopBinder loops,
    IncludeBinder includes,
    DirectiveBinder directives,
    NameBinder names,
    DeclarationBinder declarations,
    Conversions conversions,
    ConstantEvaluator constants) : BinderPart(binder)
{
    /// <summary>The <c>#init</c> statements, in the order in which they run.</summary>
    public List<BoundBlock> Initializations { get; } = [];

    /// <summary>Binds statements in a scope that they may share with others, as those of <c>#if</c> and <c>#include</c> do.</summary>
    public bool BindAll(IReadOnlyList<StatementSyntax> statements, TocScope scope, List<BoundStatement> output)
    {
        // A name belongs to its whole block.
        object?[] announced = new object?[statements.Count];
        for (int i = 0; i < statements.Count; i++)
        {
            announced[i] = statements[i] switch
            {
                DeclarationSyntax declaration => declarations.Predeclare(declaration, scope),
                UseSyntax use => scope.Open(new(use.Span, () => BindUseTarget(use.Target, scope))),
                _ => null,
            };
        }

        bool returns = false;
        for (int i = 0; i < statements.Count; i++)
        {
            int mark = Binder.Postponed.Mark;
            returns = announced[i] is null && Bind(statements[i], scope, output);
            (announced[i] as Opening)?.Reach();
            if (announced[i] is Declaration declaration && declarations.Reach(declaration) is { } statement)
            {
                output.Add(statement);
            }

            // A struct that a function returns may call that function, so it waits until the function is complete.
            if (scope.Frame?.IsCompileOnly != true)
            {
                Binder.Postponed.RunFrom(mark);
            }
        }

        return returns;
    }

    /// <summary>Binds and runs a statement that stands outside any function. Gives it, unless it has errors.</summary>
    private BoundBlock? RunWhileCompiling(StatementSyntax syntax, TocScope scope)
    {
        int errors = Diagnostics.ErrorCount;
        List<BoundStatement> statements = [];
        BindAll([syntax], new(scope, ScopeKind.Block) { Frame = new("this statement") }, statements);
        BoundBlock block = new(syntax.Span, statements);
        return Diagnostics.ErrorCount == errors && constants.Run(block) ? block : null;
    }

    private static bool IsAction(StatementSyntax syntax) =>
        syntax is ExpressionStatementSyntax or IfSyntax { IsStatic: false } or WhileSyntax or ForSyntax or BlockSyntax;

    private bool Bind(StatementSyntax syntax, TocScope scope, List<BoundStatement> output)
    {
        EnsureStack(syntax.Span);
        switch (syntax)
        {
            case IfSyntax { IsStatic: true } choice:
                return directives.Choose(choice, scope) is { } chosen ? BindAll(chosen, scope, output) : true;
            case IncludeSyntax include:
                return includes.Include(include, scope, output);
            case MessageSyntax message:
                directives.Report(message, scope);
                return message.Directive == TokenKind.HashError;
            case InitSyntax init:
                BindInit(init, scope);
                return false;
            case EmptySyntax:
                return false;
            case var _ when scope.IsGlobal && IsAction(syntax):
                RunWhileCompiling(syntax, scope);
                return false;
        }

        bool returns = syntax is ReturnSyntax;
        output.Add(syntax switch
        {
            ExpressionStatementSyntax statement => BindExpression(statement, scope),
            BlockSyntax block => BindBlock(block, NewScope(scope, block), out returns),
            IfSyntax choice => BindIf(choice, scope, out returns),
            WhileSyntax loop => loops.Bind(loop, scope),
            ForSyntax loop => loops.Bind(loop, scope),
            ReturnSyntax exit => BindReturn(exit, scope),
            JumpSyntax jump => BindJump(jump, scope),
            _ => BindDefer((DeferSyntax)syntax, scope),
        });
        return returns;
    }

    private static BoundExpressionStatement Failed(BoundError error) => new(error);

    private static bool IsPath(ExpressionSyntax syntax)
    {
        while (syntax is MemberSyntax member)
        {
            syntax = member.Target;
        }

        return syntax is NameSyntax;
    }

    private void BindInit(InitSyntax syntax, TocScope scope)
    {
        if (!scope.IsGlobal || scope.FunctionDepth > 0 || !IsAction(syntax.Statement))
        {
            Diagnostics.MisplacedInit(syntax.Span);
        }
        else if (RunWhileCompiling(syntax.Statement, scope) is { } statement)
        {
            Initializations.Add(statement);
        }
    }

    private BoundExpression BindUseTarget(ExpressionSyntax syntax, TocScope scope)
    {
        var target = Binder.Bind(syntax, scope);
        return IsPath(syntax) || target.Type.HasError ? names.Open(target) : Diagnostics.UseNeedsPath(syntax.Span);
    }

    private BoundExpressionStatement BindExpression(ExpressionStatementSyntax syntax, TocScope scope)
    {
        var expression = Binder.Bind(syntax.Expression, scope);
        return new(expression is BoundTuple or BoundVarargs ? Diagnostics.NotAStatement(expression) : expression);
    }

    private BoundIf BindIf(IfSyntax syntax, TocScope scope, out bool returns)
    {
        List<(BoundExpression?, BoundBlock)> branches = [];
        returns = syntax.Branches[^1].Condition is null;
        foreach (var branch in syntax.Branches)
        {
            var condition = branch.Condition is null ? null : conversions.ToTruth(Binder.Bind(branch.Condition, scope));
            branches.Add((condition, BindBlock(branch.Body, NewScope(scope, branch.Body), out bool branchReturns)));
            returns &= branchReturns;
        }

        return new(syntax.Span, branches);
    }

    private BoundStatement BindReturn(ReturnSyntax syntax, TocScope scope)
    {
        var value = syntax.Value is null ? null : Binder.Bind(syntax.Value, scope);
        if (scope.Frame is not { Function: { } function } frame)
        {
            return Failed(Diagnostics.OutsideFunction(syntax.Span, "return"));
        }

        var result = function.Type.Result;
        bool takesValue = result != TocType.Void && function.NamedResults.Count == 0;
        return value switch
        {
            _ when frame.IsInDefer => Failed(Diagnostics.LeavesDefer(syntax.Span)),
            null when takesValue && !result.HasError => Failed(Diagnostics.ReturnNeedsValue(syntax.Span, result)),
            null => new BoundReturn(syntax.Span, null),
            _ when !takesValue => Failed(Diagnostics.ReturnTakesNoValue(syntax, function)),
            _ => new BoundReturn(syntax.Span, conversions.Convert(value, result)),
        };
    }

    private BoundStatement BindJump(JumpSyntax syntax, TocScope scope) => scope.Frame switch
    {
        { IsInLoop: true } => new BoundJump(syntax.Span, syntax.IsBreak),
        { IsInDefer: true } => Failed(Diagnostics.LeavesDefer(syntax.Span)),
        _ => Failed(Diagnostics.OutsideLoop(syntax.Span, syntax.IsBreak ? "break" : "continue")),
    };

    private BoundStatement BindDefer(DeferSyntax syntax, TocScope scope)
    {
        if (scope.Frame is not { } frame)
        {
            return Failed(Diagnostics.OutsideFunction(syntax.Span, "defer"));
        }

        if (syntax.Statement is DeclarationSyntax or DeferSyntax)
        {
            return Failed(Diagnostics.CannotDefer(syntax.Statement.Span));
        }

        var outside = (frame.IsInLoop, frame.IsInDefer);
        (frame.IsInLoop, frame.IsInDefer) = (false, true);
        List<BoundStatement> statements = [];
        BindAll([syntax.Statement], new(scope, ScopeKind.Block), statements);
        (frame.IsInLoop, frame.IsInDefer) = outside;
        return new BoundDefer(syntax.Span, new(syntax.Statement.Span, statements));
    }
}
