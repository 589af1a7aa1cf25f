using System.Globalization;
using Toc.Core.Diagnostics;

namespace Toc.Web.Settings;

/// <summary>Reads <c>Playground__*</c> settings, and refuses a bad one in the words that the host used to set it.</summary>
internal sealed class SettingsReader(IConfiguration configuration)
{
    private const string Section = "Playground";

    private readonly HashSet<string> _known = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The settings that nothing has read, which are likely to be typos, each with the name that was probably meant.</summary>
    public IEnumerable<(string Name, string? Meant)> Unknown =>
        from setting in configuration.GetSection(Section).GetChildren()
        where !_known.Contains(setting.Key)
        select (setting.Key, Spelling.Closest(setting.Key, _known));

    /// <summary>Reads the same sources as the server, for the commands that run without it.</summary>
    public static SettingsReader Load() => new(new ConfigurationBuilder()
        .SetBasePath(AppContext.BaseDirectory)
        .AddJsonFile("appsettings.json", optional: true)
        .AddEnvironmentVariables()
        .Build());

    public string? ConnectionString(string name) => configuration.GetConnectionString(name);

    /// <param name="expected">What completes the sentence "NAME must be ...".</param>
    /// <param name="parse">Throws <see cref="FormatException"/> for text that is not that.</param>
    public T Value<T>(string name, T fallback, string expected, Func<string, T> parse)
    {
        _known.Add(name);
        string? text = configuration[$"{Section}:{name}"]?.Trim();
        try
        {
            return string.IsNullOrEmpty(text) ? fallback : parse(text);
        }
        catch (FormatException error)
        {
            string variable = $"{Section}:{name}".Replace(":", "__", StringComparison.Ordinal);
            throw new UsageException($"{variable} must be {expected}, not '{text}'.", error);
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
    public T[] List<T>(string name, string expected, Func<string, T> parse)
    {
        var items = configuration.GetSection($"{Section}:{name}").GetChildren().Select(item => $"{name}:{item.Key}");
        return [.. items.Prepend(name).SelectMany(key => Value<T[]>(key, [], $"a comma-separated list of {expected}", Split))];

        T[] Split(string text) => [.. text.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries).Select(parse)];
    }
}
