using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>
/// Binds a call of a type: a <c>convert</c>, a built-in conversion, a struct's fields or an enum's tags.
/// </summary>
internal sealed class ConstructorBinder(Binder binder) : BinderPart(binder)
{
    public BoundExpression Bind(CallSyntax call, TypeSymbol symbol)
    {
        var type = symbol.Type;
        List<Callable> converts = [.. Converter.ConvertsTo(type)];
        var fields = type is StructType structure
            ? new Callable(symbol.Name, new(structure.Fields, type), (span, values) => new BoundConstruct(span, structure, values), symbol)
            {
                OpensPrivate = type == Binder.Namespace,
            }
            : null;
        if (fields is not null && converts.Count == 0)
        {
            var only = call.Arguments is [{ Keyword: null, Value: var value }]
                ? Binder.Bind(value, ArgumentMatcher.Assign(fields, [null])[0]?.Type)
                : null;
            return Construct(call, fields, only is null ? null : [new(null, only)]);
        }

        List<Callable> tags = [.. (type as EnumType)?.Tags.Where(tag => tag.Payload.Fields.Count > 0).Reverse().Select(Callable.Of) ?? []];
        List<Callable> candidates = [.. converts, .. tags, .. fields is null ? [] : new[] { fields }];
        var arguments = BindArguments(call, candidates);
        Binder.Calls.RecordCall(call, new Parameter?[arguments.Count], () => candidates
            .Concat(Library.ConversionsTo(type).Select(conversion => Callable.Of(conversion)))
            .Select(callee => (callee with { Name = symbol.Name }).Describe()));
        if (arguments.Exists(argument => argument.Value.Type.IsError))
        {
            return new BoundRetype(type, new BoundError(call.Span));
        }

        var made = ArgumentMatcher.FindBest(call.Span, converts, arguments, Converter)
            ?? (fields is null ? null : Construct(call, fields, arguments))
            ?? BindBuiltIn(call, type, arguments)
            ?? ArgumentMatcher.FindBest(call.Span, tags, arguments, Converter);
        if (made is null)
        {
            Diagnostics.NoConstructor(call, type, [.. arguments.Select(argument => argument.Value.Type)]);
        }

        return made ?? new BoundRetype(type, new BoundError(call.Span));
    }

    /// <summary>Fills a struct's fields, unless it is given just a value of its own type that they cannot take.</summary>
    private BoundExpression Construct(CallSyntax call, Callable fields, List<Argument>? arguments) =>
        arguments is [{ Keyword: null, Value: var only }] && only.Type == fields.Type.Result
            && ArgumentMatcher.TryCall(call.Span, fields, arguments, Converter, Strength.Weak) is null
            ? BoundBlock.Sequence(call.Span, only)
            : Binder.Calls.Apply(call, fields, Strength.Weak, bound: arguments);

    /// <summary>Binds arguments before it is known who takes them, with the tags in view that any candidate could want.</summary>
    private List<Argument> BindArguments(CallSyntax call, List<Callable> candidates)
    {
        List<NameSyntax?> keywords = [.. call.Arguments.Select(argument => argument.Keyword)];
        var assignments = candidates.ConvertAll(candidate => ArgumentMatcher.Assign(candidate, keywords));
        return [.. call.Arguments.Select((argument, i) => new Argument(argument.Keyword, Binder.Bind(argument.Value, HintFor(i))))];

        TomoType? HintFor(int i)
        {
            var value = call.Arguments[i].Value;
            string? bare = ((value as CallSyntax)?.Callee ?? value) is NameSyntax name ? name.Text : null;
            return assignments.Select(assigned => assigned[i]?.Type).FirstOrDefault(type => bare is not null
                ? NameBinder.WantedEnum(type)?.FindTag(bare) is not null
                : type is EnumType or WrapperType or TableType);
        }
    }

    private BoundExpression? BindBuiltIn(CallSyntax call, TomoType type, List<Argument> arguments)
    {
        int position = arguments.FindIndex(argument => argument.Keyword?.Text != "truncate");
        if (position < 0)
        {
            return null;
        }

        var value = arguments[position].Value;
        if (arguments.Count == 1 && type == Types.Text)
        {
            value = Converter.RequireValue(value);
            return value.Type == type ? value : new BoundDisplay(call.Span, value);
        }

        if (arguments.Count == 1 && value is BoundConstant { IsLiteral: true }
            && (type is FloatType || (type is IntegerType && Converter.IsIntegerLiteral(value))))
        {
            return (Converter.TryConvertLiteral(value, type) ?? Converter.Convert(value, type, Strength.Weak)) with { Span = call.Span };
        }

        value = AccessBinder.ThroughPointers(value);
        if (arguments.Count == 1 && value.Type == type)
        {
            // The result is a value, even if the argument is a variable.
            return BoundBlock.Sequence(call.Span, value);
        }

        return Library.FindConversion(value.Type, type) is { } conversion
            ? Binder.Calls.Apply(call, Callable.Of(conversion), Strength.Weak, bound: arguments)
            : null;
    }
}
