using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Text;
using Toc.Core.Tooling;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>A call's arguments, bound and matched to parameters.</summary>
/// <param name="Values">In the order written, each with the index of its parameter. Varargs share the last index.</param>
internal sealed record Arguments(CallSyntax Syntax, List<BoundArgument> Values)
{
    /// <summary>They do not match the parameters, or one has an error.</summary>
    public bool HaveFailed { get; set; }

    public BoundExpression? For(int parameter) => Values.Find(argument => argument.Position == parameter).Value;
}

/// <summary>Binds calls, and matches their arguments to parameters.</summary>
internal sealed class CallBinder(Binder binder) : BinderPart(binder)
{
    public BoundExpression Bind(CallSyntax syntax, TocScope scope)
    {
        var callee = Binder.Expressions.Bind(syntax.Callee, scope);
        if (callee.Type == TocType.Type || callee.Type == TocType.Template)
        {
            callee = Binder.Constants.Evaluate(callee, "what is called here");
        }

        var call = callee switch
        {
            BoundConstant { Value: FunctionLiteral template } => Binder.Templates.Call(template, Match(syntax, template, scope), scope),
            BoundConstant { Value: TypeValue { Type: StructTemplateType template } } => BindStruct(syntax, template, scope),
            BoundConstant { Value: SourceFunction function } when function.Type == callee.Type =>
                Complete(function, Match(syntax, function.Literal, scope), []),
            { Type: FunctionType type } => BindByPosition(syntax, callee, type, scope),
            _ => Reject(syntax, callee, scope),
        };

        // Types exist only while compiling. A function that gives one only ever runs then, so its own calls can wait.
        return call.Type.IsCompileOnly && scope.Frame?.IsCompileOnly != true ? Binder.Constants.Evaluate(call, "this call's type") : call;
    }

    /// <summary>Converts the arguments that are passed at run time, and adds the defaults.</summary>
    /// <param name="constants">For an instance, the parameters that are not passed.</param>
    public BoundExpression Complete(SourceFunction function, Arguments arguments, IReadOnlyList<BoundConstant?> constants)
    {
        var (literal, span) = (function.Literal, arguments.Syntax.Span);
        int[] positions = new int[literal.Parameters.Count];
        List<BoundArgument> defaults = [];
        for (int i = 0, next = 0; i < positions.Length; i++)
        {
            var parameter = literal.Parameters[i];
            positions[i] = parameter.Syntax.IsConstant || constants.ElementAtOrDefault(i) is not null ? -1 : next++;
            if (positions[i] >= 0 && parameter.Syntax.Value is not null && arguments.For(i) is null)
            {
                defaults.Add(new(i, Binder.Functions.DefaultOf(parameter, literal.Parameters, literal.Scope)!));
            }
        }

        List<BoundArgument> passed = [];
        foreach (var (parameter, value) in arguments.Values.Concat(defaults).Where(argument => positions[argument.Position] >= 0))
        {
            // Only varargs come round again, each to the next position.
            int position = positions[parameter]++;
            passed.Add(new(position, Binder.Conversions.Convert(value, function.Type.Parameters[position])));
        }

        return arguments.HaveFailed || function.Type.HasError
            ? new BoundError(span, function.Type.Result)
            : new BoundCall(span, new BoundConstant(arguments.Syntax.Callee.Span, function.Type, function), passed);
    }

    private static string CalleeName(CallSyntax syntax) => syntax.Callee switch
    {
        NameSyntax name => name.Text,
        MemberSyntax member => member.Name.Text,
        _ => "fn",
    };

    private static IEnumerable<BoundExpression> Spread(BoundExpression value) => value is BoundVarargs varargs ? varargs.Elements : [value];

    private BoundError Reject(CallSyntax syntax, BoundExpression callee, TocScope scope)
    {
        foreach (var argument in syntax.Arguments)
        {
            Binder.Expressions.Bind(argument.Value, scope);
        }

        return callee is BoundError ? new(syntax.Span) : Diagnostics.NotCallable(callee);
    }

    private BoundExpression BindStruct(CallSyntax syntax, StructTemplateType template, TocScope scope)
    {
        var arguments = Match(syntax, template.Parameters, template.Syntax.Span, null, scope);
        return syntax.Arguments.FirstOrDefault(argument => argument.Name is not null) is { } named
            ? Diagnostics.NamedArgumentNotAllowed(named.Span, "A struct")
            : BoundConstant.Of(syntax.Span, Binder.Templates.Instantiate(template, arguments, scope));
    }

