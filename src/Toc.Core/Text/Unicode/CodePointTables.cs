namespace Toc.Core.Text.Unicode;

/// <summary>Reads the sections that <c>tools/unicode-tables.cs</c> writes.</summary>
internal static class CodePointTables
{
    public static Dictionary<int, int[]> ReadMap(BinaryReader reader)
    {
        var count = reader.Read7BitEncodedInt();
        var map = new Dictionary<int, int[]>(count);
        for (var codePoint = 0; map.Count < count;)
        {
            codePoint += reader.Read7BitEncodedInt();
            var values = new int[reader.Read7BitEncodedInt()];
            for (var i = 0; i < values.Length; i++)
            {
                values[i] = reader.Read7BitEncodedInt();
            }

            map.Add(codePoint, values);
        }

        return map;
    }

    public static Dictionary<int, string> ReadNames(BinaryReader reader)
    {
        var count = reader.Read7BitEncodedInt();
        var names = new Dictionary<int, string>(count);
        var name = "";
        for (var codePoint = 0; names.Count < count;)
        {
            codePoint += reader.Read7BitEncodedInt();
            name = string.Concat(name.AsSpan(0, reader.Read7BitEncodedInt()), reader.ReadString());
            names.Add(codePoint, name);
        }

        return names;
    }
}

/// <summary>Disjoint ranges of code points.</summary>
internal sealed class CodePointRanges
{
    private readonly int[] _starts;
    private readonly Dictionary<int, int[]> _lengths;

    public CodePointRanges(BinaryReader reader)
    {
        _lengths = CodePointTables.ReadMap(reader);
        _starts = [.. _lengths.Keys];
        Array.Sort(_starts);
    }

    public bool Contains(int codePoint) => StartOfRange(codePoint) is not null;

    public int? StartOfRange(int codePoint)
    {
        var index = Array.BinarySearch(_starts, codePoint);
        if (index < 0)
        {
            index = ~index - 1;
        }

        return index >= 0 && codePoint - _starts[index] < _lengths[_starts[index]][0] ? _starts[index] : null;
    }
}
