using Toc.Core.Binding;
using Toc.Core.Languages.TomLang.Binding.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>Declares locals and looks names up: locals, the side's variables, the class's, global constants, then classes.</summary>
internal sealed class NameBinder(Binder binder)
{
    private const string CurrentSelector = "cmd";

    private readonly ProgramScope _program = binder.Program;
    private readonly ClassTable _classes = binder.Program.Classes;

    public Scope<LocalSymbol> Scope { get; set; } = new(null);

    /// <summary>How many condition handlers lie between the code being bound and its method.</summary>
    public int HandlerDepth { get; set; }

    /// <summary>Each mention so far, inside a handler, of a local from outside it.</summary>
    public List<LocalSymbol> Captures { get; } = [];

    private IEnumerable<Side> SearchedSides => binder.Owner.IsClassSide ? [binder.Owner] : [binder.Owner, binder.Owner.Other];

    /// <summary>The variables or constants that a side sees among some of one name. Several distinct ones make it ambiguous.</summary>
    public static List<Symbol> Nearest(ClassTable classes, Side side, IEnumerable<Symbol> namesakes) => classes.Hierarchy.MostDerived(
        [.. namesakes.Where(symbol => symbol is not MethodSymbol && IsVisible(symbol, side))],
        symbol => symbol is FieldSymbol field ? field.Owner : ((ConstSymbol)symbol).Owner!.Class.ClassSide);

    public LocalSymbol Declare(Word name, TomType type, bool isArgument = false, int visibleFrom = 0)
    {
        var local = new LocalSymbol(name.Text, name.Span, type, isArgument) { HandlerDepth = HandlerDepth, VisibleFrom = visibleFrom };
        if (!name.IsMissing && Scope.Declare(name.Text, local) is { } earlier && type != TomType.Error)
        {
            binder.Diagnostics.Redeclared(name.Span, name.Text, earlier.Span);
        }

        _program.Index.RecordReference(name.Span, local);
        return local;
    }

    /// <summary>Binds something in a scope of its own.</summary>
    public T InScope<T>(Span range, Func<T> bind)
    {
        var outer = Scope;
        Scope = new(outer);
        RecordScope(range);
        var result = bind();
        Scope = outer;
        return result;
    }

    public void RecordScope(Span range)
    {
        var scope = Scope;
        _program.Index.RecordScope(range, offset => Visible(scope, offset).Concat(ShortCalls()).Select(symbol => symbol.Describe()));
    }

    public BoundExpression Bind(NameSyntax syntax)
    {
        var (name, span) = syntax.Name;
        bool hasUnit = syntax.Span != span;
        if (!hasUnit && name == CurrentSelector && Scope.Lookup(name) is null && binder.Method is { } method)
        {
            return binder.SelectorValue(span, method.Selector);
        }

        if ((hasUnit ? _classes.Find(name) : Lookup(name, span)) is not { } symbol)
        {
            ReportUndeclared(syntax, hasUnit);
            return new BoundError(span);
        }

        _program.Index.RecordReference(span, symbol);
        return symbol switch
        {
            LocalSymbol local => Read(local, span),
            FieldSymbol field => Read(field, span),
            ConstSymbol constant => _program.ValueOf(constant) with { Span = span },
            _ => ReadClass((ClassSymbol)symbol, syntax.Span),
        };
    }

    public BoundLocal Read(LocalSymbol local, Span span)
    {
        if (local.HandlerDepth != HandlerDepth)
        {
            local.IsCaptured = true;
            Captures.Add(local);
        }

        return new(span, local);
    }

    public BoundExpression Read(FieldSymbol field, Span span)
    {
        var type = field.Type.For(binder.Owner.Class.SideFor(field.Owner.IsClassSide));
        return field.IsIsa ? new BoundIsa(span, type) : new BoundField(span, type, field.Storage);
    }

