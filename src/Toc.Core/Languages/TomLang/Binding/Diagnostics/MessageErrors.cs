using Toc.Core.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding.Diagnostics;

/// <summary>Finds the most helpful reason why no method takes a message.</summary>
internal sealed class MessageErrors(Binder binder, Recipient recipient, Word[] parts)
{
    private readonly MethodLookup _methods = binder.Program.Methods;
    private readonly DiagnosticBag _diagnostics = binder.Diagnostics;
    private readonly TomType _receiver = recipient.Value.Type;
    private readonly string _name = string.Join(' ', parts.Select(part => part.Text));

    public void Explain(MethodChoice choice, BoundExpression[] arguments)
    {
        var classes = binder.Program.Classes;
        if (_receiver == TomType.Error || classes.Ancestors(recipient.Sides).Select(side => classes[side])
            .Any(members => members.IsIncomplete || members.BrokenMethods.Contains(parts[0].Text)))
        {
            return;
        }

        if (choice.Fitting is [var (method, positions)])
        {
            for (int i = 0; i < arguments.Length; i++)
            {
                binder.Convert(arguments[i], choice.ParameterType(method, positions[i]), arguments[i].Span);
            }
        }
        else if (choice.Fitting.Count > 0)
        {
            _diagnostics.NoOverloadFits(
                parts[0].Span, _name, arguments.Select(value => value.Type), choice.Fitting.Select(fitting => fitting.Method));
        }
        else
        {
            ExplainName(arguments.Length > 0);
        }
    }

    private void ExplainName(bool hasArguments)
    {
        var (first, span) = parts[0];
        List<MethodSymbol> named = [.. _methods.Named(recipient.Sides, first)];
        var unrestricted = new MethodChoice(binder.Program, _receiver, named, Array.ConvertAll(parts, part => part.Text), hasArguments);
        if (unrestricted.Fitting is [var hidden, ..] && !hidden.Method.IsPublic)
        {
            _diagnostics.MethodOutOfReach(span, hidden.Method);
        }
        else if (named.Count > 0)
        {
            _diagnostics.PartsDoNotFit(span.To(parts[^1].Span), _name, hasArguments, named.DistinctBy(method => method.Selector));
        }
        else
        {
            _diagnostics.UnknownMethod(
                span,
                recipient.IsSuper ? $"What {_receiver} inherits" : _receiver.ToString()!,
                _name,
                _diagnostics.WantsAdvice ? Advice(first) : "");
        }
    }

    private string Advice(string first)
    {
        var classes = binder.Program.Classes;
        if (_receiver is Side side && _methods.Named([side.Other], first).Any())
        {
            return side.IsClassSide ? " It is an instance method: send it to an instance." : " It is a class method: send it to the class.";
        }

        if (_receiver is Side { IsClassSide: true } && first is "alloc" or "new")
        {
            return " Only a class that inherits from State has instances.";
        }

        string spelling = Spelling.DidYouMean(first, _methods.Visible(recipient.Sides, binder.Owner).Select(method => method.Name));
        var elsewhere = _methods.Visible(classes.EverySide, binder.Owner).FirstOrDefault(
            method => method.Name == first && (_receiver is not Side side || classes.Hierarchy.Inherits(method.Owner, side)));
        return elsewhere is null || recipient.IsSuper
            ? spelling
            : $" {elsewhere.Owner} does; if this is one, cast it: {elsewhere.Owner} (...).";
    }
}
