namespace Toc.Core.Languages.TomoLang.Library.Modules.Patterns;

/// <summary>What a match lists for an element.</summary>
internal enum Capture
{
    None,

    /// <summary>All the repetitions together.</summary>
    Whole,

    /// <summary>What stands between the quotation marks.</summary>
    Quoted,

    /// <summary>What stands between the brackets, which a recursive replacement goes into.</summary>
    Bracketed,
}

/// <summary>One part of a pattern: from <paramref name="Least"/> to <paramref name="Most"/> repetitions of a step.</summary>
internal sealed record Element(Step Step, Capture Capture, int Least = 1, int Most = 1)
{
    public const int Unbounded = int.MaxValue;
}
