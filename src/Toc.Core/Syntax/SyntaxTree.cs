using System.Collections.Immutable;

namespace Toc.Core.Syntax;

/// <summary>
/// All that parsing learns of one file, in any language. Every character that is not white space is in exactly one token or
/// comment, however broken the file is, so the source can be rebuilt from the tree.
/// </summary>
internal abstract class SyntaxTree(SyntaxTreeBuilder parsed, bool isAbandoned)
{
    private readonly List<int> _beforeNewNames = parsed.BeforeNewNames;
    private readonly List<SyntaxToken> _tokens = parsed.Tokens;

    public SourceFile File { get; } = parsed.File;

    public abstract SyntaxNode Root { get; }

    /// <summary>In source order. None is empty. Compiling does not read them, so they are copied only when a tool asks.</summary>
    public ImmutableArray<SyntaxToken> Tokens => field.IsDefault ? field = [.. _tokens] : field;

    /// <summary>In source order.</summary>
    public ImmutableArray<Comment> Comments { get; } = [.. parsed.Comments];

    public ImmutableArray<Diagnostic> Diagnostics { get; } = [.. parsed.Diagnostics.Items];

    public Damage Damage { get; } = new(parsed.DamagedRanges, parsed.DamagedNames);

    /// <summary>The file is nested too deeply to parse, and its root is empty.</summary>
    public bool IsAbandoned { get; } = isAbandoned;

    /// <summary>The token that holds the character at an offset.</summary>
    public SyntaxToken? TokenAt(int offset) =>
        Tokens.AsSpan().LastStartingBefore(offset + 1) is >= 0 and var index && offset < Tokens[index].Span.End ? Tokens[index] : null;

    /// <summary>What a character typed at a caret would become part of; null if it would start something new.</summary>
    public TokenClass? ClassAtCaret(int offset)
    {
        if (Comments.AsSpan().LastStartingBefore(offset) is >= 0 and var index && Reaches(Comments[index].Span, Comments[index].IsOpen))
        {
            return TokenClass.Comment;
        }

        return TokenAt(offset - 1) is { } before && Reaches(before.Span, before.IsOpen) ? before.Class
            : TokenAt(offset) is { ResumesText: true } ? TokenClass.Text
            : null;

        bool Reaches(Span span, bool isOpen) => offset < span.End || (isOpen && offset == span.End);
    }

    /// <summary>Whether the grammar has a name declared where a caret is, however little of the declaration has been typed.</summary>
    public bool ExpectsNewName(int offset)
    {
        bool isInWord = ClassAtCaret(offset) is TokenClass.Name or TokenClass.Keyword;
        int before = Tokens.AsSpan().LastStartingBefore(offset) - (isInWord ? 1 : 0);
        return _beforeNewNames.Contains(before >= 0 ? Tokens[before].Span.End : 0);
    }
}

internal sealed class SyntaxTree<TRoot>(SyntaxTreeBuilder parsed, TRoot root, bool isAbandoned) : SyntaxTree(parsed, isAbandoned)
    where TRoot : SyntaxNode
{
    public override TRoot Root { get; } = root;
}
