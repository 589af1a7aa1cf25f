using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>
/// The base of arrays, dictionaries and sets. Any callback may change a collection, so everything that walks one does so by a
/// cursor that is checked at each step.
/// </summary>
internal abstract class TomCollection : NumberedObject
{
    [Effects(Effect.Reads, Touches = Region.Lengths, Means = Meaning.Length)]
    public int Length { [MethodImpl(MethodImplOptions.AggressiveInlining)] get; protected set; }

    /// <summary>Gives the first element at or after a cursor, which starts at zero, and moves the cursor past it.</summary>
    public abstract bool TryNext(ref int cursor, out TomObject? element);

    /// <summary>The key of the element that <see cref="TryNext"/> has just given.</summary>
    public virtual TomObject? KeyBefore(int cursor) => null;

    public TomObject Enumerator() => Enumerate(yieldsKeys: false);

    public TomObject KeyEnumerator() => Enumerate(yieldsKeys: true);

    public virtual TomObject? Member(TomObject? wanted)
    {
        var callbacks = Runtime.Callbacks;
        for (int cursor = 0; TryNext(ref cursor, out var element);)
        {
            if (callbacks.Equal(element, wanted))
            {
                return element;
            }
        }

        return null;
    }

    /// <summary>Elements that are added meanwhile are not reached, so that it always ends.</summary>
    public void MakeElementsPerform(TomSelector? selector)
    {
        for (int cursor = 0, left = Length; left > 0 && TryNext(ref cursor, out var element); left--)
        {
            Messaging.PerformWithArray(element, selector, null, RuntimeType.Void);
        }
    }

    public override void WriteTo(Printer printer) => WriteItems(printer, "("u8, ")"u8, withKeys: false);

    protected void WriteItems(Printer printer, ReadOnlySpan<byte> opening, ReadOnlySpan<byte> closing, bool withKeys)
    {
        printer.Bytes(opening);
        for (int cursor = 0, length = Length, written = 0; written < length && TryNext(ref cursor, out var element); written++)
        {
            var key = withKeys ? KeyBefore(cursor) : null;
            printer.Bytes(written == 0 ? [] : " "u8);
            if (withKeys)
            {
                printer.Object(key);
                printer.Bytes("="u8);
            }

            printer.Object(element);
        }

        printer.Bytes(closing);
    }

    private CollectionEnumerator Enumerate(bool yieldsKeys) =>
        new(this, yieldsKeys) { Tag = Runtime.Classes.TagOf(NativeClass.CollectionEnumerator) };
}

internal sealed class CollectionEnumerator(TomCollection? collection, bool yieldsKeys) : TomObject
{
    // Null once the end has been reached.
    private TomCollection? _collection = collection;
    private int _cursor;

    [Effects(Effect.Reads)]
    public TomObject? Current { get; private set; }

    [Effects(Effect.Writes)]
    public bool Advance()
    {
        if (_collection is null || !_collection.TryNext(ref _cursor, out var element))
        {
            _collection = null;
            return false;
        }

        Current = yieldsKeys ? _collection.KeyBefore(_cursor) : element;
        return true;
    }
}
