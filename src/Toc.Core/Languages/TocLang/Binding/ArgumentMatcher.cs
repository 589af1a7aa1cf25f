using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>A call's arguments, bound and matched to parameters.</summary>
/// <param name="Values">In the order written, each with the index of its parameter. Varargs share the last index.</param>
/// <param name="ByParameter">The same by that index, without the varargs.</param>
internal sealed record Arguments(CallSyntax Syntax, List<BoundArgument> Values, BoundExpression?[] ByParameter)
{
    /// <summary>They do not match the parameters, or one has an error.</summary>
    public bool HaveFailed { get; set; }
}

/// <summary>Binds one call's arguments, and checks that they fill its parameters.</summary>
internal sealed class ArgumentMatcher(Binder binder, CallSyntax call, ParameterList parameters, Span declaration) : BinderPart(binder)
{
    private readonly Arguments _arguments = new(call, new(call.Arguments.Count), new BoundExpression?[parameters.Count]);

    /// <param name="function">The callee, unless it is a struct.</param>
    public Arguments Match(TocScope scope, FunctionLiteral? function)
    {
        var matches = parameters.Match(call);
        bool isMatched = true;
        for (int i = 0; i < matches.Count; i++)
        {
            var (argument, index) = (call.Arguments[i], matches[i].Parameter);
            if (argument.Name is { } name)
            {
                CheckName(name, index);
            }

            isMatched &= Give(index, argument, Binder.Bind(argument.Value, scope));
        }

        Index.RecordCall(call.Inside, matches, () => [SymbolText.Signature(call.CalleeName, parameters, function)]);
        _arguments.HaveFailed = !isMatched || !RequireAll()
            || _arguments.Values.Exists(argument => argument.Value is BoundError or { Type.HasError: true });
        return _arguments;
    }

    private void CheckName(NameSyntax name, int index)
    {
        if (index < parameters.Count)
        {
            Index.RecordReference(name.Span, parameters[index]);
            return;
        }

        var known = parameters.Where(parameter => !parameter.Syntax.IsVarargs).Select(parameter => parameter.Name.Text);
        Diagnostics.UnknownParameter(name, call.CalleeName, known);
    }

    private bool Give(int index, ArgumentSyntax argument, BoundExpression value)
    {
        if (index >= parameters.Count)
        {
            if (index == parameters.Count && argument.Name is null)
            {
                int most = parameters.Count(parameter => !parameter.Syntax.IsInferred);
                Diagnostics.TooManyArguments(argument.Span.To(call.Arguments[^1].Span), call.CalleeName, most, declaration);
            }

            return false;
        }

        if (parameters[index].Syntax.IsVarargs)
        {
            _arguments.Values.AddRange(BoundVarargs.Spread(value).Select(one => new BoundArgument(index, one)));
            return true;
        }

        if (_arguments.ByParameter[index] is not null)
        {
            Diagnostics.ArgumentGivenTwice(argument.Span, parameters[index].Name.Text);
            return false;
        }

        _arguments.Values.Add(new(index, value));
        _arguments.ByParameter[index] = value;
        return true;
    }

    private bool RequireAll()
    {
        foreach (var (index, parameter) in parameters.Index())
        {
            if (_arguments.ByParameter[index] is null && parameter.Syntax is { Value: null, IsInferred: false, IsVarargs: false })
            {
                Diagnostics.MissingArgument(call.Span, call.CalleeName, $"'{parameter.Name.Text}'", parameter.Name.Span);
                return false;
            }
        }

        return true;
    }
}
