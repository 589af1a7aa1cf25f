using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>An array as its object-typed methods see it. Whether it may change is decided by its tag, through dispatch.</summary>
internal abstract class TomArray : TomCollection
{
    protected abstract RuntimeType ElementType { get; }

    public static TomObject With(TomClass self, DynamicValue elements)
    {
        var array = (TomArray)Objects.Allocate(self);
        var types = elements.Type.Elements ?? elements.Type.Leaves;
        for (int i = 0; i < types.Length; i++)
        {
            if (!types[i].ConvertsTo(array.ElementType))
            {
                string wanted = array.ElementType.IsObject ? "objects" : $"elements of type {array.ElementType}";
                throw TomCondition.Raise(ConditionKind.Type, self, $"{self} holds {wanted}, but element {i} is {types[i]}");
            }

            array.AddPlain(elements.Values[i]);
        }

        return array;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TomObject? ObjectAt(int index, Site site = Site.LastCall) =>
        this is ObjectArray objects ? objects.At(index, site).Object : BoxAt(index, site);

    /// <param name="index">Has been checked.</param>
    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TomObject? Element(int index) =>
        this is ObjectArray objects ? Unsafe.Add(ref objects.First(), (uint)index).Object : BoxAt(index, Site.LastCall);

    public abstract void SetObject(TomObject? value, int index);

    public abstract void AddObject(TomObject? value);

    public abstract void InsertObject(TomObject? value, int index);

    public abstract void RemoveAt(int index);

    public abstract void Resize(int length);

    public abstract void Reverse();

    public abstract void Sort();

    public void Empty() => Resize(0);

    public override bool TryNext(ref int cursor, out TomObject? element)
    {
        bool hasNext = cursor < Length;
        element = hasNext ? ObjectAt(cursor++) : null;
        return hasNext;
    }

    public override bool IsEqualTo(TomObject? other)
    {
        if (other is not TomArray array || array.Length != Length)
        {
            return false;
        }

        RunContext.CheckStack();
        var callbacks = Runtime.Callbacks;
        for (int mine = 0, theirs = 0; TryNext(ref mine, out var element) && array.TryNext(ref theirs, out var counterpart);)
        {
            if (!callbacks.Equal(element, counterpart))
            {
                return false;
            }
        }

        return true;
    }

    public override int Hash()
    {
        RunContext.CheckStack();
        var callbacks = Runtime.Callbacks;
        int hash = 0;
        for (int cursor = 0; TryNext(ref cursor, out var element);)
        {
            hash = Combine(hash, element is null ? 0 : callbacks.Hash(element));
        }

        return hash;
    }

    protected static int Combine(int hash, int elementHash) => (hash * 1_000_003) + elementHash + 1;

    protected abstract TomObject? BoxAt(int index, Site site);

    protected abstract void AddPlain(PlainValue value);
}

/// <summary>An array's storage. What lies beyond its length is always zero.</summary>
internal abstract class TomArray<T> : TomArray
    where T : struct
{
    private const int LeastCapacity = 4;

    private T[] _items;

    protected TomArray(T[] items) => (_items, Length) = (items, items.Length);

    public Span<T> Items => _items.AsSpan(0, Length);

    [Effects(Effect.Reads, Touches = Region.Headers, Means = Meaning.Items)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T First() => ref MemoryMarshal.GetArrayDataReference(_items);

    /// <summary>For a store at an index that is not in the array, which is allowed just after its end.</summary>
    [Effects(Effect.Any, Touches = Region.Lengths | Region.Headers)]
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void GrowTo(int index, Site site)
    {
        if (index != Length)
        {
            Arguments.OutOfRange(this, index, site);
        }

        Add(default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At(int index, Site site)
    {
        if ((uint)index >= (uint)Length)
        {
            Arguments.OutOfRange(this, index, site);
        }

        return Item(index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(T value, int index, Site site)
    {
        if ((uint)index < (uint)Length)
        {
            Item(index) = value;
        }
        else
        {
            Insert(value, index, site);
        }
    }

    [Effects(Effect.Writes)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T value)
    {
        if (Length == _items.Length)
        {
            Reserve(Length + 1L);
        }

        _items[Length++] = value;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Insert(T value, int index, Site site)
    {
        if ((uint)index > (uint)Length)
        {
            Arguments.OutOfRange(this, index, site);
        }

        Add(value);
        Items[index..^1].CopyTo(Items[(index + 1)..]);
        _items[index] = value;
    }

    public override void SetObject(TomObject? value, int index) => Set(Unbox(value), index, Site.LastCall);

    public override void AddObject(TomObject? value) => Add(Unbox(value));

    public override void InsertObject(TomObject? value, int index) => Insert(Unbox(value), index, Site.LastCall);

    public override void RemoveAt(int index)
    {
        At(index, Site.LastCall);
        Items[(index + 1)..].CopyTo(Items[index..]);
        _items[--Length] = default;
    }

    public override void Resize(int length)
    {
        Arguments.CheckSize(this, length);
        Reserve(length);
        Items[Math.Min(length, Length)..].Clear();
        Length = length;
    }

    public override void Reverse() => Items.Reverse();

    public override TomObject Duplicate()
    {
        var copy = (TomArray<T>)base.Duplicate();
        copy._items = Items.ToArray();
        return copy;
    }

    protected abstract T Unbox(TomObject? value);

    /// <param name="values">May be this array's own items.</param>
    protected void AddRange(ReadOnlySpan<T> values)
    {
        Reserve((long)Length + values.Length);
        values.CopyTo(_items.AsSpan(Length));
        Length += values.Length;
    }

    /// <summary>
    /// A merge sort of a copy. The framework's stable sort would wrap a throw out of the program's <c>compare</c> in an
    /// exception of its own, and a <c>compare</c> that changes the array must do no harm.
    /// </summary>
    protected void SortStably(Comparison<T> compare)
    {
        T[] source = Items.ToArray(), target = new T[source.Length];
        for (int width = 1; width < source.Length; width *= 2)
        {
            for (int start = 0; start < source.Length; start += 2 * width)
            {
                int middle = Math.Min(start + width, source.Length), end = Math.Min(middle + width, source.Length);
                for (int left = start, right = middle, next = start; next < end; next++)
                {
                    bool takesLeft = right == end || (left < middle && compare(source[left], source[right]) <= 0);
                    target[next] = source[takesLeft ? left++ : right++];
                }
            }

            (source, target) = (target, source);
        }

        (_items, Length) = (source, source.Length);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Reserve(long capacity)
    {
        if (capacity > Array.MaxLength)
        {
            throw Fault.MemoryLimit();
        }

        if (capacity > _items.Length)
        {
            Array.Resize(ref _items, (int)Math.Clamp(2L * _items.Length, Math.Max(capacity, LeastCapacity), Array.MaxLength));
        }
    }

    /// <param name="index">Checked against the length, which is never more than the capacity.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref T Item(int index) => ref Unsafe.Add(ref First(), (uint)index);
}
