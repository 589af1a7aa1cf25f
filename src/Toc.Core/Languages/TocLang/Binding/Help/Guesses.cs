using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Binding.Help;

/// <summary>A name that code which is not bound declares, or a field of a struct that is not made.</summary>
/// <param name="IsItem">A loop gives it the items of its value.</param>
internal sealed record Sketched(NameSyntax Name, DeclarationSyntax Declaration, Guesses Guesses, bool IsItem = false) : IDescribable
{
    public bool IsField { get; init; }

    public SymbolInfo Describe() => new(
        Name.Text,
        Declaration.IsConstant ? SymbolKind.Constant : IsField ? SymbolKind.Field : SymbolKind.Variable,
        ValueText.Brief(SymbolText.Parameter(Name.Text, Declaration)),
        Declaration.Documentation,
        Name.Span);
}

/// <summary>
/// Tells what expressions would be from the types that are written and from what has been bound already. It binds and runs nothing.
/// A guess is a constant, or else an error node with the likely type.
/// </summary>
/// <param name="meaningOf">Gives a <see cref="Symbol"/>, something <see cref="Sketched"/>, a guess, or null.</param>
internal sealed class Guesses(TocScope scope, Func<NameSyntax, object?> meaningOf)
{
    /// <summary>Declarations can lead to each other without end.</summary>
    private const int Deepest = 32;

    private static readonly BoundError Unknown = new(default(Span));

    private readonly Dictionary<ExpressionSyntax, BoundExpression> _known = new(SyntaxNode.Identity);

    public static Symbol? Find(NameSyntax name, TocScope scope) => scope.Lookup(name.Text)
        ?? (scope.Outward().Any(outer => ((TocScope)outer).Openings is not null)
            ? Completions.SymbolsIn(scope, name.Span).FirstOrDefault(symbol => symbol.Name == name.Text)
            : null);

    /// <summary>Those that have a declaration.</summary>
    public static IEnumerable<IDescribable> DeclaredMembers(BoundExpression target) =>
        MemberBinder.Followed(target.Type) is Unmade structure
        ? structure.Members
        : Completions.DeclaredMembers(target);

    public static IEnumerable<SymbolInfo> MembersOf(BoundExpression target) => MemberBinder.Followed(target.Type) is Unmade structure
        ? structure.Members.Select(member => member.Describe())
        : Completions.MembersOf(target);

    public static string NameOf(IDescribable member) => member is Sketched sketched ? sketched.Name.Text : ((Symbol)member).Name;

    public static BoundExpression ValueOf(object? meaning, int depth = 0) => meaning switch
    {
        BoundExpression guess => guess,
        ConstantSymbol { Value: { } value } constant => new BoundConstant(default, constant.Type, value),
        Symbol { Type.HasError: true, Declaration: { Syntax: var syntax, Scope: var home } } symbol =>
            new Guesses(home, name => Find(name, home)).Declared(symbol.Name, syntax, depth),
        Symbol symbol => Having(symbol.Type),
        Sketched { IsItem: true, Declaration: { Type: null, Value: { } items } } item => ItemOf(item.Guesses.Of(items, depth).Type),
        Sketched sketched => sketched.Guesses.Declared(sketched.Name.Text, sketched.Declaration, depth),
        _ => Unknown,
    };

    public BoundExpression Of(ExpressionSyntax syntax, int depth = 0)
    {
        if (depth < Deepest && _known.TryAdd(syntax, Unknown))
        {
            _known[syntax] = Guess(syntax, depth + 1);
        }

        return _known.GetValueOrDefault(syntax, Unknown);
    }

    public IDescribable? MemberOf(MemberSyntax member, int depth = 0) =>
        DeclaredMembers(Of(member.Target, depth)).FirstOrDefault(one => NameOf(one) == member.Name.Text);

    private static BoundError Having(TocType type) => new(default, type);

    private static BoundConstant Denoting(TocType type) => new(default, TocType.Type, new TypeValue(type));

    private static TocType Denoted(BoundExpression guess) => guess is BoundConstant { Value: TypeValue value } ? value.Type : TocType.Error;

