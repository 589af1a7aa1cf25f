namespace Toc.Core.Syntax;

/// <summary>A name that the lexer is to read as the keyword that it resembles.</summary>
internal sealed record Respelling(Span Name, string Keyword);

/// <summary>
/// In <c>retrun total;</c> a parser stumbles only at the second word. So each name before an error that resembles a keyword is
/// tried as that keyword, and takes the blame if the error then goes. No grammar needs to know.
/// </summary>
internal static class MisspeltKeywords
{
    /// <summary>Each trial parses the whole file again.</summary>
    private const int MostTrials = 8;

    public static SyntaxTree<TRoot> Mend<TRoot>(
        SyntaxTree<TRoot> tree, IEnumerable<string> keywords, Func<List<Respelling>, SyntaxTree<TRoot>> parseAgain)
        where TRoot : SyntaxNode
    {
        List<Respelling> accepted = [];
        foreach (var (guess, errorLine) in Guesses(tree, [.. keywords]).Take(MostTrials).ToList())
        {
            var trial = parseAgain([.. accepted, guess]);
            if (ErrorsNearby(tree) > 0 && ErrorsNearby(trial) == 0 && !trial.Damage.Overlaps(guess.Name)
                && trial.Diagnostics.Length <= tree.Diagnostics.Length)
            {
                accepted.Add(guess);
                tree = trial;
            }

            int ErrorsNearby(SyntaxTree parsed) => parsed.Diagnostics.Count(error =>
                error.Code != CommonDiagnostics.MisspeltKeywordCode && guess.Name.Line <= error.Span.Line && error.Span.Line <= errorLine);
        }

        return tree;
    }

    /// <summary>A name that is also used far from any error is what it seems.</summary>
    private static IEnumerable<(Respelling Guess, int ErrorLine)> Guesses(SyntaxTree tree, string[] keywords)
    {
        // An error at the start of a line may be the fault of the line before.
        Dictionary<int, int> errorLines = [];
        foreach (var error in tree.Diagnostics.Select(diagnostic => diagnostic.Span))
        {
            errorLines[error.Line] = error.Line;
            if (tree.Tokens.AsSpan().LastStartingBefore(error.Start) is >= 0 and var before)
            {
                errorLines.TryAdd(tree.Tokens[before].Span.Line, error.Line);
            }
        }

        return
            from token in tree.Tokens
            where token.Class == TokenClass.Name
            group token.Span by token.Span.Text into uses
            where uses.All(name => errorLines.ContainsKey(name.Line))
            let keyword = Spelling.Closest(uses.Key, keywords)
                ?? Array.Find(keywords, word => word is [var a, var b] && uses.Key == $"{b}{a}")
            where keyword is not null
            from name in uses
            select (new Respelling(name, keyword), errorLines[name.Line]);
    }
}
