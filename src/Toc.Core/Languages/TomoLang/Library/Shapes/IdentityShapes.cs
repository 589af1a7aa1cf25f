using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

/// <summary>Pointers and functions, which are an object and a word, and are compared by identity.</summary>
internal abstract class IdentityShape(string name) : Shape(name)
{
    public override bool Equal(ref byte a, ref byte b) =>
        Identity(ref a).Object == Identity(ref b).Object && Identity(ref a).Word == Identity(ref b).Word;

    public override int Compare(ref byte a, ref byte b)
    {
        var ranks = RunContext.Current.State<Ranks>();
        return (ranks.Of(Identity(ref a).Object), Order(Identity(ref a).Word))
            .CompareTo((ranks.Of(Identity(ref b).Object), Order(Identity(ref b).Word)));
    }

    public override int Hash(ref byte value) =>
        Hashing.Combine(RuntimeHelpers.GetHashCode(Identity(ref value).Object), (int)Identity(ref value).Word);

    protected abstract (object? Object, nint Word) Identity(ref byte value);

    protected virtual long Order(nint word) => word;

    /// <summary>Objects move, so they are ordered by when they were first compared.</summary>
    private sealed class Ranks
    {
        private readonly ConditionalWeakTable<object, object> _ranks = [];
        private long _count;

        public long Of(object? owner) => owner is null ? 0 : (long)_ranks.GetValue(owner, _ => ++_count);
    }
}

/// <param name="name">Starts with the sigil.</param>
/// <param name="isBareCell">Whether the pointers are held without their offset, which is 0.</param>
internal sealed class PointerShape(string name, Shape target, bool isBareCell = false) : IdentityShape(name)
{
    public Shape Target { get; } = target;

    public override Type ClrType => isBareCell ? typeof(Cell) : typeof(Pointer);

    public Pointer Load(ref byte place) => isBareCell ? new(As<Cell>(ref place), 0) : As<Pointer>(ref place);

    public void Store(ref byte place, Pointer pointer)
    {
        if (isBareCell)
        {
            As<Cell>(ref place) = (Cell)pointer.Owner;
        }
        else
        {
            As<Pointer>(ref place) = pointer;
        }
    }

    protected override (object? Object, nint Word) Identity(ref byte value) => (Load(ref value).Owner, Load(ref value).Offset);
}

internal sealed class FunctionShape(string name) : IdentityShape(name)
{
    public override Type ClrType => typeof(Closure);

    protected override (object? Object, nint Word) Identity(ref byte value) =>
        (As<Closure>(ref value).State is var state and not FunctionState { Serial: 0 } ? state : null, As<Closure>(ref value).Code);

    /// <summary>Code lies elsewhere in every run, so it too is ordered by when it was first compared.</summary>
    protected override long Order(nint word)
    {
        var ranks = RunContext.Current.State<Dictionary<nint, int>>();
        ranks.TryAdd(word, ranks.Count);
        return ranks[word];
    }
}