    private static bool IsVisible(Symbol symbol, Side from) =>
        symbol is not FieldSymbol field || !field.Qualifiers.HasFlag(Qualifiers.Private) || field.Owner.Class == from.Class;

    private BoundClass ReadClass(ClassSymbol named, Span span)
    {
        var @class = _classes.Posed(named);
        _program.MentionedClasses.Add(@class);
        return new(span, @class);
    }

    private Symbol? Lookup(string name, Span span)
    {
        if (Scope.Lookup(name) is { } local)
        {
            return local;
        }

        foreach (var side in SearchedSides)
        {
            if (Nearest(_classes, side, _classes.Hierarchy.Members([side], name)) is [var first, .. var others] all)
            {
                if (others.Exists(other => StorageOf(other) != StorageOf(first)))
                {
                    binder.Diagnostics.AmbiguousName(span, name, all);
                }

                return first;
            }
        }

        return _program.Globals.GetValueOrDefault(name) ?? (Symbol?)_classes.Find(name);

        static Symbol StorageOf(Symbol symbol) => (symbol as FieldSymbol)?.Storage ?? symbol;
    }

    private IEnumerable<Symbol> Members(IEnumerable<Side> sides) =>
        sides.SelectMany(side => _classes.Ancestors(side)).SelectMany(side => _classes[side].Names.Values);

    private IEnumerable<Symbol> Visible(Scope<LocalSymbol> scope, int offset) =>
        scope.Outward().SelectMany(outer => outer.Own).Select(entry => entry.Value).Where(local => local.VisibleFrom <= offset)
            .Concat(Members(SearchedSides).Where(member => IsVisible(member, binder.Owner)))
            .Concat(_program.Globals.Values)
            .Concat(_classes.NamedClasses);

    private IEnumerable<MethodSymbol> ShortCalls() =>
        _program.Methods.Understood([binder.Owner.Class.ClassSide], binder.Owner)
            .Where(method => method.Owner.IsClassSide && method.Parameters.Skip(1).All(parameter => parameter.IsOptional));

    private void ReportUndeclared(NameSyntax syntax, bool hasUnit)
    {
        var (name, span) = syntax.Name;
        var diagnostics = binder.Diagnostics;
        var variables = _classes.Hierarchy.Members([binder.Owner, binder.Owner.Other], name).OfType<FieldSymbol>();
        if (hasUnit)
        {
            diagnostics.MemberAccess(syntax.Span, syntax.Span.Take(syntax.Span.Text.IndexOf('.')), span);
        }
        else if (variables.FirstOrDefault() is { } hidden)
        {
            diagnostics.VariableOutOfReach(span, hidden, isPrivate: !IsVisible(hidden, binder.Owner));
        }
        else if (SearchedSides.Any(_classes.Hierarchy.IsIncomplete))
        {
            return;
        }
        else if (Advise(span, name) is { } advice)
        {
            diagnostics.UndeclaredWithAdvice(span, name, advice);
        }
        else
        {
            var visible = Visible(Scope, int.MaxValue).Select(symbol => symbol.Name);
            diagnostics.Undeclared(span, name, visible.Concat(SyntaxFacts.Keywords.Keys));
        }
    }

    private Advice? Advise(Span span, string name) => name switch
    {
        "in" or "out" or "err" => new($"Write [stdio {name}], or let the class inherit from stdio.", Fix.Wrap("[stdio ", span, "]")),
        "null" or "NULL" => new("Write nil.", Fix.Replace(span, "nil")),
        "this" => new("Write self.", Fix.Replace(span, "self")),
        "isa" => new("Only the instances of a class that inherits from State have it."),
        _ when name.Contains('-') && name.Replace("-", " - ", StringComparison.Ordinal) is var difference
            && binder.Diagnostics.DidYouMean(span, name, Visible(Scope, int.MaxValue).Select(symbol => symbol.Name)).Text == "" =>
            new($"A hyphen is part of a name; to subtract, write '{difference}'.", Fix.Replace(span, difference)),
        _ => null,
    };
}
