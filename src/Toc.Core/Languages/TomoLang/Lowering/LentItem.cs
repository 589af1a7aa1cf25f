using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library.Collections;

namespace Toc.Core.Languages.TomoLang.Lowering;

/// <summary>
/// The item that a pass of <c>for &amp;x in list</c> is at. Copying the list freezes it, and the next write moves it to a new array,
/// so <c>x</c> is not one fixed pointer: each mention finds the item afresh.
/// </summary>
/// <param name="list">The pointer to the list.</param>
/// <param name="index">Counts from 0.</param>
internal sealed class LentItem(FunctionLowerer function, ListType type, Value list, Value index) : LowererPart(function)
{
    public Value Pointer()
    {
        Function.Mutations++;
        return Values.Host(typeof(Lists), nameof(Lists.PointerToItem), [Layout.Of(type.Item)], Values.FullPointer(list), index);
    }

    /// <summary>Whether the item can be reached through a value of a type.</summary>
    public bool IsWithin(TomoType other) => other.WithoutPointers.HoldsInline(type.Equals);

    /// <summary>Lists and tables in a list are taken to be frozen, and a write through the pointer may have thawed this one's.</summary>
    public void Freeze()
    {
        if (Layout.HoldsCollection(type.Item))
        {
            var items = Places.TargetOf(list, type).Load();
            Builder.If(
                Builder.Binary(Op.Less, index, Values.Host(typeof(Lists), nameof(Lists.Count), items)),
                () => Values.Share(type.Item, Values.Host(typeof(Lists), nameof(Lists.ItemAt), [Layout.Of(type.Item)], items, index)),
                label: "for.freeze");
        }
    }
}
