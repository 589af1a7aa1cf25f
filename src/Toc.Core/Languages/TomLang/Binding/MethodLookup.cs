using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>Finds the declarations that a receiver's static type offers to a sender.</summary>
internal sealed class MethodLookup(ClassTable classes)
{
    private ILookup<string, MethodSymbol>? _everyMethod;

    /// <summary>The sides whose own and inherited methods a receiver of this type may be sent.</summary>
    public IEnumerable<Side> SidesOf(TomType receiver) => receiver is Side side ? [side] : receiver == TomType.Any ? classes.EverySide : [];

    /// <summary>The declarations that start with a name part, hidden and overridden ones included.</summary>
    public IEnumerable<MethodSymbol> Named(IEnumerable<Side> sides, string firstPart) =>
        classes.Ancestors(sides).SelectMany(side => classes[side].MethodsNamed(firstPart));

    /// <summary>What an <c>Any</c> may be sent: the declarations of both sides of every class.</summary>
    public List<MethodSymbol> Anywhere(string firstPart, Side sender)
    {
        _everyMethod ??= classes.EverySide.SelectMany(side => classes[side].AllMethods).ToLookup(method => method.Name);
        return [.. _everyMethod[firstPart].Where(method => IsVisible(method, sender))];
    }

    /// <summary>The most derived declaration of each selector that starts with a name part.</summary>
    public List<MethodSymbol> Inherited(IEnumerable<Side> sides, string firstPart, Side sender) =>
        MostDerived([.. classes.Hierarchy.Members(sides, firstPart).OfType<MethodSymbol>().Where(method => IsVisible(method, sender))]);

    /// <summary>All that a receiver understands, for completion.</summary>
    public IEnumerable<MethodSymbol> Understood(TomType receiver, Side sender) => Understood(SidesOf(receiver), sender);

    public IEnumerable<MethodSymbol> Understood(IEnumerable<Side> sides, Side sender) =>
        MostDerived([.. Visible(sides, sender)]).DistinctBy(method => method.Selector);

    /// <summary>Overridden ones included.</summary>
    public IEnumerable<MethodSymbol> Visible(IEnumerable<Side> sides, Side sender) =>
        classes.Ancestors(sides).SelectMany(side => classes[side].AllMethods).Where(method => IsVisible(method, sender));

    private List<MethodSymbol> MostDerived(List<MethodSymbol> methods) => methods.Count < 2
        ? methods
        : [.. methods.GroupBy(method => method.Selector)
            .Select(declarations => declarations.Reverse().DistinctBy(method => method.Owner).ToList())
            .SelectMany(latest => classes.Hierarchy.MostDerived(latest, method => method.Owner))];

    private bool IsVisible(MethodSymbol method, Side sender)
    {
        var owner = method.Owner;
        if (method.Qualifiers.HasFlag(Qualifiers.Private))
        {
            return owner.Class == sender.Class;
        }

        return method.IsPublic || InheritsFromOwner(sender) || InheritsFromOwner(sender.Other);

        bool InheritsFromOwner(Side side) => classes.Hierarchy.Inherits(side, owner) || classes.Hierarchy.Inherits(side, owner.Other);
    }
}
