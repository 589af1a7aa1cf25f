namespace Toc.Web.Api;

/// <summary>A program as a client sends it. Anything may be missing until <see cref="ProgramValidator"/> has seen it.</summary>
internal record ProgramRequest
{
    public string? Language { get; init; }

    public IReadOnlyList<FileRequest?>? Files { get; init; }

    public string? Stdin { get; init; }

    public IReadOnlyList<string?>? Args { get; init; }
}

internal sealed record FileRequest(string? Name, string? Text);

internal sealed record RunRequest : ProgramRequest
{
    public IReadOnlyList<string?>? Emit { get; init; }

    public long? Seed { get; init; }

    public IReadOnlyList<string?>? Skip { get; init; }
}
