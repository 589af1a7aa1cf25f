using System.Runtime.InteropServices;

namespace Toc.Core.Syntax;

/// <summary>What a lexer and a parser write to on their way through a file.</summary>
internal sealed class SyntaxTreeBuilder(SourceFile file, List<Respelling>? respellings = null)
{
    private const int CharactersPerToken = 3;

    private readonly List<Comment> _comments = [];

    public SourceFile File { get; } = file;

    public DiagnosticBag Diagnostics { get; } = new();

    public List<SyntaxToken> Tokens { get; } = new(file.Text.Length / CharactersPerToken);

    public ReadOnlySpan<Comment> Comments => CollectionsMarshal.AsSpan(_comments);

    public HashSet<Span> DamagedRanges { get; } = [];

    public HashSet<string> DamagedNames { get; } = [];

    /// <summary>Where the tokens end that a declared name follows.</summary>
    public List<int> BeforeNewNames { get; } = [];

    public void Add(Comment comment) => _comments.Add(comment);

    /// <summary>How to read a word: as it is, unless it has been found to be a misspelt keyword, which is then reported.</summary>
    public string Respell(int start, string word)
    {
        foreach (var (name, keyword) in CollectionsMarshal.AsSpan(respellings))
        {
            if (name.Start == start)
            {
                Diagnostics.MisspeltKeyword(name, keyword);
                return keyword;
            }
        }

        return word;
    }

    /// <param name="empty">The root of a file that turns out to be nested too deeply.</param>
    public static SyntaxTree<TRoot> Build<TRoot>(
        SourceFile file, Func<SyntaxTreeBuilder, TRoot> parse, TRoot empty, IEnumerable<string> keywords)
        where TRoot : SyntaxNode
    {
        var tree = new SyntaxTreeBuilder(file).Build(parse, empty);
        return tree.Diagnostics.IsEmpty || tree.IsAbandoned
            ? tree
            : MisspeltKeywords.Mend(tree, keywords, guesses => new SyntaxTreeBuilder(file, guesses).Build(parse, empty));
    }

    private SyntaxTree<TRoot> Build<TRoot>(Func<SyntaxTreeBuilder, TRoot> parse, TRoot empty)
        where TRoot : SyntaxNode
    {
        try
        {
            var root = parse(this);
            if (Diagnostics.HasErrors)
            {
                PastedCharacters.OfferFixes(this);
            }

            return new(this, root, isAbandoned: false);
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
