using Toc.Core.Languages.TomLang.Binding.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Help;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>A message's receiver, and the sides whose own and inherited methods it offers.</summary>
internal sealed record Recipient(BoundExpression Value, IEnumerable<Side> Sides, bool IsSuper = false);

/// <summary>Messages, and the forms that stand for them: indexing and short calls.</summary>
internal sealed class MessageBinder(Binder binder)
{
    private readonly ProgramScope _program = binder.Program;

    public BoundExpression Bind(MessageSyntax syntax, TomType? expected)
    {
        var recipient = syntax.Receiver is SuperSyntax super ? BindSuper(super) : BindRecipient(syntax.Receiver);
        Word[] parts = [.. syntax.Parts.Select(part => part.Name)];
        ExpressionSyntax[] arguments = [.. syntax.Parts.Select(part => part.Argument).OfType<ExpressionSyntax>()];
        var sent = parts.Length == 0 ? new BoundError(syntax.Span) : Send(syntax.Span, recipient, parts, arguments, expected);
        new MessageHelp(_program, binder.Owner, recipient.Sides, (sent as BoundSend)?.Method).Record(syntax);
        return sent;
    }

    /// <summary><c>f (a, b)</c> is <c>[isa f (a, b)]</c>.</summary>
    public BoundExpression BindShortCall(CallSyntax syntax, TomType? expected)
    {
        var (owner, span) = (binder.Owner, syntax.Name.Span);
        var recipient = RecipientOf(owner.IsClassSide ? new BoundSelf(span, owner) : new BoundIsa(span, owner.Other));
        var sent = Send(syntax.Span, recipient, [syntax.Name], syntax.Arguments.Elements.Count == 0 ? [] : [syntax.Arguments], expected);
        new MessageHelp(_program, owner, recipient.Sides, (sent as BoundSend)?.Method).Record(syntax);
        return sent;
    }

    /// <summary><c>a[i]</c> is <c>[a at i]</c>.</summary>
    public BoundExpression BindIndex(IndexSyntax syntax, TomType? expected) =>
        Send(syntax.Span, BindRecipient(syntax.Receiver), Parts(syntax, "at"), [syntax.Index], expected);

    /// <summary><c>a[i] = v</c> is <c>[a set v at i]</c>.</summary>
    public BoundExpression BindIndexAssignment(Span span, IndexSyntax place, ExpressionSyntax value) =>
        Send(span, BindRecipient(place.Receiver), Parts(place, "set", "at"), [value, place.Index], null);

    /// <summary>Reads <c>a[i]</c>, and gives the way to store into it without evaluating <c>a</c> or <c>i</c> again.</summary>
    public (BoundExpression Element, Func<BoundExpression, BoundExpression> Store) BindElement(IndexSyntax syntax, Span whole)
    {
        var recipient = RecipientOf(new BoundOnce(BindRecipient(syntax.Receiver).Value));
        Word[] get = Parts(syntax, "at"), set = Parts(syntax, "set", "at");
        var choice = Candidates(recipient, get, hasArguments: true);
        var index = new BoundOnce(binder.Bind(syntax.Index, choice.Expected(0)));
        var element = Complete(syntax.Span, recipient, get, choice, [index], null);
        _program.Index.RecordType(syntax, element.Type);
        return (element, Store);

        BoundExpression Store(BoundExpression value) =>
            element is BoundError ? element : Complete(whole, recipient, set, Candidates(recipient, set, true), [value, index], null);
    }

    /// <summary>Parts that nobody wrote are placed at the brackets.</summary>
    private static Word[] Parts(IndexSyntax syntax, params string[] names) =>
        Array.ConvertAll(names, name => new Word(name, syntax.Index.Span with { End = syntax.Index.Span.Start + 1 }));

    private Recipient BindRecipient(ExpressionSyntax syntax) => RecipientOf(binder.BindObject(syntax, "A message's receiver"));

