using CsCheck;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Shapes;
using Toc.Core.Runtime;

namespace Toc.Core.Tests.Languages.TomoLang.Library;

/// <summary>Random histories against plain models. Every copy taken along the way must still be what it was at the end.</summary>
public class CollectionTests
{
    private const Site Here = Site.LastCall;

    private static readonly Shape Number = ScalarShapes.Named("Int");

    private static readonly Gen<(int Step, int A, int B)[]> Histories =
        Gen.Select(Gen.Int[0, 11], Gen.Int[0, 40], Gen.Int[0, 40]).Array[60];

    [Fact]
    public void A_list_is_a_value() => Histories.Holds(
        history =>
        {
            var place = Pointers.New(TomoList.Empty);
            List<long> model = [];
            List<(TomoList List, long[] Items)> copies = [(TomoList.Empty, [])];
            foreach (var (step, a, b) in history)
            {
                var (other, otherItems) = copies[b % copies.Count];
                var list = Pointers.Load<TomoList>(place);
                var index = a % (model.Count + 1);
                switch (step)
                {
                    case 0 or 1 or 2:
                        ListChanging.Insert<TomoInt>(place, b, step == 0 ? index + 1 : 0, Here);
                        model.Insert(step == 0 ? index : model.Count, b);
                        break;
                    case 3 when model.Count < 100:
                        ListChanging.InsertAll(place, other, index + 1, Here);
                        model.InsertRange(index, otherItems);
                        break;
                    case 4 when index < model.Count:
                        Lists.Writable(place).At<TomoInt>(index) = b;
                        model[index] = b;
                        break;
                    case 5 or 6 when index < model.Count:
                        index = step == 5 ? 0 : index;
                        Assert.Equal(model[index], ListChanging.Pop<TomoInt>(place, index + 1).Value.Word);
                        model.RemoveAt(index);
                        break;
                    case 7:
                        copies.Add((list.Freeze(), [.. model]));
                        break;
                    case 8:
                        copies.Add((ListReading.To(list, index), [.. model[..index]]));
                        break;
                    case 9 when model.Count < 100:
                        copies.Add((Lists.Concat(list, other), [.. model, .. otherItems]));
                        break;
                    case 10:
                        copies.Add((Lists.Concat(other, TomoList.Of(new TomoInt[] { a })), [.. otherItems, a]));
                        break;
                    case 11:
                        Pointers.Store(place, other);
                        model = [.. otherItems];
                        break;
                }

                Assert.Equal(model, Words(Pointers.Load<TomoList>(place)));
            }

            Assert.All(copies, copy => Assert.Equal(copy.Items, Words(copy.List)));
        },
        times: 500);

    [Fact]
    public void A_table_is_a_value_whose_last_entry_fills_a_gap() => Histories.Holds(
        history =>
        {
            var place = Pointers.New(TomoTable.Empty);
            List<(long Key, long Value)> model = [];
            List<(TomoList Keys, TomoList Values, (long, long)[] Entries)> copies = [];
            foreach (var (step, key, value) in history)
            {
                var table = Pointers.Load<TomoTable>(place);
                var index = model.FindIndex(entry => entry.Key == key);
                var found = TableFunctions.Get<TomoInt, TomoInt>(table, key, Number);
                Assert.Equal(index < 0 ? null : model[index].Value, found.HasValue ? found.Value.Word : (long?)null);
                if (step < 7)
                {
                    TableFunctions.Set<TomoInt, TomoInt>(place, key, value, Number);
                    model = index < 0 ? [.. model, (key, value)] : [.. model[..index], (key, value), .. model[(index + 1)..]];
                }
                else if (step < 11)
                {
                    TableFunctions.Remove<TomoInt>(place, key, Number);
                    model = index < 0 ? model : [.. model.Select((entry, i) => i == index ? model[^1] : entry).SkipLast(1)];
                }
                else
                {
                    copies.Add((TableFunctions.Keys(table), TableFunctions.Values(table), [.. model]));
                }
            }

            Assert.All(copies, copy => Assert.Equal(copy.Entries, Words(copy.Keys).Zip(Words(copy.Values))));
        },
        times: 500);

    [Fact]
    public void Only_the_first_write_after_a_copy_copies()
    {
        var place = Pointers.New(TomoList.Of(new TomoInt[] { 1, 2, 3 }));
        var original = Pointers.Load<TomoList>(place);
        Lists.Writable(place).At<TomoInt>(0) = 10;
        var copy = Pointers.Load<TomoList>(place);
        Lists.Writable(place).At<TomoInt>(1) = 20;

        Assert.NotSame(original, copy);
        Assert.Same(copy, Pointers.Load<TomoList>(place));
    }

    [Fact]
    public void Sorting_is_stable() => Gen.Long[0, 999].Array[0, 70].Holds(
        items =>
        {
            Delegate compare = ByLastDigit;
            var by = Optionals.Some(new Closure(null, compare.Method.MethodHandle.GetFunctionPointer()));
            var sorted = ListOrdering.Sorted(TomoList.Of(Array.ConvertAll(items, item => new TomoInt(item))), by, Number);
            Assert.Equal(items.OrderBy(item => item % 10), Words(sorted));
        },
        times: 300);

    [Fact]
    public void A_heap_gives_its_items_in_order() => Gen.Select(Gen.Long[0, 50].Array[0, 30], Gen.Long[0, 50].Array[0, 30]).Holds(
        parts =>
        {
            var heap = Pointers.New(TomoList.Of(Array.ConvertAll(parts.Item1, item => new TomoInt(item))));
            ListOrdering.Heapify<TomoInt>(heap, default, Number);
            Array.ForEach(parts.Item2, item => ListOrdering.HeapPush<TomoInt>(heap, item, default, Number));

            Assert.All(parts.Item1.Concat(parts.Item2).Order(), item =>
                Assert.Equal(item, ListOrdering.HeapPop<TomoInt>(heap, default, Number).Value.Word));
            Assert.False(ListOrdering.HeapPop<TomoInt>(heap, default, Number).HasValue);
        },
        times: 300);

    private static int ByLastDigit(object? state, Pointer a, Pointer b) =>
        (int)((Pointers.Load<TomoInt>(a).Word % 10) - (Pointers.Load<TomoInt>(b).Word % 10));

    private static long[] Words(TomoList list) => Array.ConvertAll(list.Span<TomoInt>().ToArray(), item => item.Word);
}
