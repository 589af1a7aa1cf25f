namespace Toc.Core.Debugging;

/// <summary>How many steps a run took on a line.</summary>
internal sealed record LineCount(string File, int Line, long Count);
