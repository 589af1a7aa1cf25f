namespace Toc.Core.Diagnostics;

internal enum Severity
{
    Error,
    Warning,
    Info,
}

/// <summary>Another place that explains a diagnostic: an earlier declaration, a template's caller, a stack frame.</summary>
internal sealed record RelatedLocation(Span Span, string Message);

/// <param name="Code">Stable across releases, in lower case with hyphens: <c>undeclared-name</c>.</param>
internal sealed record Diagnostic(Severity Severity, string Code, string Message, Span Span, IReadOnlyList<RelatedLocation> Related)
{
    /// <summary>The likeliest first.</summary>
    public IReadOnlyList<Fix> Fixes { get; init; } = [];
}
