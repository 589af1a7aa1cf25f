using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Evaluation;
using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Binds calls of every kind of callee.</summary>
internal sealed class CallBinder(
    Binder binder, TemplateBinder templates, FunctionBinder functions, Conversions conversions, ConstantEvaluator constants)
    : BinderPart(binder)
{
    public BoundExpression Bind(CallSyntax syntax, TocScope scope)
    {
        var callee = Binder.Bind(syntax.Callee, scope);
        if (callee.Type == TocType.Type || callee.Type == TocType.Template)
        {
            callee = constants.Evaluate(callee, "what is called here");
        }

        var call = callee switch
        {
            BoundConstant { Value: FunctionLiteral template } => BindTemplate(template, Match(syntax, template, scope), scope),
            BoundConstant { Value: TypeValue { Type: StructTemplateType template } } => BindStruct(syntax, template, scope),
            BoundConstant { Value: SourceFunction function } when function.Type == callee.Type =>
                Complete(function, Match(syntax, function.Literal, scope), []),
            { Type: FunctionType type } => BindByPosition(syntax, callee, type, scope),
            _ => Reject(syntax, callee, scope),
        };

        // Types exist only while compiling. A function that gives one only ever runs then, so its own calls can wait.
        return call.Type.IsCompileOnly && scope.Frame?.IsCompileOnly != true ? constants.Evaluate(call, "this call's type") : call;
    }

    /// <summary>Records signature help for a call of which only the type is known.</summary>
    public static void RecordByPosition(SemanticIndex index, CallSyntax call, FunctionType type, FunctionValue? callee) => index.RecordCall(
        call.Inside,
        [.. call.Arguments.Select((argument, i) => new ArgumentInfo(argument.Span, Math.Min(i, type.Parameters.Count)))],
        () => [SymbolText.Signature(call.CalleeName, type, callee?.Documentation)]);

    /// <summary>Converts the arguments that are passed at run time, and adds the defaults.</summary>
    /// <param name="known">For an instance, the parameters that are not passed.</param>
    private BoundExpression Complete(SourceFunction function, Arguments arguments, IReadOnlyList<BoundConstant?> known)
    {
        var (literal, span) = (function.Literal, arguments.Syntax.Span);
        int[] positions = new int[literal.Parameters.Count];
        List<BoundArgument> defaults = [];
        for (int i = 0, next = 0; i < positions.Length; i++)
        {
            var parameter = literal.Parameters[i];
            positions[i] = parameter.Syntax.IsConstant || known.ElementAtOrDefault(i) is not null ? -1 : next++;
            if (positions[i] >= 0 && parameter.Syntax.Value is not null && arguments.ByParameter[i] is null)
            {
                defaults.Add(new(i, functions.DefaultOf(parameter, literal.Parameters, literal.Scope)!));
            }
        }

        List<BoundArgument> passed = [];
        foreach (var (parameter, value) in arguments.Values.Concat(defaults).Where(argument => positions[argument.Position] >= 0))
        {
            // Only varargs come round again, each to the next position.
            int position = positions[parameter]++;
            passed.Add(new(position, conversions.Convert(value, function.Type.Parameters[position])));
        }

        return arguments.HaveFailed || function.Type.HasError
            ? new BoundError(span, function.Type.Result)
            : new BoundCall(span, new BoundConstant(arguments.Syntax.Callee.Span, function.Type, function), passed);
    }

    private BoundExpression BindTemplate(FunctionLiteral template, Arguments arguments, TocScope scope) =>
        templates.Instantiate(template, arguments, scope) is var (instance, values)
            ? Complete(instance, arguments, values)
            : new BoundError(arguments.Syntax.Span);

    private BoundError Reject(CallSyntax syntax, BoundExpression callee, TocScope scope)
    {
        foreach (var argument in syntax.Arguments)
        {
            Binder.Bind(argument.Value, scope);
        }

        return callee is BoundError ? new(syntax.Span) : Diagnostics.NotCallable(callee, syntax);
    }

    private BoundExpression BindStruct(CallSyntax syntax, StructTemplateType template, TocScope scope)
    {
        var arguments = new ArgumentMatcher(Binder, syntax, template.Parameters, template.Syntax.Span).Match(scope, null);
        return syntax.Arguments.FirstOrDefault(argument => argument.Name is not null) is { } named
            ? Diagnostics.NamedArgumentNotAllowed(named.Span, "A struct")
            : BoundConstant.Of(syntax.Span, templates.Instantiate(template, arguments, scope));
    }

    private Arguments Match(CallSyntax syntax, FunctionLiteral literal, TocScope scope) =>
        new ArgumentMatcher(Binder, syntax, literal.Parameters, literal.Span).Match(scope, literal);

    /// <summary>A call of a foreign function or of a function value, which has no names or defaults.</summary>
    private BoundExpression BindByPosition(CallSyntax syntax, BoundExpression callee, FunctionType type, TocScope scope)
    {
        string name = syntax.CalleeName;
        var function = (callee as BoundConstant)?.Value as FunctionValue;
        var declaration = function?.Span ?? default;
        int count = type.Parameters.Count;
        RecordByPosition(Index, syntax, type, function);

        // A function whose signature has an error may have names and defaults that its type does not show.
        if (callee is BoundError)
        {
            return Reject(syntax, callee, scope) with { Type = type.Result };
        }

        int errors = Diagnostics.ErrorCount;
        List<BoundArgument> arguments = [];
        foreach (var (index, argument) in syntax.Arguments.Index())
        {
            var value = Binder.Bind(argument.Value, scope);
            if (argument.Name is not null)
            {
                Diagnostics.NamedArgumentNotAllowed(argument.Span, "A foreign function, or a function in a variable,");
            }
            else if (index < count)
            {
                arguments.Add(new(index, conversions.Convert(value, type.Parameters[index])));
            }
            else if (type.IsVariadic)
            {
                foreach (var vararg in BoundVarargs.Spread(value))
                {
                    arguments.Add(new(arguments.Count, ToVararg(vararg)));
                }
            }
            else if (index == count)
            {
                Diagnostics.TooManyArguments(argument.Span.To(syntax.Arguments[^1].Span), name, count, declaration);
            }
        }

        if (syntax.Arguments.Count < count)
        {
            Diagnostics.MissingArgument(syntax.Span, name, $"its {type.Parameters[syntax.Arguments.Count]} parameter", declaration);
        }

        return Diagnostics.ErrorCount == errors && !type.HasError
            ? new BoundCall(syntax.Span, callee, arguments)
            : new BoundError(syntax.Span, type.Result);
    }

    /// <summary>An argument for <c>#C ..</c>. C takes every float there as a double, so that is what a literal meets.</summary>
    private BoundExpression ToVararg(BoundExpression value) => value.Type switch
    {
        { HasError: true } => value,
        { IsFloat: true } => Conversions.Change(value, TocType.F64),
        PointerType or { IsArithmetic: true } => Conversions.Settle(value),
        _ => Diagnostics.BadCVararg(value),
    };
}
