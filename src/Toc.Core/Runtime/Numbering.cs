namespace Toc.Core.Runtime;

/// <summary>An object that the debugger can know again, at another step or in another replay.</summary>
internal interface INumbered
{
    /// <summary>Counts from 1 in the order of making. Without the debugger it is 0.</summary>
    int Serial { get; }
}

/// <summary>Numbers the objects of a run under the debugger, and catches the one that is being watched as it is made.</summary>
internal sealed class Numbering
{
    private int _last;

    public int Awaited { get; set; }

    public INumbered? Found { get; private set; }

    public int Next(INumbered made)
    {
        if (++_last == Awaited)
        {
            Found = made;
        }

        return _last;
    }
}
