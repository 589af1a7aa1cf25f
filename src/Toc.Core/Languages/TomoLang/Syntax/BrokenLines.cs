using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>In Tomo a syntax error damages its line, and each line gets only one.</summary>
internal static class BrokenLines
{
    /// <summary>Marks a line as damaged, and gives where to report why, or null if it was already.</summary>
    public static DiagnosticBag? BreakLine(this SyntaxTreeBuilder tree, int line) =>
        tree.DamagedRanges.Add(tree.File.LineSpan(line)) ? tree.Diagnostics : null;

    public static bool IsOnBrokenLine(this SyntaxTreeBuilder tree, Span span) => tree.DamagedRanges.Contains(tree.File.LineSpan(span.Line));
}