    private Recipient RecipientOf(BoundExpression value) => new(value, _program.Methods.SidesOf(value.Type));

    private Recipient BindSuper(SuperSyntax syntax)
    {
        var (owner, classes) = (binder.Owner, _program.Classes);
        var self = new BoundSelf(syntax.Span, owner);
        if (syntax.Superclass is not { } name)
        {
            return new(self, classes.SupersOf(owner), IsSuper: true);
        }

        if (_program.ResolveClass(name) is { } named)
        {
            var posed = classes.Posed(named, owner.Class);
            if (classes[owner].Supers.FindAll(side => side.Class == posed) is [_, ..] supers)
            {
                return new(self, supers, IsSuper: true);
            }

            binder.Diagnostics.NotADirectSuperclass(name.Span, name.Text, owner);
        }

        return new(new BoundError(syntax.Span), []);
    }

    private BoundExpression Send(Span span, Recipient recipient, Word[] parts, ExpressionSyntax[] arguments, TomType? expected)
    {
        var choice = Candidates(recipient, parts, arguments.Length > 0);
        BoundExpression[] values = [.. arguments.Select((argument, i) => binder.BindArgument(argument, choice.Expected(i)))];
        return Complete(span, recipient, parts, choice, values, expected);
    }

    private MethodChoice Candidates(Recipient recipient, Word[] parts, bool hasArguments)
    {
        var type = recipient.Value.Type;
        string[] message = Array.ConvertAll(parts, part => part.Text);
        var declarations = type == TomType.Any
            ? _program.Methods.Anywhere(message, binder.Owner)
            : _program.Methods.Inherited(recipient.Sides, message, binder.Owner);
        return new(_program, type, declarations, message, hasArguments);
    }

    private BoundExpression Complete(
        Span span, Recipient recipient, Word[] parts, MethodChoice choice, BoundExpression[] values, TomType? expected)
    {
        if (choice.Choose(Array.ConvertAll(values, value => value.Type), expected) is not var (method, positions))
        {
            new MessageErrors(binder, recipient, parts).Explain(choice, values);
            return new BoundError(span);
        }

        foreach (var part in parts)
        {
            _program.Index.RecordReference(part.Span, method);
        }

        // With a broken argument or context any overload fits, so the result is certain only if there is no other.
        bool isGuess = choice.Fitting.Count > 1
            && (expected == TomType.Error || Array.Exists(values, value => value.Type == TomType.Error));
        var result = isGuess ? TomType.Error : choice.ResultOf(method, expected);
        var arguments = Array.ConvertAll(
            method.Parameters, parameter => parameter.Default is { } value ? value with { Span = span } : null!);
        for (int i = 0; i < values.Length; i++)
        {
            arguments[positions[i]] = Binder.Coerce(values[i], choice.ParameterType(method, positions[i]));
        }

        _program.SentSelectors.Add(method.Selector);
        if (recipient.Value.Type == TomType.Any)
        {
            _program.SelectorsSentToAny.Add(method.Selector);
        }

        var target = recipient.IsSuper ? FindInherited(recipient, method, parts[0].Span) : method;
        var send = new BoundSend(span, result, recipient.Value, target, arguments, recipient.IsSuper);
        if (recipient.Value is BoundSelf or BoundIsa)
        {
            binder.Bound.OwnSends.Add(send);
        }

        return send;
    }

    private MethodSymbol FindInherited(Recipient recipient, MethodSymbol declared, Span span)
    {
        var implementations = _program.Classes.Hierarchy.Implementations(recipient.Sides, declared.Selector);
        if (implementations.Count != 1)
        {
            var able = recipient.Sides.Where(side => _program.Classes.Hierarchy.Implementations([side], declared.Selector).Count == 1);
            binder.Diagnostics.NoSingleSuperMethod(span, declared.Selector.Name, implementations, recipient.Value.Span, able);
        }

        return implementations.FirstOrDefault(declared);
    }
}
