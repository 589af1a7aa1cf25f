using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Evaluation;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Makes and finds the instances of functions and structs that have constant parameters.</summary>
internal sealed class TemplateBinder(
    Binder binder,
    InstanceTrail trail,
    FunctionBinder functions,
    StructBinder structs,
    DeclarationBinder declarations,
    Conversions conversions,
    ConstantEvaluator constants) : BinderPart(binder)
{
    /// <summary>Far deeper than a recursion that is meant to end, and reached well within the time limit.</summary>
    private const int DeepestInstance = 2000;

    private readonly Dictionary<ExpressionSyntax, TocScope> _written = new(SyntaxNode.Identity);

    private readonly HashSet<ExpressionSyntax> _used = new(SyntaxNode.Identity);

    /// <summary>The program's templates that have no instance, and so have never been checked, each with the scope around it.</summary>
    public IEnumerable<KeyValuePair<ExpressionSyntax, TocScope>> Unused => _written.Where(template => !_used.Contains(template.Key));

    public void Register(ExpressionSyntax template, TocScope scope)
    {
        if (template.Span.IsInUserCode)
        {
            _written.TryAdd(template, scope);
        }
    }

    /// <summary>The instance for a call, with the value of each parameter that is constant. Null after an error.</summary>
    public (SourceFunction, BoundConstant?[])? Instantiate(FunctionLiteral template, Arguments arguments, TocScope caller)
    {
        var call = arguments.Syntax.Span;
        var scope = FunctionBinder.NewScope(template);
        InstanceKey key = new();
        scope.Instantiation = Begin(template.Name, template.Syntax, call, caller);
        if (arguments.HaveFailed
            || BindConstants(template.Parameters, arguments, scope, key) is not { } known
            || BindVarargs(template.Parameters, arguments, key) is not { } varargs)
        {
            return null;
        }

        if (!template.Instances.TryGetValue(key, out var function))
        {
            _used.Add(template.Syntax);
            scope.Instantiation = scope.Instantiation with { Name = $"{template.Name}<{key}>" };
            using var attribution = trail.Within(scope.Instantiation);
            function = functions.Create(template, scope.Instantiation.Name, scope, known, varargs);
            template.Instances[key] = function;
            functions.EnsureBody(function);
        }

        return (function, known);
    }

    public TocType Instantiate(StructTemplateType template, Arguments arguments, TocScope caller)
    {
        TocScope scope = new(template.Scope, ScopeKind.Struct);
        InstanceKey key = new();
        scope.Instantiation = Begin(template.Name, template.Syntax, arguments.Syntax.Span, caller);
        if (arguments.HaveFailed || BindConstants(template.Parameters, arguments, scope, key) is not { } known)
        {
            return TocType.Error;
        }

        if (!template.Instances.TryGetValue(key, out var instance))
        {
            _used.Add(template.Syntax);
            scope.Instantiation = scope.Instantiation with { Name = $"{template.Name}({key})" };
            template.Instances[key] = instance = structs.Instantiate(template, scope.Instantiation.Name, scope, known);
        }

        return instance;
    }

    private static bool IsWrittenConstant(BoundExpression argument) =>
        !argument.Descendants().Any(node => node is BoundVariable or BoundCall or BoundIsCompiling or BoundDereference);

    private Instantiation Begin(string name, ExpressionSyntax template, Span call, TocScope caller)
    {
        int depth = (caller.Instantiation?.Depth ?? 0) + 1;
        if (depth > DeepestInstance)
        {
            Binder.Stops.EndlessInstances(call, name, DeepestInstance);
            throw new CompilationStoppedException(Status.CompileError);
        }

        if (call.IsInUserCode)
        {
            Binder.Deadline.Check(call, name);
        }

        return new(name, template.Span, call, depth);
    }

    /// <summary>Computes and declares the constant parameters. Gives each parameter's value if it is one, or null after an error.</summary>
    private BoundConstant?[]? BindConstants(ParameterList parameters, Arguments arguments, TocScope scope, InstanceKey key)
    {
        using var attribution = trail.Within(scope.Instantiation);
        var inferred = parameters.Exists(parameter => parameter.Syntax.IsInferred)
            ? new Inference(Binder, parameters, scope.Outer!).Match(arguments)
            : [];
        var known = new BoundConstant?[parameters.Count];
        foreach (var (index, parameter) in parameters.Index())
        {
            if (parameter.Syntax is { Constness: Constness.Variable } or { IsVarargs: true })
            {
                continue;
            }

            var argument = arguments.ByParameter[index]
                ?? inferred.GetValueOrDefault(parameter)
                ?? functions.DefaultOf(parameter, parameters, scope.Outer!)
                ?? Diagnostics.CannotInfer(arguments.Syntax.Span, parameter.Name);
            if (parameter.Syntax.Constness == Constness.SemiConstant && (!IsWrittenConstant(argument) || argument.Type is PointerType))
            {
                key.Add(null, null);
                continue;
            }

            if (BindConstant(parameter, argument, parameters, scope) is not BoundConstant constant)
            {
                return null;
            }

            known[index] = constant;
            key.Add(constant.Type, constant.Value);
            ConstantSymbol symbol = new(parameter.Name) { Type = constant.Type, Value = constant.Value };
            declarations.DeclareParameter(parameter, symbol, scope);
        }

        return known;
    }

    private BoundExpression BindConstant(ParameterInfo parameter, BoundExpression argument, ParameterList parameters, TocScope scope)
    {
        var type = parameter.Syntax.Type is not null
            ? declarations.BindTypes(parameter.Syntax, scope)[parameter.Position]
            : (functions.DefaultOf(parameter, parameters, scope.Outer!) ?? argument).Type.Settled;
        if (type is TupleType || type == TocType.Void || type == TocType.Varargs)
        {
            return Diagnostics.NotAValue(argument);
        }

        var converted = conversions.Convert(argument, declarations.RequireConstantType(type, parameter.Name));
        return constants.Evaluate(converted, $"the constant argument '{parameter.Name.Text}'");
    }

    /// <summary>Settles the types of the varargs, and computes them if they are constant. Null after an error.</summary>
    private List<BoundExpression>? BindVarargs(ParameterList parameters, Arguments arguments, InstanceKey key)
    {
        List<BoundExpression> varargs = [];
        var last = parameters[^1];
        foreach (var argument in arguments.Values.Where(argument => last.Syntax.IsVarargs && argument.Position == parameters.Count - 1))
        {
            var value = Conversions.Settle(argument.Value);
            value = value.Type is TupleType || value.Type == TocType.Void ? Diagnostics.NotAValue(value)
                : last.Syntax.IsConstant ? constants.Evaluate(value, $"the constant varargs '{last.Name.Text}'")
                : value.Type.IsCompileOnly ? Diagnostics.VarargNeedsToBeConstant(value, last.Name)
                : value;
            key.Add(value.Type, last.Syntax.IsConstant ? (value as BoundConstant)?.Value : null);
            varargs.Add(value);
        }

        return varargs.Exists(value => value is BoundError) ? null : varargs;
    }
}
