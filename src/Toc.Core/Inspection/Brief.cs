using System.Text;

namespace Toc.Core.Inspection;

/// <summary>A value's short text. Writing stops when the room is used up, which also ends a cycle.</summary>
internal sealed class Brief
{
    public const int Length = 100;

    private const string Ellipsis = "…";
    private const int LeastRoomForText = 12;
    private const int LongestName = 3 * Length;

    private readonly StringBuilder _text = new();
    private int _pointers;

    /// <summary>Nothing is left out and no pointer was followed, so two values with this text are equal.</summary>
    public bool IsExact { get; private set; } = true;

    /// <summary>How many characters of a text to show here.</summary>
    public int RoomForText => Math.Max(Length - _text.Length, LeastRoomForText);

    public static Brief Of(Datum value)
    {
        var text = new Brief();
        value.Write(text);
        return text;
    }

    /// <summary>Bounds what the source spells, such as a name or a type.</summary>
    public static string Shorten(string name) =>
        name.Length <= LongestName ? name : name[..(char.IsLowSurrogate(name[LongestName]) ? LongestName - 1 : LongestName)] + Ellipsis;

    public Brief Add(string text)
    {
        _text.Append(text);
        return this;
    }

    /// <summary>Marks the place of what is left out.</summary>
    public Brief Cut() => AddInexact(Ellipsis);

    /// <summary>Adds what another value might be written as too.</summary>
    public Brief AddInexact(string text)
    {
        IsExact = false;
        return Add(text);
    }

    public void AddIfRoom(Datum value)
    {
        if (_text.Length < Length)
        {
            value.Write(this);
        }
        else
        {
            Cut();
        }
    }

    /// <summary>Adds the start of a string of bytes as a literal of C.</summary>
    public void AddQuoted(ReadOnlySpan<byte> bytes)
    {
        // A character of UTF-8 has at most three bytes after its first.
        int shown = Math.Min(bytes.Length, RoomForText);
        for (int least = shown - 3; shown > least && shown < bytes.Length && (bytes[shown] & 0xC0) == 0x80;)
        {
            shown--;
        }

        Add(CLiterals.Quote(bytes[..shown], '"'));
        if (shown < bytes.Length)
        {
            Cut();
        }
    }

    /// <summary>Writes what a pointer leads to. Beyond a second pointer, members are left out.</summary>
    public void Follow(Datum target)
    {
        (IsExact, _pointers) = (false, _pointers + 1);
        target.Write(this);
        _pointers--;
    }

    /// <param name="afterLabel">What stands between a field's name or an entry's key and its value; null to leave those out.</param>
    public Brief AddMembers(Datum whole, string? afterLabel = null, string separator = ", ")
    {
        string before = "";
        foreach (long position in whole.Positions)
        {
            Add(before);
            if (_text.Length >= Length || _pointers > 1)
            {
                return Cut();
            }

            if (afterLabel is not null)
            {
                AddLabel(whole, position);
                Add(afterLabel);
            }

            whole.MemberAt(position).Write(this);
            before = separator;
        }

        return this;
    }

    public override string ToString() => Shorten(_text.ToString());

    private void AddLabel(Datum whole, long position)
    {
        if (whole.Kind == ObjectKind.Table)
        {
            whole.KeyAt(position).Write(this);
        }
        else
        {
            Add(whole.NameAt(position));
        }
    }
}
