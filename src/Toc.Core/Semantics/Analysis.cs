using Toc.Core.Syntax;

namespace Toc.Core.Semantics;

/// <summary>All that a front end found out about a program, broken or not. It never changes, and tools read nothing else.</summary>
internal sealed record Analysis : StepResult
{
    public Analysis(StepResult result)
        : base(result)
    {
    }

    /// <summary>The program's files, data files too. The first is the entry.</summary>
    public required IReadOnlyList<SourceFile> Files { get; init; }

    /// <summary>Of the user's files that the entry leads to.</summary>
    public required IReadOnlyList<SyntaxTree> Trees { get; init; }

    public required SemanticModel Model { get; init; }

    public required IEnumerable<string> Keywords { get; init; }

    /// <summary>Of the source files that nothing includes yet, each taken as a program of its own.</summary>
    public IReadOnlyList<Analysis> Loose { get; init; } = [];

    public IEnumerable<Analysis> WithLoose => [this, .. Loose];

    public SyntaxTree? TreeOf(SourceFile file) => Trees.FirstOrDefault(tree => tree.File == file);

    /// <summary>The analysis that speaks for a file: this one, or a loose one. Null for a data file.</summary>
    public Analysis? Covering(SourceFile file) => Loose.Prepend(this).FirstOrDefault(one => one.TreeOf(file) is not null);
}
