namespace Toc.Core.Tests.Engine;

internal static class RandomSources
{
    /// <summary>How many programs a test makes. Set the variable for a longer search.</summary>
    public static int Count(int usually) =>
        int.TryParse(Environment.GetEnvironmentVariable("TOC_RANDOM_PROGRAMS"), out int asked) ? asked : usually;

    public static string Program(string language, int seed) => language switch
    {
        "toc" => new RandomToc(seed).Program(),
        "tomo" => new RandomTomo(seed).Program(),
        _ => new RandomTom(seed).Program(),
    };
}
