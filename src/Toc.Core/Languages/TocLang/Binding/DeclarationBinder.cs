using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Evaluation;
using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Declares names, and binds each declaration when it is reached or first needed.</summary>
internal sealed class DeclarationBinder(Binder binder, TypeBinder types, Conversions conversions, ConstantEvaluator constants)
    : BinderPart(binder)
{
    /// <summary>Those of the program's own files that checking has come past.</summary>
    public List<VariableSymbol> Globals { get; } = [];

    /// <summary>Brings a declaration's names into its scope, with nothing known about them yet.</summary>
    public Declaration Predeclare(DeclarationSyntax syntax, TocScope scope)
    {
        Declaration declaration = new(syntax, scope);
        foreach (var name in syntax.Names)
        {
            Symbol symbol = syntax.IsConstant ? new ConstantSymbol(name) { Declaration = declaration }
                : scope.Kind == ScopeKind.Struct ? new FieldSymbol(name) { Declaration = declaration }
                : new VariableSymbol(name, scope.Frame) { Declaration = declaration };
            declaration.Symbols.Add(symbol);
            Declare(symbol, scope);
        }

        Open(syntax, declaration.Symbols[0], scope);
        return declaration;
    }

    public T Declare<T>(T symbol, TocScope scope)
        where T : Symbol
    {
        if (symbol.Name.Length > 0)
        {
            Index.RecordReference(symbol.Span, symbol);
        }

        // A field is reached only through a value, so it hides nothing.
        if (symbol is not FieldSymbol && scope.Add(symbol) is { } earlier)
        {
            Diagnostics.Redeclared(symbol.Span, symbol.Name, earlier.Span);
        }

        return symbol;
    }

    public void DeclareParameter(ParameterInfo parameter, Symbol symbol, TocScope scope)
    {
        Declare(symbol, scope);
        if (parameter.Position == 0)
        {
            RequireOneNameIfUsed(parameter.Syntax);
            Open(parameter.Syntax, symbol, scope);
        }

        if (parameter.Syntax is { Type: null, Value: not null })
        {
            RecordTypeHint(symbol);
        }
    }

    /// <summary>Honours a <c>use</c> before a declaration, given the first of its symbols.</summary>
    public void Open(DeclarationSyntax syntax, Symbol symbol, TocScope scope)
    {
        if (syntax.IsUsed && symbol is not FieldSymbol)
        {
            Opening opening = new(syntax.Span, () => Binder.BindUse(symbol));
            scope.Open(opening);
            if (symbol.Declaration is { } declaration)
            {
                declaration.Opening = opening;
            }
            else
            {
                opening.Reach();
            }
        }
    }

    /// <summary>Finishes a declaration where it stands, and gives the statement that sets its variables if they are local.</summary>
    public BoundStatement? Reach(Declaration declaration)
    {
        var syntax = declaration.Syntax;
        if (declaration.Scope.IsGlobal && !syntax.Span.IsInUserCode)
        {
            // The library is known to be sound, so what a program does not mention is never bound.
            declaration.IsReached = true;
            return null;
        }

        RequireOneNameIfUsed(syntax);
        bool isLocal = declaration.Symbols[0] is VariableSymbol { IsGlobal: false };
        _ = isLocal ? EnsureInitializer(declaration, syntax.Span) : EnsureValue(declaration.Symbols[0], syntax.Span);
        declaration.IsReached = true;
        Globals.AddRange(isLocal ? [] : declaration.Symbols.OfType<VariableSymbol>());
        declaration.Opening?.Reach();
        Binder.Postponed.TakeBack(declaration);
        RecordHints(declaration);
        return isLocal ? new BoundDeclaration(syntax.Span, [.. declaration.Symbols.Cast<VariableSymbol>()], declaration.Initializer) : null;
    }

    /// <summary>Each of these is false if the declaration is already at that step, which is a cycle and is reported.</summary>
    public bool EnsureType(Symbol symbol, Span use)
    {
        if (symbol.Declaration is not { } declaration)
        {
            return true;
        }

        return declaration.Syntax.Type is null
            ? EnsureInitializer(declaration, use)
            : Step(declaration, ref declaration.Types, use, BindTypes);
    }

    public bool EnsureInitializer(Declaration declaration, Span use) =>
        (declaration.Syntax.Type is null || Step(declaration, ref declaration.Types, use, BindTypes))
        && Step(declaration, ref declaration.Binding, use, BindInitializer);

    public bool EnsureValue(Symbol symbol, Span use) => symbol.Declaration is not { } declaration
        || (EnsureInitializer(declaration, use) && Step(declaration, ref declaration.Evaluation, use, Evaluate));

    /// <summary>The type of a variable, field or ordinary parameter, unless none can have it.</summary>
    public TocType RequireRunTimeType(TocType type, NameSyntax name) =>
        type.IsCompileOnly ? Diagnostics.NeedsToBeConstant(name, type).Type : type;

    public TocType RequireConstantType(TocType type, NameSyntax name) =>
        type is PointerType ? Diagnostics.ConstantPointer(name.Span).Type : type;

    /// <summary>One type for each name, from the one type or the tuple that a declaration gives.</summary>
    public IReadOnlyList<TocType> BindTypes(DeclarationSyntax syntax, TocScope scope)
    {
        var type = types.Bind(syntax.Type!, scope, TypeUse.Declaration);
        if (type is TupleType tuple && tuple.Members.Count != syntax.Names.Count)
        {
            type = Diagnostics.TypeCountMismatch(syntax.Type!.Span, tuple, syntax.Names.Count).Type;
        }

        return Spread(type, syntax.Names.Count);
    }

    public void RecordTypeHint(Symbol symbol)
    {
        if (symbol is { Name: not ("_" or ""), Type: { HasError: false } and not PrimitiveType { IsCompileOnly: true } })
        {
            Index.RecordHint(symbol.Span, HintKind.Type, () => $": {ValueText.Brief(symbol.Type.ToString())}");
        }
    }

    private static IReadOnlyList<TocType> Spread(TocType type, int count) =>
        type is TupleType tuple ? tuple.Members : [.. Enumerable.Repeat(type, count)];

    private void RequireOneNameIfUsed(DeclarationSyntax syntax)
    {
        if (syntax is { IsUsed: true, Names.Count: > 1 })
        {
            Diagnostics.UseOfSeveralNames(syntax.Span);
        }
    }

    private bool Step(Declaration declaration, ref Progress progress, Span use, Action<Declaration> work)
    {
        if (progress == Progress.Running)
        {
            Diagnostics.DependsOnItself(use, declaration.Symbols[0]);
        }
        else if (progress == Progress.NotStarted)
        {
            int mark = Binder.Postponed.Mark;
            progress = Progress.Running;
            work(declaration);
            progress = Progress.Done;
            Binder.Postponed.HandOver(mark, declaration);
        }

        return progress == Progress.Done;
    }

    private void BindTypes(Declaration declaration) => SetTypes(declaration, BindTypes(declaration.Syntax, declaration.Scope));

    private void SetTypes(Declaration declaration, IReadOnlyList<TocType> given)
    {
        var syntax = declaration.Syntax;
        for (int i = 0; i < given.Count; i++)
        {
            declaration.Symbols[i].Type = syntax.IsConstant
                ? RequireConstantType(given[i], syntax.Names[i])
                : RequireRunTimeType(given[i], syntax.Names[i]);
        }

        if (given is [{ HasError: false } only])
        {
            Index.RecordType(syntax, only);
        }
    }

    private void BindInitializer(Declaration declaration)
    {
        var (syntax, symbols) = (declaration.Syntax, declaration.Symbols);
        if (syntax.Value is null || symbols[0] is FieldSymbol)
        {
            return;
        }

        var value = Binder.Bind(syntax.Value, declaration.Scope, syntax.Names[0]);
        if (value.Type == TocType.Void || value.Type == TocType.Varargs)
        {
            value = Diagnostics.NotAValue(value);
        }
        else if (syntax.Value is ParenthesizedSyntax && symbols.Count == 1 && Conversions.CanDenoteType(value))
        {
            value = conversions.Convert(value, TocType.Type);
        }
        else if (value.Type is TupleType tuple && tuple.Members.Count != symbols.Count && symbols[0].Type != TocType.Type)
        {
            value = Diagnostics.CountMismatch(value, symbols.Count, "name");
        }

        if (syntax.Type is null)
        {
            value = Conversions.Settle(value);
            SetTypes(declaration, Spread(value.Type, symbols.Count));
        }

        bool isShared = value.Type is not TupleType && symbols.TrueForAll(symbol => symbol.Type == symbols[0].Type);
        var wanted = isShared ? symbols[0].Type : TocType.Giving([.. symbols.Select(symbol => symbol.Type)]);
        declaration.Initializer = conversions.Convert(value, wanted);
    }

    private void Evaluate(Declaration declaration)
    {
        var symbols = declaration.Symbols;
        if (declaration.Initializer is null)
        {
            foreach (var symbol in symbols.OfType<ConstantSymbol>())
            {
                symbol.Value = constants.Zero(symbol.Type, symbol.Span);
            }

            return;
        }

        var result = constants.Evaluate(declaration.Initializer, $"'{symbols[0].Name}'");
        for (int i = 0; i < symbols.Count; i++)
        {
            symbols[i].Value = ((result is BoundTuple tuple ? tuple.Members[i] : result) as BoundConstant)?.Value;
        }
    }

    private void RecordHints(Declaration declaration)
    {
        var (syntax, symbols) = (declaration.Syntax, declaration.Symbols);
        if (syntax.Value is null or FunctionSyntax or ForeignSyntax or NamespaceSyntax or TypeSyntax || !syntax.Span.IsInUserCode)
        {
            return;
        }

        foreach (var symbol in syntax.Type is null ? symbols : [])
        {
            RecordTypeHint(symbol);
        }

        if (syntax.IsConstant && syntax.Value is not (LiteralSyntax or UnarySyntax { Operator: TokenKind.Minus, Operand: LiteralSyntax })
            && symbols.TrueForAll(symbol => symbol.Value is not (null or NamespaceValue or FunctionLiteral)))
        {
            var shown = declaration.Initializer?.Type is TupleType ? symbols : symbols[..1];
            Index.RecordHint(
                syntax.Value.Span,
                HintKind.Value,
                () => $"= {ValueText.Brief(string.Join(", ", shown.Select(symbol => ValueText.Of(symbol.Value!, symbol.Type))))}");
        }
    }
}
