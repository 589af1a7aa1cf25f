using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Collections;

[BuiltinsOf(Builtins.List)]
internal static unsafe class ListSampling
{
    private const string Generator = "random:func(min,max:Int64 -> Int64)?=none";

    [Builtin($"random(list:[T], {Generator} -> T)", "An item picked at random; fails on an empty list.")]
    public static T RandomItem<T>(TomoList list, Optional<Closure> random, Site site)
    {
        var items = list.Span<T>();
        return items.IsEmpty ? throw EmptyList(site) : items[Draw(random, items.Length - 1, site)];
    }

    [Builtin($"shuffled(list:[T], {Generator} -> [T])", "The items in a random order.")]
    public static TomoList Shuffled(TomoList list, Optional<Closure> random, Site site)
    {
        int[] order = [.. Enumerable.Range(0, list.Freeze().Count)];
        for (var i = order.Length - 1; i >= 1; i--)
        {
            var other = Draw(random, i, site);
            (order[i], order[other]) = (order[other], order[i]);
        }

        return list.Pick(order);
    }

    [Builtin($"shuffle(list:&[T], {Generator})", "Puts the items in a random order.")]
    public static void Shuffle(Pointer place, Optional<Closure> random, Site site) =>
        Pointers.Store(place, Shuffled(Pointers.Load<TomoList>(place), random, site));

    [Builtin(
        "sample(list:[T], count:Int, weights:[Num]?=none, random:func(->Num)?=none -> [T])",
        "So many independent picks, each item as likely as its weight says; `random` must give numbers from 0 up to 1.")]
    public static TomoList Sample(TomoList list, TomoInt count, Optional<TomoList> weights, Optional<Closure> random, Site site)
    {
        if (count.Word <= 0)
        {
            return count.Word == 0 ? TomoList.Empty : throw Failures.BadArgument($"Cannot take {Failures.Brief(count)} samples.", site);
        }

        var totals = RunningTotals(list.Freeze().Count, weights, site);
        var picks = (int[])TomoList.NewArray(typeof(int[]), count.Word);
        foreach (ref var pick in picks.AsSpan())
        {
            var draw = random.HasValue
                ? ((delegate*<object?, double>)random.Value.Code)(random.Value.State)
                : Chance.Current.NextFraction();
            pick = draw is >= 0 and < 1
                ? FirstAbove(totals, draw * totals[^1])
                : throw Failures.BadArgument($"The random function gave {NumDigits.Format(draw)}, which is not from 0 up to 1.", site);
        }

        return list.Pick(picks);
    }

    private static int Draw(Optional<Closure> random, int max, Site site)
    {
        var drawn = random.HasValue
            ? ((delegate*<object?, long, long, long>)random.Value.Code)(random.Value.State, 0, max)
            : Chance.Current.NextBelow(max + 1);
        return drawn >= 0 && drawn <= max
            ? (int)drawn
            : throw Failures.BadArgument($"The random function gave {drawn}, which is not from 0 to {max}.", site);
    }

    private static double[] RunningTotals(int count, Optional<TomoList> weights, Site site)
    {
        var totals = count > 0 ? new double[count] : throw EmptyList(site);
        if (weights.HasValue && weights.Value.Count != count)
        {
            throw Failures.BadArgument($"There are {weights.Value.Count} weights for {count} items.", site);
        }

        var total = 0.0;
        for (var i = 0; i < count; i++)
        {
            var weight = weights.HasValue ? weights.Value.At<double>(i) : 1;
            totals[i] = total += weight >= 0 ? weight : throw Failures.BadArgument($"{NumDigits.Format(weight)} cannot be a weight.", site);
        }

        return total > 0 && double.IsFinite(total)
            ? totals
            : throw Failures.BadArgument($"The weights add up to {NumDigits.Format(total)}.", site);
    }

    private static int FirstAbove(double[] totals, double threshold)
    {
        var (low, high) = (0, totals.Length - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = totals[middle] > threshold ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    private static FaultException EmptyList(Site site) => Failures.BadArgument("Cannot pick an item from an empty list.", site);
}
