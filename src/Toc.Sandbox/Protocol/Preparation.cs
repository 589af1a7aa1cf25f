namespace Toc.Sandbox.Protocol;

/// <summary>What a worker warms up for. The host says it on the command line.</summary>
/// <param name="Language">The one whose programs it expects to run; null to analyse all. It can do anything else too, more slowly.</param>
/// <param name="IsAhead">Nobody needs it yet, so its warm-up gives way to other work.</param>
internal sealed record Preparation(string? Language, bool IsAhead = false)
{
    private const string Ahead = "--ahead";

    public static Preparation ForAnalyses { get; } = new(Language: null);

    public IEnumerable<string> Arguments => Language is null ? [] : IsAhead ? [Language, Ahead] : [Language];

    public static Preparation Parse(string[] arguments) =>
        arguments is [var language, ..] ? new(language, arguments is [_, Ahead]) : ForAnalyses;
}
