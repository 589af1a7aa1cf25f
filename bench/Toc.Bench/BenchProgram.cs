using System.Globalization;
using Toc.Load;
using Toc.Testing;

namespace Toc.Bench;

/// <summary>A program of <c>bench/programs</c>, whose README explains the baselines.</summary>
internal sealed record BenchProgram(string Language, string Name)
{
    private const string Folder = "bench/programs";

    /// <summary>The programs whose C twins define the unit of <see cref="OriginalMultiple"/>.</summary>
    public static IEnumerable<BenchProgram> Unit =>
        "fib matmul nbody quicksort sieve trees".Split(' ').Select(name => new BenchProgram("toc", name));

    public Sample Sample
    {
        get
        {
            var loaded = ConformanceCase.Load(ToString(), Folder);
            return new(Language, loaded.Files[0].Text, loaded.Stdout);
        }
    }

    public bool HasTwin => File.Exists(TwinPath);

    public string Twin => File.ReadAllText(TwinPath);

    /// <summary>The time under the language's original compiler, in units, if it has been estimated.</summary>
    public double? OriginalMultiple
    {
        get
        {
            string table = Repository.PathOf(Folder, Language, "original.tsv");
            string[] lines = File.Exists(table) ? File.ReadAllLines(table) : [];
            string[]? row = lines.Select(line => line.Split('\t')).FirstOrDefault(row => row[0] == Name);
            return row is null ? null : double.Parse(row[1], CultureInfo.InvariantCulture);
        }
    }

    private string TwinPath => Repository.PathOf(Folder, Language, Name + ".c");

    public static IEnumerable<BenchProgram> All(string language) =>
        from name in ConformanceCase.Names(Folder)
        let parts = name.Split('/')
        where parts[0] == language
        select new BenchProgram(language, parts[1]);

    public override string ToString() => $"{Language}/{Name}";
}