    private Arguments Match(CallSyntax syntax, FunctionLiteral literal, TocScope scope) =>
        Match(syntax, literal.Parameters, literal.Span, literal.Syntax, scope);

    /// <summary>Positional arguments fill the parameters in order, skipping inferred ones and paying no attention to named ones.</summary>
    private Arguments Match(CallSyntax syntax, ParameterList parameters, Span declaration, FunctionSyntax? function, TocScope scope)
    {
        string callee = CalleeName(syntax);
        Arguments arguments = new(syntax, new(syntax.Arguments.Count));
        List<ArgumentInfo> written = new(syntax.Arguments.Count);
        bool[] isGiven = new bool[parameters.Count];
        int errors = Diagnostics.ErrorCount;
        int next = 0;
        ArgumentSyntax? excess = null;
        foreach (var argument in syntax.Arguments)
        {
            while (next < parameters.Count && parameters[next].Syntax.IsInferred)
            {
                next++;
            }

            int index = argument.Name is { } name ? parameters.IndexOf(name.Text) : next;
            bool isVararg = parameters.ElementAtOrDefault(index)?.Syntax.IsVarargs == true;
            next += argument.Name is null && !isVararg ? 1 : 0;
            written.Add(new(argument.Span, index < 0 ? parameters.Count : index));
            var value = Binder.Expressions.Bind(argument.Value, scope);
            if (argument.Name is not null && (index < 0 || isVararg))
            {
                Diagnostics.UnknownParameter(argument.Name, callee, parameters.Where(known => !known.Syntax.IsVarargs).Select(known => known.Name.Text));
            }
            else if (index >= parameters.Count)
            {
                excess ??= argument;
            }
            else if (isGiven[index] && !isVararg)
            {
                Diagnostics.ArgumentGivenTwice(argument.Span, parameters[index].Name.Text);
            }
            else
            {
                isGiven[index] = true;
                arguments.Values.AddRange((isVararg ? Spread(value) : [value]).Select(one => new BoundArgument(index, one)));
            }
        }

        Index.RecordCall(syntax.Inside, written, () => [SymbolText.Signature(callee, parameters, function, declaration)]);
        var missing = parameters.Where((parameter, index) => !isGiven[index] && parameter.Syntax is { Value: null, IsInferred: false, IsVarargs: false });
        bool isMatched = arguments.Values.Count >= syntax.Arguments.Count || Diagnostics.ErrorCount == errors;
        if (excess is not null)
        {
            int most = parameters.Count(parameter => !parameter.Syntax.IsInferred);
            Diagnostics.TooManyArguments(excess.Span.To(syntax.Arguments[^1].Span), callee, most, declaration);
        }
        else if (isMatched && missing.FirstOrDefault() is { } first)
        {
            Diagnostics.MissingArgument(syntax.Span, callee, $"'{first.Name.Text}'", first.Name.Span);
        }

        arguments.HaveFailed = Diagnostics.ErrorCount != errors || arguments.Values.Exists(argument => argument.Value is BoundError or { Type.HasError: true });
        return arguments;
    }

    /// <summary>A call of a foreign function or of a function value, which has no names or defaults.</summary>
    private BoundExpression BindByPosition(CallSyntax syntax, BoundExpression callee, FunctionType type, TocScope scope)
    {
        string name = CalleeName(syntax);
        var declaration = ((callee as BoundConstant)?.Value as FunctionValue)?.Span ?? default;
        int count = type.Parameters.Count;
        Index.RecordCall(
            syntax.Inside,
            [.. syntax.Arguments.Select((argument, index) => new ArgumentInfo(argument.Span, Math.Min(index, count)))],
            () => [SymbolText.Signature(name, type, declaration)]);

        int errors = Diagnostics.ErrorCount;
        List<BoundArgument> arguments = [];
        foreach (var (index, argument) in syntax.Arguments.Index())
        {
            var value = Binder.Expressions.Bind(argument.Value, scope);
            if (argument.Name is not null)
            {
                Diagnostics.NamedArgumentNotAllowed(argument.Span, "A foreign function, or a function in a variable,");
            }
            else if (index < count)
            {
                arguments.Add(new(index, Binder.Conversions.Convert(value, type.Parameters[index])));
            }
            else if (type.IsVariadic)
            {
                int first = arguments.Count;
                arguments.AddRange(Spread(value).Select((one, offset) => new BoundArgument(first + offset, Binder.Foreign.ToVararg(one))));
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

        return Diagnostics.ErrorCount == errors && !type.HasError ? new BoundCall(syntax.Span, callee, arguments) : new BoundError(syntax.Span, type.Result);
    }
}
