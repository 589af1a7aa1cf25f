namespace Toc.Load;

/// <summary>An analysis, or an event of a stream. Listings are scanned but not kept, as a browser has a machine of its own.</summary>
internal sealed record Reply(
    long Revision, string? Kind, string? Status, string? Message, Chunk[]? Chunks, Diagnostic[]? Diagnostics, bool Waits)
{
    public string Complaint(Sample program) => $"{program.Language} ended in {Status}. {Message ?? Diagnostics?.FirstOrDefault()?.Message}";
}

internal sealed record Chunk(string Stream, string Text);

internal sealed record Diagnostic(string Message);
