using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

/// <summary>Only through a list or table can a value nest without bound, so these two shapes check the stack.</summary>
internal sealed class ListShape(string name, Shape item) : Shape(name)
{
    public Shape Item { get; } = item;

    public override Type ClrType => typeof(TomoList);

    public override bool Equal(ref byte a, ref byte b)
    {
        RunContext.CheckStack();
        var (left, right) = (As<TomoList>(ref a), As<TomoList>(ref b));
        var equal = left.Count == right.Count;
        for (var i = 0; equal && i < left.Count; i++)
        {
            equal = Item.Equal(ref left.At(i, Item), ref right.At(i, Item));
        }

        return equal;
    }

    public override int Compare(ref byte a, ref byte b)
    {
        RunContext.CheckStack();
        var (left, right) = (As<TomoList>(ref a), As<TomoList>(ref b));
        for (var i = 0; i < left.Count && i < right.Count; i++)
        {
            if (Item.Compare(ref left.At(i, Item), ref right.At(i, Item)) is not 0 and var order)
            {
                return order;
            }
        }

        return left.Count.CompareTo(right.Count);
    }

    public override int Hash(ref byte value)
    {
        RunContext.CheckStack();
        var list = As<TomoList>(ref value);
        var hash = list.Count;
        for (var i = 0; i < list.Count; i++)
        {
            hash = Hashing.Combine(hash, Item.Hash(ref list.At(i, Item)));
        }

        return hash;
    }
}
