using System.Numerics;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

internal class NumericArray<T>(RuntimeType elementType, T[]? items = null) : TomArray<T>(items ?? [])
    where T : struct, INumber<T>
{
    protected override RuntimeType ElementType => elementType;

    private static bool IsFloating => typeof(T) == typeof(float) || typeof(T) == typeof(double);

    public override void Sort()
    {
        // Equal integers cannot be told apart, but 0.0 and -0.0 can.
        if (IsFloating)
        {
            SortStably(static (left, right) => left.CompareTo(right));
        }
        else
        {
            Items.Sort();
        }
    }

    public override bool IsEqualTo(TomObject? other) =>
        !IsFloating && other is NumericArray<T> alike ? Items.SequenceEqual(alike.Items) : base.IsEqualTo(other);

    public override int Hash()
    {
        int hash = 0;
        foreach (var item in Items)
        {
            hash = Combine(
                hash, IsFloating ? TomNumber.HashOf(double.CreateTruncating(item)) : TomNumber.HashOf(long.CreateTruncating(item)));
        }

        return hash;
    }

    protected override TomObject BoxAt(int index, Site site)
    {
        var item = At(index, site);
        return Runtime.Classes.Number(
            elementType, IsFloating ? PlainValue.Floating(double.CreateTruncating(item)) : new(long.CreateTruncating(item)));
    }

    protected override T Unbox(TomObject? value) => FromPlain(Arguments.Required<TomNumber>(value, "a Number").CastTo(elementType));

    protected override void AddPlain(PlainValue value) => Add(FromPlain(value));

    private static T FromPlain(PlainValue value) => IsFloating ? T.CreateTruncating(value.AsDouble) : T.CreateTruncating(value.Bits);
}
