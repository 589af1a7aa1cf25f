using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Tooling.Questions;

/// <summary>A UTF-16 offset into a file's text as it was sent.</summary>
internal sealed record Caret(string File, int Offset);

/// <summary>UTF-16 offsets into a file's text as it was sent.</summary>
internal sealed record TextRange(string File, int Start, int End)
{
    public static TextRange Of(Span span) => new(span.File!.Name, span.Start, span.End);
}

/// <summary>What an editor asks about a place in a source file, in any language.</summary>
internal abstract record CaretQuestion<T>(Caret At) : Question<T>
    where T : class
{
    /// <summary>The answer in a file that is not source.</summary>
    protected virtual T? Nothing => null;

    public sealed override T? Ask(Compilation compilation)
    {
        var file = compilation.Analysis.Files.First(file => file.Name == At.File);
        return compilation.Analysis.Covering(file) is { } analysis ? Ask(analysis, analysis.TreeOf(file)!, At.Offset) : Nothing;
    }

    protected abstract T? Ask(Analysis analysis, SyntaxTree tree, int offset);
}
