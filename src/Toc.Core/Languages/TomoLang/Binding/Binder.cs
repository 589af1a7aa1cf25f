using Toc.Core.Binding;
using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Help;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>
/// Binds the code of one frame: it keeps the current scope, and hands each construct to the part that knows its rules.
/// A <i>hint</i> is the type that the context will want. It makes an enum's tags visible and settles branches that do not merge;
/// <see cref="Converter"/> does the rest.
/// </summary>
/// <param name="owner">The type in whose namespace the code stands.</param>
internal sealed class Binder(FileScope file, Frame frame, Scope<Symbol> scope, NamedType? owner = null)
{
    public FileScope File { get; } = file;

    public Frame Frame { get; } = frame;

    public Scope<Symbol> Scope { get; private set; } = scope;

    public NamedType? Namespace { get; } = owner;

    /// <summary>What the key being bound applies to, as in <c>a _max_.length b</c>.</summary>
    public VariableSymbol? KeySubject { get; set; }

    /// <summary>The enums wanted of the expressions around the one being bound, innermost first. All their tags may be bare.</summary>
    public Stack<EnumType> WantedEnums { get; } = [];

    public TypeBinder TypeNames => field ??= new(this);

    public NameBinder Names => field ??= new(this);

    public AccessBinder Access => field ??= new(this);

    public LiteralBinder Literals => field ??= new(this);

    public OperatorBinder Operators => field ??= new(this);

    public ReductionBinder Reductions => field ??= new(this);

    public CallBinder Calls => field ??= new(this);

    public ConstructorBinder Constructors => field ??= new(this);

    public VariableBinder Variables => field ??= new(this);

    public BranchBinder Branches => field ??= new(this);

    public LoopBinder Loops => field ??= new(this);

    public FunctionBinder Functions => field ??= new(this);

    public InspectionBinder Inspections => field ??= new(this);

    private DiagnosticBag Diagnostics => File.Diagnostics;

    /// <summary>A binder for a frame inside this one's code.</summary>
    public Binder Nested(Frame inner) => new(File, inner, Scope, Namespace);

    /// <summary>Opens a scope until the result is disposed.</summary>
    /// <param name="reach">Where the editor offers its names.</param>
    public OpenScope EnterScope(Span reach)
    {
        // An empty scope gets no names while this one is open. Leaving it out keeps look-ups short in a chain of else-ifs.
        var outer = Scope;
        Scope = new(outer.IsEmpty && outer != File.Names ? outer.Parent : outer);
        return new(this, outer, reach);
    }

    /// <summary>Binds anything. The result may have no value, or an incomplete type that a conversion can still fill in.</summary>
    public BoundExpression Bind(ExpressionSyntax syntax, TomoType? hint = null)
    {
        NestingGuard.EnsureStack(Diagnostics, syntax.Span);
        var wanted = NameBinder.WantedEnum(hint);
        if (wanted is not null)
        {
            WantedEnums.Push(wanted);
        }

        var bound = Dispatch(syntax, hint);
        if (wanted is not null)
        {
            WantedEnums.Pop();
        }

        if (bound.Type.Size > TypeLimits.MaxWrittenParts)
        {
            return Diagnostics.TypeTooLarge(syntax.Span);
        }

        var shown = hint is not null && (bound is BoundConstant { IsLiteral: true } || !bound.Type.IsComplete)
            ? File.Converter.TryConvert(bound, hint, Strength.Weak)?.Type
            : null;
        Record(syntax, shown ?? bound.Type);
        return bound;
    }

    /// <summary>Binds an expression that has to have a value, and a complete type of its own.</summary>
    public BoundExpression BindValue(ExpressionSyntax syntax, TomoType? hint = null) => File.Converter.RequireValue(Bind(syntax, hint));

    public BoundExpression BindAs(ExpressionSyntax syntax, TomoType type, Strength strength) =>
        File.Converter.Convert(Bind(syntax, type), type, strength);

    /// <summary>Binds something whose value nobody takes, so it may not have one.</summary>
    public BoundExpression BindStatement(ExpressionSyntax syntax)
    {
        NestingGuard.EnsureStack(Diagnostics, syntax.Span);
        File.Context.Deadline.Check(syntax.Span, File.Syntax.File.Name);
        var bound = syntax.WithoutParentheses() switch
        {
            IfSyntax branch => Branches.BindIf(branch, Use.Statement),
            WhenSyntax choice => Branches.BindWhen(choice, Use.Statement),
            DoSyntax block => BindBlock(block.Body, Use.Statement),
            _ => Bind(syntax),
        };
        if (bound.Type is { HasValues: true, IsError: false } and not StructType { Fields: [] })
        {
            Diagnostics.IgnoredValue(syntax, bound.Type);
        }

        return bound;
    }

