namespace Toc.Sandbox.Pool;

/// <summary>
/// A bounded queue in which senders take turns: everyone's first item comes before anyone's second. When it is full, the item
/// furthest back is dropped, so one sender's flood costs only that sender.
/// </summary>
internal sealed class FairQueue<T>(int capacity)
    where T : class
{
    private readonly List<(T Item, string Sender, long Turn)> _entries = [];
    private long _currentTurn;

    public int Count => _entries.Count;

    public T this[int index] => _entries[index].Item;

    /// <returns>The item that had to go, which may be the new one; null if there was room.</returns>
    public T? Add(string sender, T item)
    {
        int previous = _entries.FindLastIndex(entry => entry.Sender == sender);
        long turn = 1 + Math.Max(_currentTurn, previous < 0 ? 0 : _entries[previous].Turn);
        _entries.Insert(_entries.FindLastIndex(entry => entry.Turn <= turn) + 1, (item, sender, turn));
        if (Count <= capacity)
        {
            return null;
        }

        var dropped = _entries[^1].Item;
        _entries.RemoveAt(Count - 1);
        return dropped;
    }

    /// <summary>Takes out an item that is being served. Those before it, which could not be, keep their places.</summary>
    public void ServeAt(int index)
    {
        _currentTurn = Math.Max(_currentTurn, _entries[0].Turn);
        _entries.RemoveAt(index);
    }

    public List<T> RemoveAll(Func<T, bool> condition)
    {
        List<T> removed = [.. _entries.Select(entry => entry.Item).Where(condition)];
        _entries.RemoveAll(entry => removed.Contains(entry.Item));
        return removed;
    }
}
