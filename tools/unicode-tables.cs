// Builds the tables that Tomo's texts and patterns read from the Unicode Character Database (Debian: unicode-data).
// From the repository's root: dotnet run tools/unicode-tables.cs -- /usr/share/unicode
// The tables are delta- and prefix-coded rather than deflated, because a confined worker cannot load the native compression library.
#:property PublishAot=false
#:property RestorePackagesWithLockFile=false

const string Output = "src/Toc.Core/Text/Unicode/Embedded";

if (args is not [var database])
{
    Console.Error.WriteLine("Give the directory that holds UnicodeData.txt.");
    return 1;
}

var characters = Rows("UnicodeData.txt");
var specialCasing = Rows("SpecialCasing.txt").Where(row => row[4].Length == 0).ToList();

// UnicodeProperties reads the sections in this order.
using (var writer = new BinaryWriter(File.Create($"{Output}/unicode-properties.bin")))
{
    WriteMap(writer, characters.Where(row => row[3] != "0").Select(row => (Hex(row[0]), new[] { Convert.ToInt32(row[3], 10) })));
    WriteMap(writer, Column(characters.Where(row => !row[5].StartsWith('<')), 5));
    WriteMap(writer, Ranges(Rows("DerivedNormalizationProps.txt").Where(row => row[1] == "Full_Composition_Exclusion")));
    WriteMap(writer, Column(specialCasing, 3).Concat(Column(characters, 12)));
    WriteMap(writer, Column(specialCasing, 1).Concat(Column(characters, 13)));
    WriteMap(writer, Column(specialCasing, 2).Concat(Column(characters, 14)));
    WriteMap(writer, Column(Rows("CaseFolding.txt").Where(row => row[1] is "C" or "F"), 2));
    WriteMap(writer, Ranges(Rows("EastAsianWidth.txt").Where(row => row[1] is "W" or "F")));
}

using (var writer = new BinaryWriter(File.Create($"{Output}/unicode-names.bin")))
{
    WriteNames(writer, characters.Where(row => !row[1].StartsWith('<')).Select(row => (Hex(row[0]), row[1])));
    var blocks = Rows("Blocks.txt");
    WriteMap(writer, Ranges(blocks));
    WriteNames(writer, blocks.Select(row => (Hex(row[0].Split("..")[0]), row[1])));
}

string[] classes =
[
    "Alphabetic", "Uppercase", "Lowercase", "Math", "ID_Start", "ID_Continue", "XID_Start", "XID_Continue",
    "Hex_Digit", "ASCII_Hex_Digit", "Dash", "Quotation_Mark", "Ideographic", "Emoji",
];
using (var writer = new BinaryWriter(File.Create($"{Output}/unicode-classes.bin")))
{
    WriteMap(writer, Column(Rows("BidiMirroring.txt"), 1));
    List<string[]> properties = [.. Rows("DerivedCoreProperties.txt"), .. Rows("PropList.txt"), .. Rows("emoji/emoji-data.txt")];
    foreach (var name in classes)
    {
        writer.Write(name);
        WriteMap(writer, Ranges(properties.Where(row => row[1] == name)));
    }
}

return 0;

List<string[]> Rows(string file) =>
[
    .. File.ReadLines(Path.Combine(database, file))
        .Select(line => line.Split('#')[0].Split(';', StringSplitOptions.TrimEntries))
        .Where(row => row.Length > 1),
];

static int Hex(string digits) => Convert.ToInt32(digits, 16);

static IEnumerable<(int, int[])> Column(IEnumerable<string[]> rows, int column) =>
    rows.Where(row => row[column].Length > 0).Select(row => (Hex(row[0]), row[column].Split(' ').Select(Hex).ToArray()));

// A range is stored as its first code point and its length.
static IEnumerable<(int, int[])> Ranges(IEnumerable<string[]> rows) =>
    rows.Select(row => row[0].Split("..")).Select(ends => (Hex(ends[0]), new[] { Hex(ends[^1]) - Hex(ends[0]) + 1 }));

// Where a code point occurs twice, the first entry wins.
static void WriteMap(BinaryWriter writer, IEnumerable<(int CodePoint, int[] Values)> entries)
{
    var sorted = entries.DistinctBy(entry => entry.CodePoint).OrderBy(entry => entry.CodePoint).ToList();
    writer.Write7BitEncodedInt(sorted.Count);
    var previous = 0;
    foreach (var (codePoint, values) in sorted)
    {
        writer.Write7BitEncodedInt(codePoint - previous);
        writer.Write7BitEncodedInt(values.Length);
        Array.ForEach(values, writer.Write7BitEncodedInt);
        previous = codePoint;
    }
}

static void WriteNames(BinaryWriter writer, IEnumerable<(int CodePoint, string Name)> entries)
{
    var names = entries.ToList();
    writer.Write7BitEncodedInt(names.Count);
    var previous = (CodePoint: 0, Name: "");
    foreach (var entry in names)
    {
        var shared = entry.Name.AsSpan().CommonPrefixLength(previous.Name);
        writer.Write7BitEncodedInt(entry.CodePoint - previous.CodePoint);
        writer.Write7BitEncodedInt(shared);
        writer.Write(entry.Name[shared..]);
        previous = entry;
    }
}
