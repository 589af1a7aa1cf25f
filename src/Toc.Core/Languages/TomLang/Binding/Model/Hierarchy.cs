using System.Collections.Immutable;
using Toc.Core.Languages.TomLang.Library;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding.Model;

/// <summary>What each side inherits. An answer is built from those of the direct superclasses, so depth costs nothing.</summary>
internal sealed class Hierarchy(ClassTable classes)
{
    private readonly Dictionary<Side, Lineage> _lineages = [];
    private readonly Dictionary<Side, ImmutableDictionary<string, Symbol[]>> _offers = [];
    private readonly List<Side> _incomplete = [.. classes.EverySide.Where(side => classes[side].IsIncomplete)];

    public Lineage LineageOf(Side side)
    {
        if (!_lineages.TryGetValue(side, out var lineage))
        {
            var supers = classes.SupersOf(side).ConvertAll(LineageOf);
            _lineages[side] = lineage = new(_lineages.Count, supers);
        }

        return lineage;
    }

    public bool Inherits(Side heir, Side ancestor) => heir == ancestor || LineageOf(heir).Includes(LineageOf(ancestor));

    public bool IsIncomplete(Side side) => _incomplete.Exists(ancestor => Inherits(side, ancestor));

    /// <summary>
    /// The variables, constants and methods with a key that some sides have or inherit, less some that are overridden for every
    /// sender. Ask only once all members are declared.
    /// </summary>
    public IEnumerable<Symbol> Members(IEnumerable<Side> sides, string key) =>
        sides.SelectMany(side => OffersOf(side).GetValueOrDefault(key, [])).Distinct();

    /// <summary>Drops each item whose side is a proper ancestor of another's.</summary>
    public List<T> MostDerived<T>(List<T> items, Func<T, Side> sideOf)
    {
        if (items.Count < 2)
        {
            return items;
        }

        // In this order nothing that is kept can be dropped later.
        List<T> kept = [];
        foreach (var item in items.OrderByDescending(item => LineageOf(sideOf(item)).Count))
        {
            if (!kept.Exists(other => sideOf(other) != sideOf(item) && Inherits(sideOf(other), sideOf(item))))
            {
                kept.Add(item);
            }
        }

        return kept;
    }

    /// <summary>The dispatch rule: one implementation is the answer, none is a miss, and several are a conflict.</summary>
    public List<MethodSymbol> Implementations(IEnumerable<Side> sides, Selector selector) => MostDerived(
        [.. Members(sides, MethodSymbol.KeyOf(selector.Parts)).OfType<MethodSymbol>().Where(method => method.Implements(selector))],
        method => method.Owner);

    private static bool Overrides(Symbol own, Symbol inherited) => (own, inherited) switch
    {
        (MethodSymbol method, MethodSymbol other) => method.Implements(other.Selector) && method.IsPublic,
        (MethodSymbol, _) or (_, MethodSymbol) => false,
        _ => own is not FieldSymbol field || !field.Qualifiers.HasFlag(Qualifiers.Private),
    };

    /// <summary>A side's table shares all that it can with the largest of those it inherits.</summary>
    private ImmutableDictionary<string, Symbol[]> OffersOf(Side side)
    {
        if (_offers.TryGetValue(side, out var known))
        {
            return known;
        }

        var inherited = classes.SupersOf(side).ConvertAll(OffersOf);
        var largest = inherited.MaxBy(offers => offers.Count) ?? [];
        var own = classes[side].Names.Values.Concat(classes[side].AllMethods)
            .SelectMany(member => member.Keys, (member, key) => new { member, key }).ToLookup(entry => entry.key, entry => entry.member);
        var changed = inherited.Where(offers => offers != largest).SelectMany(offers => offers.Keys).Union(own.Select(group => group.Key));
        return _offers[side] = changed.Aggregate(largest, (offers, name) => offers.SetItem(name, Merge(name)));

        Symbol[] Merge(string name) =>
        [
            .. own[name],
            .. inherited.SelectMany(offers => offers.GetValueOrDefault(name, [])).Distinct()
                .Where(member => !own[name].Any(mine => Overrides(mine, member))),
        ];
    }
}
