namespace Toc.Load;

/// <summary>Prints figures, each beside its target if it has one.</summary>
internal sealed class Report
{
    public bool HasMissed { get; private set; }

    public static void Note(string measure, string value) => Console.WriteLine($"  {measure,-34}{value}");

    public void Below(string measure, double value, double limit, string unit) =>
        Judge(measure, $"{value:0.##} {unit}", $"under {limit} {unit}", value < limit);

    public void NoErrors(Samples samples, string measure = "errors")
    {
        Judge(measure, $"{samples.Errors.Count} in {samples.Count}", "none", samples.Errors.Count == 0);
        ListErrors(samples);
    }

    public static void ListErrors(Samples samples)
    {
        foreach (var (error, count) in samples.Errors.CountBy(error => error))
        {
            Note("", $"{count} times: {error}");
        }
    }

    private void Judge(string measure, string value, string target, bool isMet)
    {
        HasMissed |= !isMet;
        Note(measure, $"{value,-16}{(isMet ? "met" : "MISSED")}: {target}");
    }
}
