using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>A table whose keys are objects. nil cannot be sent <c>hash</c>, so it is never a key.</summary>
internal abstract class ObjectTable : OrderedTable
{
    public TomObject? At(TomObject? key) => key is null ? null : Get(HashOf(key), key);

    public void Remove(TomObject? key)
    {
        if (key is not null)
        {
            Delete(HashOf(key), key);
        }
    }
}

internal sealed class ObjectDictionary : ObjectTable
{
    public void Set(TomObject? value, TomObject? key) =>
        Put(HashOf(Arguments.Required<TomObject>(key, "a key")), key, value, replaces: true);

    public override void WriteTo(Printer printer) => WriteItems(printer, "{"u8, "}"u8, withKeys: true);
}

internal sealed class TomSet : ObjectTable
{
    public void Add(TomObject? member) => Put(HashOf(Arguments.Required<TomObject>(member, "an object")), member, member, replaces: false);

    public override TomObject? Member(TomObject? wanted) => At(wanted);
}

internal sealed class IntDictionary : OrderedTable
{
    [Effects(Effect.Reads)]
    public TomObject? At(int key) => Get(key, null);

    [Effects(Effect.Writes)]
    public void Set(TomObject? value, int key) => Put(key, null, value, replaces: true);

    [Effects(Effect.Writes)]
    public void Remove(int key) => Delete(key, null);

    public override TomObject KeyBefore(int cursor) => Runtime.Classes.Number(RuntimeType.Int, new(HashBefore(cursor)));

    public override void WriteTo(Printer printer) => WriteItems(printer, "{"u8, "}"u8, withKeys: true);
}
