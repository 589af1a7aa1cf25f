using System.Globalization;

namespace Toc.Bench.Shapes;

/// <summary>A kind of program that repeats one thing, and that could make some part of the compiler take more than its share.</summary>
/// <param name="Name">Ends in the language's extension.</param>
/// <param name="Source">The program with so many repeats.</param>
/// <param name="Output">What that prints.</param>
internal sealed record Shape(string Name, Func<int, string> Source, Func<int, string> Output)
{
    private const int SourceLimit = 256 << 10;

    public static IReadOnlyList<Shape> All { get; } = [.. TocShapes.All, .. TomoShapes.All, .. TomShapes.All];

    public string Language => Path.GetExtension(Name) switch { ".toc" => "toc", ".tm" => "tomo", _ => "tom" };

    /// <summary>Set where the language allows fewer repeats than fit.</summary>
    public int MostRepeats { get; init; } = SourceLimit;

    /// <summary>It ends in a compile error.</summary>
    public bool IsWrong { get; init; }

    /// <summary>As many repeats as fit in the default limit on source, to within a hundredth.</summary>
    public int LargestCount()
    {
        int count = Math.Min(MostRepeats, (int)(1000L * SourceLimit / Source(1000).Length));
        while (Source(count).Length > SourceLimit)
        {
            count -= count / 100;
        }

        return count;
    }

    /// <summary>Repeats a text, with <c>§</c> counting from zero and <c>¶</c> from one.</summary>
    public static string Each(string text, int count, string between = "\n") => string.Join(
        between, Enumerable.Range(0, count).Select(i => text.Replace("§", Number(i)).Replace("¶", Number(i + 1))));

    public static string Line(long number) => Number(number) + "\n";

    /// <summary>The sum of what <c>§</c> stands for.</summary>
    public static long Sum(int count) => (long)count * (count - 1) / 2;

    private static string Number(long number) => number.ToString(CultureInfo.InvariantCulture);
}
