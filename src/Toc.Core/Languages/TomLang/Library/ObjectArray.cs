using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>Wrapping the reference spares each store into an array the CLR's covariance check.</summary>
internal readonly record struct ObjectElement(TomObject? Object);

internal sealed class ObjectArray() : TomArray<ObjectElement>([])
{
    protected override RuntimeType ElementType => RuntimeType.Any;

    public static ObjectArray Of(NativeClass native, IEnumerable<TomObject> elements)
    {
        var array = new ObjectArray { Tag = Runtime.Classes.TagOf(native) };
        foreach (var element in elements)
        {
            array.Add(new(element));
        }

        return array;
    }

    public override void AddObject(TomObject? value) => Add(new(value));

    public override void SetObject(TomObject? value, int index) => Set(new(value), index, Site.LastCall);

    public override void Sort()
    {
        var callbacks = Runtime.Callbacks;
        SortStably((left, right) => callbacks.Compare(left.Object, right.Object));
    }

    protected override TomObject? BoxAt(int index, Site site) => At(index, site).Object;

    protected override ObjectElement Unbox(TomObject? value) => new(value);

    protected override void AddPlain(PlainValue value) => Add(new((TomObject?)value.Reference));
}
