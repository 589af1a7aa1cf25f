using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>Anything that takes arguments by the rules of a call.</summary>
/// <param name="Make">Builds the call from one argument for each parameter.</param>
internal sealed record Callable(string Name, FunctionType Type, Func<Span, BoundExpression[], BoundExpression> Make, Symbol? Symbol = null)
{
    /// <summary>
    /// Whether parameters that start with <c>_</c> can be filled by position, as a struct's own functions can fill its fields.
    /// </summary>
    public bool OpensPrivate { get; init; }

    /// <summary>Whether <see cref="Make"/> decides when, if at all, the last parameter's argument is evaluated.</summary>
    public bool IsLazyInLast { get; init; }

    /// <summary>Null unless the symbol is a function, of the program or the library.</summary>
    public static Callable? OfFunction(Symbol? symbol) =>
        symbol is FunctionSymbol function ? Of(function) : symbol is BuiltinSymbol { Type: FunctionType } builtin ? Of(builtin) : null;

    public static Callable Of(FunctionSymbol function) =>
        new(function.Name, function.Type, (span, values) => new BoundCall(span, function, values), function);

    public static Callable Of(Tag tag) => new(tag.Name, tag.Constructor, (span, values) => new BoundTagged(span, tag, values), tag);

    public static Callable Of(BuiltinSymbol builtin, TomoType? result = null)
    {
        var type = (FunctionType)builtin.Type;
        return new(builtin.Name, type, (span, values) => new BoundBuiltinCall(span, result ?? type.Result, builtin, values), builtin);
    }

    public SignatureInfo Describe(int skipped = 0, bool takesKeywords = true)
    {
        var shown = new FunctionType([.. Type.Parameters.Skip(skipped)], Type.Result);
        return new(shown.Declaration(Name), [.. shown.Parameters.Select(Help)], Symbol?.Describe().Documentation);

        ParameterHelp Help(Parameter parameter) => new(
            parameter.ToString(),
            takesKeywords && parameter.Name is not ("" or "_") ? $"{parameter.Name}=" : null,
            takesKeywords && !OpensPrivate && parameter.Name.StartsWith('_') ? Passing.ByName : Passing.ByPosition);
    }
}

internal readonly record struct Argument(NameSyntax? Keyword, BoundExpression Value);

/// <summary>Decides which parameter each argument fills.</summary>
internal static class ArgumentMatcher
{
    /// <summary>The parameter for each argument, or null where there is none left for it.</summary>
    public static Parameter?[] Assign(Callable callee, IReadOnlyList<NameSyntax?> keywords, bool hasReceiver = false)
    {
        var parameters = callee.Type.Parameters;
        var assigned = new Parameter?[keywords.Count];
        bool[] isTaken = new bool[parameters.Count];
        for (int i = 0; i < keywords.Count; i++)
        {
            if (keywords[i] is { } keyword && Find(callee, keyword.Text) is { } named && !isTaken[named.Index])
            {
                (assigned[i], isTaken[named.Index]) = (named, true);
            }
        }

        for (int i = 0, next = 0; i < keywords.Count; i++)
        {
            if (keywords[i] is not null)
            {
                continue;
            }

            bool opensPrivate = callee.OpensPrivate || (hasReceiver && i == 0);
            while (next < parameters.Count && (isTaken[next] || (!opensPrivate && parameters[next].Name.StartsWith('_'))))
            {
                next++;
            }

            assigned[i] = next < parameters.Count ? parameters[next++] : null;
        }

        return assigned;
    }

    /// <summary>Reports the arguments that fill no parameter, or else the parameters that need one. Says whether all is well.</summary>
    public static bool Check(DiagnosticBag diagnostics, CallSyntax call, Callable callee, Parameter?[] assigned)
    {
        int skipped = assigned.Length - call.Arguments.Count;
        int stray = Array.IndexOf(assigned, null);
        if (stray < 0)
        {
            List<Parameter> missing = [.. Unfilled(callee, assigned)];
            if (missing.Count > 0)
            {
                diagnostics.MissingArguments(call.Span, callee, missing);
            }

            return missing.Count == 0;
        }

        var argument = stray < skipped ? null : call.Arguments[stray - skipped];
        if (argument?.Keyword is not { } keyword)
        {
            diagnostics.SurplusArgument(argument?.Span ?? call.Span, callee);
        }
        else if (Find(callee, keyword.Text) is null)
        {
            diagnostics.UnknownKeyword(keyword.Span, callee);
        }
        else
        {
            diagnostics.RepeatedKeyword(keyword.Span);
        }

        return false;
    }

    /// <summary>
    /// A call of the first candidate that the arguments fit exactly, or else of the first that they fit by weak conversions.
    /// </summary>
    public static BoundExpression? FindBest(
        Span span, IEnumerable<Callable> candidates, IReadOnlyList<Argument> arguments, Converter converter)
    {
        List<Callable> all = [.. candidates];
        return First(Strength.Exact) ?? First(Strength.WeakWithoutSerialization);

        BoundExpression? First(Strength strength) =>
            all.Select(callee => TryCall(span, callee, arguments, converter, strength)).FirstOrDefault(call => call is not null);
    }

    public static BoundExpression? TryCall(
        Span span, Callable callee, IReadOnlyList<Argument> arguments, Converter converter, Strength strength)
    {
        var assigned = Assign(callee, [.. arguments.Select(argument => argument.Keyword)]);
        if (assigned.Contains(null) || Unfilled(callee, assigned).Any())
        {
            return null;
        }

        var values = arguments.Select((argument, i) => converter.TryConvert(argument.Value, assigned[i]!.Type, strength)).ToArray();
        return Array.Exists(values, value => value is null) ? null : Build(span, callee, assigned!, values!);
    }

    /// <summary>Makes the call. Arguments are evaluated as written, so those that are out of order go through temporaries.</summary>
    public static BoundExpression Build(Span span, Callable callee, Parameter[] assigned, BoundExpression[] values)
    {
        bool isInOrder = assigned.Skip(1).Zip(assigned).All(pair => pair.First.Index > pair.Second.Index);
        List<BoundExpression> steps = [];
        var arguments = new BoundExpression[callee.Type.Parameters.Count];
        foreach (var (parameter, value) in assigned.Zip(values))
        {
            bool isLazy = callee.IsLazyInLast && parameter.Index == arguments.Length - 1;
            var held = isInOrder || isLazy || value is BoundConstant ? null : BoundDeclaration.Hold(parameter.Name, value);
            arguments[parameter.Index] = held?.Read ?? value;
            if (held is not null)
            {
                steps.Add(held);
            }
        }

        foreach (var parameter in callee.Type.Parameters)
        {
            arguments[parameter.Index] ??= new BoundDefault(span, parameter.Default!, []);
        }

        var call = callee.Make(span, arguments);
        return steps.Count == 0 ? call : BoundBlock.Sequence(span, [.. steps, call]);
    }

    private static Parameter? Find(Callable callee, string keyword) => callee.Type.ByKeyword[keyword].FirstOrDefault();

    private static IEnumerable<Parameter> Unfilled(Callable callee, Parameter?[] assigned) =>
        callee.Type.Parameters.Where(parameter => parameter.Default is null).Except(assigned)!;
}
