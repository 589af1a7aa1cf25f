using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding.Diagnostics;

/// <summary>Finds the most helpful reason why no method takes a message.</summary>
internal sealed class MessageErrors(Binder binder, Recipient recipient, Word[] parts)
{
    private const int MostOffered = 3;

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
            var methods = named.DistinctBy(method => method.Selector);
            Fix?[] fixes = hasArguments && _diagnostics.WantsAdvice ? [.. Respellings(methods, parts[1..]).Take(MostOffered)] : [];
            _diagnostics.PartsDoNotFit(span.To(parts[^1].Span), _name, hasArguments, methods, fixes);
        }
        else
        {
            _diagnostics.UnknownMethod(
                span,
                recipient.IsSuper ? $"What {_receiver} inherits" : _receiver.ToString()!,
                _name,
                _diagnostics.WantsAdvice ? Advise(first) : "");
        }
    }

    /// <summary>For each method that would take the message if some of its later parts were spelt otherwise, those changes.</summary>
    private IEnumerable<Fix> Respellings(IEnumerable<MethodSymbol> methods, Word[] later) =>
        (from method in methods
         let meant = later.Select((part, i) => method.Parts.Contains(part.Text) ? part.Text
             : Spelling.Closest(part.Text, method.Parts)
                 ?? (method.Parts.Length == parts.Length ? method.Parts[i + 1] : part.Text)).ToArray()
         where new MethodChoice(binder.Program, _receiver, [method], [parts[0].Text, .. meant], hasArguments: true).Fitting.Count > 0
         select Fix.Of(
             $"Change to '{parts[0].Text} {string.Join(' ', meant)}'",
             [.. later.Zip(meant).Where(pair => pair.First.Text != pair.Second && IsWritten(pair.First))
                 .Select(pair => ((Span?)pair.First.Span, pair.Second))]))
        .OfType<Fix>().DistinctBy(fix => fix.Title);

    /// <summary>Indexing stands for parts that nobody wrote.</summary>
    private static bool IsWritten(Word part) => part.Span.Text == part.Text;

    private Advice Advise(string first)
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

        var known = _methods.Visible(recipient.Sides, binder.Owner).Select(method => method.Name);
        var elsewhere = _methods.Visible(classes.EverySide, binder.Owner).FirstOrDefault(
            method => method.Name == first && (_receiver is not Side side || classes.Hierarchy.Inherits(method.Owner, side)));
        return elsewhere is null || recipient.IsSuper
            ? _diagnostics.DidYouMean(parts[0].Span, first, known)
            : new(
                $" {elsewhere.Owner} does; if this is one, cast it: {elsewhere.Owner} (...).",
                recipient.Value.Span.End <= parts[0].Span.Start ? Fix.Wrap($"{elsewhere.Owner} (", recipient.Value.Span, ")") : null);
    }
}
