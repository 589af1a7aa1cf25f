using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Evaluation;
using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>
/// Checks a program from top to bottom and runs its compile-time code on the way. Each part is given the parts that it may use,
/// all of which are made before it. In toc any construct can contain or need any other, and the only ways back up are here.
/// </summary>
internal sealed class Binder
{
    private readonly DeclarationBinder _declarations;
    private readonly StructBinder _structs;
    private readonly FunctionBinder _functions;
    private readonly ReferenceBinder _references;
    private readonly NameBinder _names;
    private readonly ExpressionBinder _expressions;
    private readonly StatementBinder _statements;
    private readonly ProgramBinder _program;

    private Binder(CompilationContext context, ICompileTimeLowerer lowerer)
    {
        (Diagnostics, Stops, Index, Deadline) = (context.Findings, context.Diagnostics, context.Index, context.Deadline);
        InstanceTrail trail = new();
        Diagnostics.Amend = diagnostic => IsQuiet(diagnostic, context) ? null : trail.WithCallers(diagnostic);
        Dependencies dependencies = new(this, context.Damage);
        ConstantEvaluator constants = new(this, dependencies, lowerer, context.Evaluator);
        Conversions conversions = new(this, constants);
        TypeBinder types = new(this, conversions);
        _declarations = new(this, types, conversions, constants);
        DirectiveBinder directives = new(this, conversions, constants);
        _structs = new(this, trail, directives, _declarations);
        _functions = new(this, _declarations, types, conversions, constants);
        TemplateBinder templates = new(this, trail, _functions, _structs, _declarations, conversions, constants);
        CallBinder calls = new(this, templates, _functions, conversions, constants);
        _references = new(this, _declarations);
        MemberBinder members = new(this, _references, _structs, _declarations, conversions, constants);
        _names = new(this, _references, members, _structs, constants, new(context));
        OperatorBinder operators = new(this, types, conversions);
        ForeignBinder foreign = new(this, types, conversions);
        IncludeBinder includes = new(this, context, _declarations);
        LoopBinder loops = new(this, _declarations, types, conversions, constants);
        _expressions = new(
            this, _names, members, operators, calls, templates, _functions, _structs, foreign, directives, types, conversions);
        _statements = new(this, loops, includes, directives, _names, _declarations, conversions, constants);
        _program = new(this, context, includes, _statements, templates, _functions, _declarations, dependencies);
    }

    public DiagnosticBag Diagnostics { get; }

    /// <summary>For the reason why the compilation stops, which nothing may silence.</summary>
    public DiagnosticBag Stops { get; }

    public SemanticIndex Index { get; }

    public Deadline Deadline { get; }

    public PostponedWork Postponed { get; } = new();

    /// <summary>Gives what makes the program ready to be lowered, for when it has no errors.</summary>
    public static Func<BoundProgram> BindProgram(CompilationContext context, ICompileTimeLowerer lowerer) =>
        new Binder(context, lowerer)._program.Bind();

    public BoundExpression Bind(ExpressionSyntax syntax, TocScope scope, NameSyntax? name = null) => _expressions.Bind(syntax, scope, name);

    public BoundExpression BindAllowingCapture(ExpressionSyntax syntax, TocScope scope) => _expressions.BindAllowingCapture(syntax, scope);

    public bool BindAll(IReadOnlyList<StatementSyntax> statements, TocScope scope, List<BoundStatement> output) =>
        _statements.BindAll(statements, scope, output);

    /// <summary>The target of a <c>use</c> before a declaration.</summary>
    public BoundExpression BindUse(Symbol declared) => _names.Open(_references.ValueOf(declared, declared.Span));

    public bool EnsureValue(Symbol symbol, Span use) => _declarations.EnsureValue(symbol, use);

    public BoundBlock? EnsureBody(SourceFunction function) => _functions.EnsureBody(function);

    public bool EnsureLayout(TocType type, Span use) => _structs.EnsureLayout(type, use);

    /// <summary>A warning in the library, or on a line with <c>#no_warn</c>.</summary>
    private static bool IsQuiet(Diagnostic diagnostic, CompilationContext context) =>
        diagnostic is { Severity: Severity.Warning, Span: var span }
        && (context.Damage.TreeOf(span)?.Root is not FileSyntax file
            || Enumerable.Range(span.Line, span.AtEnd.Line - span.Line + 1).Any(file.QuietLines.Contains));
}

internal abstract class BinderPart(Binder binder)
{
    protected Binder Binder { get; } = binder;

    protected DiagnosticBag Diagnostics => Binder.Diagnostics;

    protected SemanticIndex Index => Binder.Index;

    protected void EnsureStack(Span span) => NestingGuard.EnsureStack(Binder.Stops, span);

    /// <summary>Makes a scope's names available to completion within a range.</summary>
    protected TocScope Record(TocScope scope, Span range)
    {
        if (range.IsInUserCode)
        {
            Index.RecordScope(range, offset => Completions.VisibleIn(scope, range with { Start = offset, End = offset }));
        }

        return scope;
    }

    protected TocScope NewScope(TocScope outer, StatementSyntax range) => Record(new(outer, ScopeKind.Block), range.Span);

    /// <param name="scope">The block's own.</param>
    protected BoundBlock BindBlock(BlockSyntax syntax, TocScope scope, out bool returns)
    {
        List<BoundStatement> statements = [];
        returns = Binder.BindAll(syntax.Statements, scope, statements);
        return new(syntax.Span, statements);
    }
}
