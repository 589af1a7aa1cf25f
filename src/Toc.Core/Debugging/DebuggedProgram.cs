using Toc.Core.Languages;

namespace Toc.Core.Debugging;

/// <summary>All that a run under the debugger depends on. Its seed is among the options.</summary>
internal sealed record DebuggedProgram(ILanguage Language, IReadOnlyList<SourceFile> Files, CompileOptions Options)
{
    public string Stdin { get; init; } = "";

    public IReadOnlyList<string> Arguments { get; init; } = [];

    /// <summary>More input may follow, so the run is cut where it reads past what there is.</summary>
    public bool IsInteractive { get; init; }

    public long MostSteps { get; init; } = 100_000_000;

    public TimeSpan RunTime { get; init; } = TimeSpan.FromSeconds(10);
}