    /// <summary>A loop over a pointer gives pointers.</summary>
    private static BoundError ItemOf(TocType items) => MemberBinder.Followed(items) is SequenceType { Element: var item }
        ? Having(items is PointerType ? new PointerType(item) : item)
        : Unknown;

    private BoundExpression Declared(string name, DeclarationSyntax declaration, int depth) => declaration switch
    {
        { Value: FunctionSyntax function } =>
            new BoundConstant(default, TocType.Template, new FunctionLiteral(name, default, function, scope)),
        { Type: { } type } => Having(Denoted(Of(type, depth))),
        { Value: { } value, Names.Count: 1 } => Of(value, depth),
        _ => Unknown,
    };

    private BoundExpression Guess(ExpressionSyntax syntax, int depth) => syntax switch
    {
        NameSyntax name => ValueOf(meaningOf(name), depth),
        MemberSyntax member => ValueOf(MemberOf(member, depth), depth),
        CallSyntax call => ResultOf(call, depth),
        ParenthesizedSyntax parentheses => Of(parentheses.Inner, depth),
        CastSyntax cast => Having(Denoted(Of(cast.Type, depth))),
        IndexSyntax item => ItemOf(MemberBinder.Followed(Of(item.Target, depth).Type)),
        SliceSyntax slice => Having(new SliceType(ItemOf(Of(slice.Target, depth).Type).Type)),
        LiteralSyntax { Token.Kind: TokenKind.String } => Having(TocType.String),
        UnarySyntax unary => (unary.Operator, Of(unary.Operand, depth)) switch
        {
            (TokenKind.Ampersand, BoundConstant { Value: TypeValue target }) => Denoting(new PointerType(target.Type)),
            (TokenKind.Ampersand, var place) => Having(new PointerType(place.Type)),
            (TokenKind.Star, { Type: PointerType pointer }) => Having(pointer.Target),
            (TokenKind.Typeof, var value) => Denoting(value.Type),
            _ => Unknown,
        },
        BuiltinTypeSyntax builtin => Denoting(TocType.Named(builtin.Name)),
        SliceTypeSyntax slice => Denoting(new SliceType(Denoted(Of(slice.Element, depth)))),
        ArrayTypeSyntax array => Denoting(array.Length is LiteralSyntax { Token.Value: ulong length }
            ? new ArrayType(Denoted(Of(array.Element, depth)), (long)length)
            : new SliceType(Denoted(Of(array.Element, depth)))),
        FunctionTypeSyntax function => Denoting(new FunctionType(
            [.. function.Parameters.Select(parameter => Denoted(Of(parameter, depth)))],
            function.Result is null ? TocType.Void : Denoted(Of(function.Result, depth)))),
        StructSyntax { Parameters: [] } structure => Denoting(new Unmade(structure, this)),
        _ => Unknown,
    };

    private BoundExpression ResultOf(CallSyntax call, int depth)
    {
        return Of(call.Callee, depth) switch
        {
            BoundConstant { Value: TypeValue { Type: StructTemplateType template } } =>
                Denoting(new Unmade(template.Syntax, Given(template.Parameters, template.Scope))),
            BoundConstant { Value: FunctionLiteral { Syntax: var syntax } function }
                when (syntax.ResultType ?? (syntax.NamedResults is [var only] ? only.Type : null)) is { } result =>
                Having(Denoted(Given(function.Parameters, function.Scope).Of(result, depth))),
            { Type: FunctionType type } => Having(type.Result),
            _ => Unknown,
        };

        Guesses Given(ParameterList parameters, TocScope home)
        {
            var arguments = parameters.Match(call).Zip(call.Arguments, (info, argument) => (info.Parameter, argument.Value));
            return new(home, name => parameters.IndexOf(name.Text) is >= 0 and var index
                ? arguments.Where(one => one.Parameter == index).Select(one => Of(one.Value, depth)).FirstOrDefault()
                : Find(name, home));
        }
    }

    /// <summary>A struct whose making would need the arguments of a template.</summary>
    private sealed record Unmade(StructSyntax Syntax, Guesses Inside) : TocType
    {
        public IEnumerable<IDescribable> Members =>
            from declaration in Syntax.Body.Statements.OfType<DeclarationSyntax>()
            from name in declaration.Names
            select new Sketched(name, declaration, Inside) { IsField = true };
    }
}
