using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>Finds the declarations that a receiver's static type offers to a sender.</summary>
internal sealed class MethodLookup(ClassTable classes)
{
    private readonly Dictionary<string, List<MethodSymbol>> _anywhere = [];
    private ILookup<string, MethodSymbol>? _everyMethod;

    /// <summary>The sides whose own and inherited methods a receiver of this type may be sent.</summary>
    public IEnumerable<Side> SidesOf(TomType receiver) => receiver is Side side ? [side] : receiver == TomType.Any ? classes.EverySide : [];

    /// <summary>The declarations that start with a name part, hidden and overridden ones included.</summary>
    public IEnumerable<MethodSymbol> Named(IEnumerable<Side> sides, string firstPart) =>
        classes.Ancestors(sides).SelectMany(side => classes[side].MethodsNamed(firstPart));

    /// <summary>What an <c>Any</c> may be sent: the declarations of both sides of every class.</summary>
    public List<MethodSymbol> Anywhere(string[] message, Side sender)
    {
        _everyMethod ??= classes.EverySide.SelectMany(side => classes[side].AllMethods)
            .SelectMany(method => method.Keys, (method, key) => new { method, key }).ToLookup(entry => entry.key, entry => entry.method);
        string key = MethodSymbol.KeyOf(message);
        var methods = _anywhere.TryGetValue(key, out var known) ? known : _anywhere[key] = Thin([.. _everyMethod[key]]);
        return methods.FindAll(method => IsVisible(method, sender));
    }

    /// <summary>The most derived declaration of each selector that could take a message.</summary>
    public List<MethodSymbol> Inherited(IEnumerable<Side> sides, string[] message, Side sender) => MostDerived(
        [.. classes.Hierarchy.Members(sides, MethodSymbol.KeyOf(message)).OfType<MethodSymbol>().Where(found => IsVisible(found, sender))]);

    /// <summary>All that a receiver understands, for completion.</summary>
    public IEnumerable<MethodSymbol> Understood(IEnumerable<Side> sides, Side sender) =>
        MostDerived([.. Visible(sides, sender)]).DistinctBy(method => method.Selector);

    /// <summary>Overridden ones included.</summary>
    public IEnumerable<MethodSymbol> Visible(IEnumerable<Side> sides, Side sender) =>
        classes.Ancestors(sides).SelectMany(side => classes[side].AllMethods).Where(method => IsVisible(method, sender));

    /// <summary>Of public methods that read alike only the first can be chosen, and a second shows that there was a choice.</summary>
    private static List<MethodSymbol> Thin(List<MethodSymbol> methods)
    {
        var spare = methods.Where(method => method.IsPublic)
            .GroupBy(method => method.Heading + string.Concat(method.Parameters.Select(parameter => parameter.Type.For(method.Owner))))
            .SelectMany(alike => alike.Order(Comparer<MethodSymbol>.Create(MethodSymbol.CompareSourceOrder)).Skip(2));
        return [.. methods.Except(spare)];
    }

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
