using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>Finds the declarations that a receiver's static type offers to a sender.</summary>
internal sealed class MethodLookup(ClassTable classes)
{
    private ILookup<string, MethodSymbol>? _everyMethod;

    private IEnumerable<Side> EverySide => classes.AllClasses.SelectMany(@class => new[] { @class.ClassSide, @class.InstanceSide });

    /// <summary>The sides whose methods a receiver of this type may be sent.</summary>
    public IEnumerable<Side> SidesOf(TomType receiver) =>
        receiver is Side side ? classes.Ancestors(side) : receiver == TomType.Any ? EverySide : [];

    /// <summary>The declarations that start with a name part, hidden and overridden ones included.</summary>
    public IEnumerable<MethodSymbol> Named(IEnumerable<Side> sides, string firstPart) =>
        sides.SelectMany(side => classes[side].MethodsNamed(firstPart));

    /// <summary>What an <c>Any</c> may be sent: the declarations of both sides of every class.</summary>
    public List<MethodSymbol> Anywhere(string firstPart, Side sender)
    {
        _everyMethod ??= EverySide.SelectMany(side => classes[side].AllMethods).ToLookup(method => method.Name);
        return [.. _everyMethod[firstPart].Where(method => IsVisible(method, sender))];
    }

    /// <summary>The most derived declaration of each selector that starts with a name part.</summary>
    public List<MethodSymbol> Inherited(IEnumerable<Side> sides, string firstPart, Side sender) =>
        MostDerived([.. Named(sides, firstPart).Where(method => IsVisible(method, sender))]);

    /// <summary>All that a receiver understands, for completion.</summary>
    public IEnumerable<MethodSymbol> Understood(TomType receiver, Side sender) => Understood(SidesOf(receiver), sender);

    public IEnumerable<MethodSymbol> Understood(IEnumerable<Side> sides, Side sender) =>
        MostDerived([.. sides.SelectMany(side => classes[side].AllMethods).Where(method => IsVisible(method, sender))])
            .DistinctBy(method => method.Selector);

    private List<MethodSymbol> MostDerived(List<MethodSymbol> methods) => methods.Count < 2
        ? methods
        : [.. methods.GroupBy(method => method.Selector)
            .Select(declarations => declarations.Reverse().DistinctBy(method => method.Owner).ToList())
            .SelectMany(latest => classes.MostDerived(latest, method => method.Owner))];

    private bool IsVisible(MethodSymbol method, Side sender)
    {
        var owner = method.Owner;
        if (method.Qualifiers.HasFlag(Qualifiers.Private))
        {
            return owner.Class == sender.Class;
        }

        return !method.Qualifiers.HasFlag(Qualifiers.Protected)
            || classes.Ancestors(sender).Concat(classes.Ancestors(sender.Other)).Any(side => side.Class == owner.Class);
    }
}
