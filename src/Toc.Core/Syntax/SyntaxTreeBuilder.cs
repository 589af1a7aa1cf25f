using System.Runtime.InteropServices;
using Toc.Core.Diagnostics;
using Toc.Core.Text;

namespace Toc.Core.Syntax;

/// <summary>What a lexer and a parser write to on their way through a file.</summary>
internal sealed class SyntaxTreeBuilder(SourceFile file)
{
    private readonly List<Comment> _comments = [];

    public SourceFile File { get; } = file;

    public DiagnosticBag Diagnostics { get; } = new();

    public List<SyntaxToken> Tokens { get; } = [];

    public ReadOnlySpan<Comment> Comments => CollectionsMarshal.AsSpan(_comments);

    public HashSet<Span> DamagedRanges { get; } = [];

    public HashSet<string> DamagedNames { get; } = [];

    public void Add(Comment comment) => _comments.Add(comment);

    /// <param name="empty">The root of a file that turns out to be nested too deeply.</param>
    public SyntaxTree<TRoot> Build<TRoot>(Func<SyntaxTreeBuilder, TRoot> parse, TRoot empty)
        where TRoot : SyntaxNode
    {
        try
        {
            return new(this, parse(this), isAbandoned: false);
        }
        catch (CompilationStoppedException)
        {
            // A lexer can be the one to give up, as texts nest too.
            int read = Math.Max(Tokens is [.., var token] ? token.Span.End : 0, _comments is [.., var comment] ? comment.Span.End : 0);
            if (!File.Text.AsSpan(read).IsWhiteSpace())
            {
                Tokens.Add(new(TokenClass.Invalid, File.Whole with { Start = read }));
            }

            DamagedRanges.Add(File.Whole);
            return new(this, empty, isAbandoned: true);
        }
    }
}
