using System.Runtime.CompilerServices;

namespace Toc.Core.Runtime;

/// <summary>An object that the debugger can know again, at another step or in another replay.</summary>
/// <remarks>A library method that makes one must not be declared to only read, or the passes might drop it from just one route.</remarks>
internal interface INumbered
{
    /// <summary>Counts from 1 in the order of making. Without the debugger it is 0.</summary>
    int Serial { get; }
}

/// <summary>Numbers the objects of a run under the debugger, and catches the one that is being watched as it is made.</summary>
internal sealed class Numbering
{
    private readonly ConditionalWeakTable<object, object> _others = [];
    private int _last;

    public int Awaited { get; set; }

    public object? Found { get; private set; }

    /// <summary>Numbers an object that has no room for its number. That is slow, so it is for rare ones.</summary>
    public void Add(object made) => _others.Add(made, Next(made));

    /// <summary>0 if it has none.</summary>
    public int SerialOf(object? value) => value is INumbered numbered
        ? numbered.Serial
        : value is not null && _others.TryGetValue(value, out object? serial) ? (int)serial : 0;

    public int Next(object made)
    {
        if (++_last == Awaited)
        {
            Found = made;
        }

        return _last;
    }
}
