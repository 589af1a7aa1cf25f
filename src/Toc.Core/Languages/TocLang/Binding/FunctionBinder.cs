using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Evaluation;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Binds the signatures and bodies of functions.</summary>
internal sealed class FunctionBinder(
    Binder binder, DeclarationBinder declarations, TypeBinder types, Conversions conversions, ConstantEvaluator constants)
    : BinderPart(binder)
{
    /// <summary>Every function of the program's own files, instances of templates included.</summary>
    public List<SourceFunction> Written { get; } = [];

    /// <summary>The scope for the parameters of a function, or of one instance.</summary>
    public static TocScope NewScope(FunctionLiteral literal) => new(literal.Scope, ScopeKind.Block) { Frame = new(literal.Name) };

    public BoundExpression Bind(FunctionSyntax syntax, TocScope scope, NameSyntax? name)
    {
        FunctionLiteral literal = new(name?.Text ?? "fn", name?.Span ?? syntax.Header, syntax, scope)
        {
            Documentation = name?.Documentation,
        };
        if (syntax.Parameters.SkipLast(1).FirstOrDefault(parameter => parameter.IsVarargs) is { } misplaced)
        {
            return Diagnostics.VarargsMustBeLast(misplaced.Span);
        }

        if (syntax.IsTemplate)
        {
            return new BoundConstant(syntax.Span, TocType.Template, literal);
        }

        var function = Create(literal, literal.Name, NewScope(literal), [], []);
        Binder.Postponed.Add(() => EnsureBody(function));
        return new BoundConstant(syntax.Span, function.Type, function);
    }

    /// <summary>Binds a signature, but for the constant parameters, which are in the scope already.</summary>
    /// <param name="known">For an instance, each parameter's value if it is constant.</param>
    /// <param name="varargs">For an instance, the arguments that its last parameter takes.</param>
    public SourceFunction Create(
        FunctionLiteral literal,
        string name,
        TocScope scope,
        IReadOnlyList<BoundConstant?> known,
        IReadOnlyList<BoundExpression> varargs)
    {
        var syntax = literal.Syntax;
        var parameters = DeclareParameters(literal, Record(scope, syntax.Span), known, varargs);
        var result = types.BindResult(syntax.ResultType, scope);
        scope.FunctionDepth++;
        List<Declaration> namedResults = [.. syntax.NamedResults.Select(group => DeclareResults(group, scope))];
        if (namedResults.Count > 0)
        {
            result = TocType.Giving([.. namedResults.SelectMany(group => group.Symbols).Select(TypeOfResult)]);
        }

        FunctionType type = new([.. parameters.Select(parameter => parameter.Type)], result);
        SourceFunction function = new(name, literal.Span, type, literal, scope) { Parameters = parameters, NamedResults = namedResults };
        scope.Frame!.Function = function;
        if (syntax.Span.IsInUserCode)
        {
            Written.Add(function);
        }

        return function;
    }

    /// <summary>Null if the body has errors, or is being bound.</summary>
    public BoundBlock? EnsureBody(SourceFunction function)
    {
        if (function.Progress == Progress.NotStarted)
        {
            function.Progress = Progress.Running;
            function.Body = BindBody(function);
            function.Progress = Progress.Done;
        }

        return function.Body;
    }

    /// <summary>A parameter's default. It is computed once, outside the function's scope.</summary>
    public BoundExpression? DefaultOf(ParameterInfo parameter, ParameterList parameters, TocScope outside)
    {
        if (parameter is { Default: null, Syntax.Value: { } syntax })
        {
            parameter.Default = syntax.Mentions().FirstOrDefault(name => parameters.IndexOf(name.Text) >= 0) is { } other
                ? Diagnostics.DefaultMentionsParameter(other)
                : constants.Evaluate(Binder.Bind(syntax, outside), $"the default of '{parameter.Name.Text}'");
            if (parameter.Default is BoundTuple tuple)
            {
                int count = parameter.Syntax.Names.Count;
                parameter.Default = tuple.Members.Count == count
                    ? tuple.Members[parameter.Position]
                    : Diagnostics.CountMismatch(tuple, count, "name");
            }
        }

        return parameter.Default;
    }

    private List<VariableSymbol> DeclareParameters(
        FunctionLiteral literal, TocScope scope, IReadOnlyList<BoundConstant?> known, IReadOnlyList<BoundExpression> varargs)
    {
        List<VariableSymbol> variables = [];
        (DeclarationSyntax? Group, IReadOnlyList<TocType>? Types) declared = default;
        foreach (var (index, parameter) in literal.Parameters.Index())
        {
            if (parameter.Syntax.IsVarargs)
            {
                DeclareVarargs(parameter, varargs, scope, variables);
            }
            else if (known.ElementAtOrDefault(index) is null)
            {
                var group = parameter.Syntax;
                declared = declared.Group == group
                    ? declared
                    : (group, group.Type is null ? null : declarations.BindTypes(group, scope));
                variables.Add(DeclareParameter(literal, parameter, declared.Types?[parameter.Position], scope));
            }
        }

        return variables;
    }

    private VariableSymbol DeclareParameter(FunctionLiteral literal, ParameterInfo parameter, TocType? type, TocScope scope)
    {
        // In a template, a default has only to fit the instances that use it.
        var fallback = type is null || !literal.Syntax.IsTemplate ? DefaultOf(parameter, literal.Parameters, literal.Scope) : null;
        if (type is not null && fallback is not null)
        {
            conversions.Convert(fallback, type);
        }

        VariableSymbol variable = new(parameter.Name, scope.Frame)
        {
            Type = declarations.RequireRunTimeType(type ?? fallback?.Type.Settled ?? TocType.Error, parameter.Name),
            IsParameter = true,
        };
        declarations.DeclareParameter(parameter, variable, scope);
        return variable;
    }

    private void DeclareVarargs(
        ParameterInfo parameter, IReadOnlyList<BoundExpression> arguments, TocScope scope, List<VariableSymbol> variables)
    {
        var name = parameter.Name;
        if (!parameter.Syntax.IsConstant)
        {
            List<VariableSymbol> passed = [.. arguments.Select((argument, index) =>
                new VariableSymbol(new(name.Span, $"{name.Text}[{index}]"), scope.Frame) { Type = argument.Type, IsVararg = true })];
            variables.AddRange(passed);
            arguments = [.. passed.Select(variable => new BoundVariable(name.Span, variable))];
        }

        declarations.DeclareParameter(parameter, new VarargsSymbol(name, arguments) { Type = TocType.Varargs }, scope);
    }

    private Declaration DeclareResults(DeclarationSyntax syntax, TocScope scope)
    {
        if (syntax.IsConstant)
        {
            Diagnostics.ConstantResult(syntax.Span);
        }

        return declarations.Predeclare(syntax, scope);
    }

    private TocType TypeOfResult(Symbol result) =>
        declarations.EnsureType(result, result.Span) && result is VariableSymbol ? result.Type : TocType.Error;

    private BoundBlock? BindBody(SourceFunction function)
    {
        var syntax = function.Literal.Syntax;
        int errors = Diagnostics.ErrorCount;
        List<BoundStatement> statements = [.. function.NamedResults.Select(declarations.Reach).OfType<BoundStatement>()];
        bool returns = Binder.BindAll(syntax.Body.Statements, function.Scope, statements);
        if (syntax.IsBroken || function.Type.HasError)
        {
            return null;
        }

        if (!returns && syntax.ResultType is not null && function.Type.Result != TocType.Void)
        {
            Diagnostics.MissingReturn(syntax.Body.ClosingBrace, function);
        }

        return Diagnostics.ErrorCount == errors ? new(syntax.Body.Span, statements) : null;
    }
}
