using System.Globalization;

namespace Toc.Web.Hosting;

/// <summary>Reads <c>Playground__*</c> settings, and refuses a bad one in the words that the host used to set it.</summary>
internal sealed class SettingsReader(IConfiguration configuration)
{
    public const string Section = "Playground";

    /// <param name="expected">What completes the sentence "NAME must be ...".</param>
    /// <param name="parse">Throws <see cref="FormatException"/> for text that is not that.</param>
    public T Value<T>(string name, T fallback, string expected, Func<string, T> parse)
    {
        string? text = configuration[$"{Section}:{name}"]?.Trim();
        try
        {
            return string.IsNullOrEmpty(text) ? fallback : parse(text);
        }
        catch (FormatException error)
        {
            throw new UsageException($"{Section}__{name.Replace(":", "__", StringComparison.Ordinal)} must be {expected}, not '{text}'.", error);
        }
    }

    public int Number(string name, int fallback, int least) => Value(
        name,
        fallback,
        $"a whole number from {least} to {int.MaxValue}",
        text => int.TryParse(text, CultureInfo.InvariantCulture, out int number) && number >= least ? number : throw new FormatException());

    public T Choice<T>(string name, T fallback)
        where T : struct, Enum => Value(
        name,
        fallback,
        "one of " + string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant(),
        text => Enum.TryParse(text, ignoreCase: true, out T choice) && Enum.IsDefined(choice) ? choice : throw new FormatException());

    /// <summary>Takes <c>NAME=a,b</c> as well as the framework's <c>NAME__0=a</c>, <c>NAME__1=b</c>.</summary>
    public IReadOnlyList<T> List<T>(string name, string expected, Func<string, T> parse)
    {
        var items = configuration.GetSection($"{Section}:{name}").GetChildren().Select(item => $"{name}:{item.Key}");
        return [.. items.Prepend(name).SelectMany(key => Value<T[]>(key, [], $"a comma-separated list of {expected}", Split))];

        T[] Split(string text) => [.. text.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries).Select(parse)];
    }
}