    public BoundBlock BindBlock(BlockSyntax block, Use use)
    {
        using var inner = EnterScope(block.Reach);
        List<BoundExpression> statements = [];
        bool hasDeadEnd = false;
        foreach (var statement in block.Statements)
        {
            bool isLast = statement == block.Statements[^1];
            statements.Add(isLast && use.IsValue ? Bind(statement, use.Hint) : BindStatement(statement));
            if (!isLast && statement is ReturnSyntax && Frame.Loops.Count == 0 && !File.HasSyntaxErrorIn(block.Span))
            {
                Diagnostics.Unreachable(statement.Span, block.Statements[statements.Count].Span);
                hasDeadEnd = true;
            }
        }

        var type = statements is [.., var last] && (use.IsValue || last.Type == Types.Abort || last.Type.IsError) ? last.Type : Types.Void;
        return new(block.Span, hasDeadEnd ? Types.Error : type, statements, IsScope: true);
    }

    /// <summary>Notes a node's type for hover and the AST pane.</summary>
    public void Record(SyntaxNode syntax, TomoType type)
    {
        if (!type.IsError && (type.HasValues || syntax is CallSyntax))
        {
            File.Index.RecordType(syntax, type);
        }
    }

    private BoundExpression Dispatch(ExpressionSyntax syntax, TomoType? hint) => syntax switch
    {
        NameSyntax or MemberSyntax => Names.BindValue(syntax, hint),
        CallSyntax call => Calls.Bind(call, hint),
        BinarySyntax binary => Operators.Bind(binary, hint),
        LiteralSyntax literal => Literals.BindSimple(literal),
        TextSyntax text => Literals.BindText(text),
        ListSyntax list => Literals.BindList(list.Span, list.Items, hint),
        TableSyntax table => Literals.BindTable(table, hint),
        ParenthesizedSyntax { Inner: ComprehensionSyntax items } => Literals.BindList(syntax.Span, [items], hint),
        ParenthesizedSyntax parenthesized => Bind(parenthesized.Inner, hint),
        PrefixSyntax { Operator: PrefixOperator.HeapPointer or PrefixOperator.StackPointer } pointer => Access.BindPointer(pointer, hint),
        PrefixSyntax prefix => Operators.BindPrefix(prefix),
        IndexSyntax index => Access.BindIndex(index),
        DereferenceSyntax dereference => Access.BindDereference(dereference),
        UnwrapSyntax unwrap => Access.BindUnwrap(unwrap),
        ReductionSyntax reduction => Reductions.Bind(reduction),
        KeySubjectSyntax => new BoundVariable(syntax.Span, KeySubject!),
        LambdaSyntax lambda => Functions.BindLambda(lambda, hint),
        DeclarationSyntax declaration => Variables.BindDeclaration(declaration),
        AssignmentSyntax assignment => Variables.BindAssignment(assignment),
        UpdateSyntax update => Variables.BindUpdate(update),
        IfSyntax branch => Branches.BindIf(branch, Use.Value(hint)),
        WhenSyntax choice => Branches.BindWhen(choice, Use.Value(hint)),
        DoSyntax block => BindBlock(block.Body, Use.Value(hint)),
        GuardedSyntax guarded => Branches.BindGuarded(guarded),
        ForSyntax loop => Loops.BindFor(loop),
        WhileSyntax loop => Loops.BindWhile(loop),
        JumpSyntax jump => Loops.BindJump(jump),
        ReturnSyntax exit => Functions.BindReturn(exit),
        DeferSyntax defer => Functions.BindDefer(defer),
        AssertSyntax assert => Inspections.BindAssert(assert),
        InspectSyntax inspect => Inspections.Bind(inspect),
        PassSyntax => BoundBlock.Sequence(syntax.Span),
        DefinitionSyntax definition => Variables.RejectDefinition(definition),
        _ => new BoundError(syntax.Span),
    };

    /// <summary>Recorded on the way out, so that of two scopes with one reach the inner comes first.</summary>
    private void LeaveScope(Scope<Symbol> outer, Span reach)
    {
        var inner = Scope;
        File.Index.RecordScope(reach, offset => Completions.Visible(inner, File, offset, Frame.Root.Kind == FrameKind.TopLevel));
        Scope = outer;
    }

    public readonly struct OpenScope(Binder binder, Scope<Symbol> outer, Span reach) : IDisposable
    {
        public void Dispose() => binder.LeaveScope(outer, reach);
    }
}

/// <summary>Whether the context takes the value of a block or branch, and as what.</summary>
internal readonly record struct Use(bool IsValue, TomoType? Hint)
{
    public static Use Statement => default;

    public static Use Value(TomoType? hint) => new(true, hint);
}

/// <summary>The rules for one family of constructs.</summary>
internal abstract class BinderPart(Binder binder)
{
    protected Binder Binder { get; } = binder;

    protected FileScope File => Binder.File;

    protected DiagnosticBag Diagnostics => File.Diagnostics;

    protected SemanticIndex Index => File.Index;

    protected Converter Converter => File.Converter;

    protected LibraryScope Library => File.Library;

    protected Frame Frame => Binder.Frame;
}
