using Toc.Core.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Evaluation;
using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Lowering;
using Toc.Core.Semantics;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>
/// Checks a program from top to bottom and runs its compile-time code on the way. The work is divided among parts that
/// call each other through this class, since in toc any construct can contain any other.
/// </summary>
internal sealed class Binder
{
    public Binder(CompilationContext context)
    {
        Context = context;
        Relay = new(context.Diagnostics);
        Lowerer = new(context.Module, context.Diagnostics, context.Deadline);
        Calls = new(this);
        Constants = new(this);
        Conversions = new(this);
        Declarations = new(this);
        Dependencies = new(this);
        Directives = new(this);
        Expressions = new(this);
        Foreign = new(this);
        Functions = new(this);
        Includes = new(this);
        Loops = new(this);
        Members = new(this);
        Names = new(this);
        Operators = new(this);
        Statements = new(this);
        Structs = new(this);
        Templates = new(this);
        Types = new(this);
    }

    public CompilationContext Context { get; }

    public DiagnosticRelay Relay { get; }

    public Lowerer Lowerer { get; }

    public CallBinder Calls { get; }

    public ConstantEvaluator Constants { get; }

    public Conversions Conversions { get; }

    public DeclarationBinder Declarations { get; }

    public Dependencies Dependencies { get; }

    public DirectiveBinder Directives { get; }

    public ExpressionBinder Expressions { get; }

    public ForeignBinder Foreign { get; }

    public FunctionBinder Functions { get; }

    public IncludeBinder Includes { get; }

    public LoopBinder Loops { get; }

    public MemberBinder Members { get; }

    public NameBinder Names { get; }

    public OperatorBinder Operators { get; }

    public StatementBinder Statements { get; }

    public StructBinder Structs { get; }

    public TemplateBinder Templates { get; }

    public TypeBinder Types { get; }

    public PostponedWork Postponed { get; } = new();
}

internal abstract class BinderPart(Binder binder)
{
    protected Binder Binder { get; } = binder;

    protected DiagnosticBag Diagnostics => Binder.Relay.Pending;

    protected SemanticIndex Index => Binder.Context.Index;

    protected void EnsureStack(Span span) => NestingGuard.EnsureStack(Binder.Context.Diagnostics, span);

    /// <summary>Makes a scope's names available to completion within a range.</summary>
    protected TocScope Record(TocScope scope, Span range)
    {
        if (range.IsInUserCode)
        {
            Index.RecordScope(range, offset => Completions.VisibleIn(scope, range with { Start = offset, End = offset }));
        }

        return scope;
    }
}

/// <summary>
/// The bodies of functions, structs and namespaces wait here until the statement that contains them is complete, so that
/// they can mention what it declares.
/// </summary>
internal sealed class PostponedWork
{
    private readonly List<Action> _work = [];

    /// <summary>Tells what is added from now on from what is already waiting.</summary>
    public int Mark => _work.Count;

    public void Add(Action work) => _work.Add(work);

    public void RunFrom(int mark)
    {
        for (int i = mark; i < _work.Count; i++)
        {
            _work[i]();
        }

        _work.RemoveRange(mark, _work.Count - mark);
    }

    /// <summary>Keeps the work for when checking reaches the declaration, which may have been bound early.</summary>
    public void HandOver(int mark, Declaration declaration)
    {
        if (_work.Count > mark && !declaration.IsReached)
        {
            (declaration.Postponed ??= []).AddRange(_work[mark..]);
            _work.RemoveRange(mark, _work.Count - mark);
        }
    }

    public void TakeBack(Declaration declaration)
    {
        _work.AddRange(declaration.Postponed ?? []);
        declaration.Postponed = null;
    }
}
