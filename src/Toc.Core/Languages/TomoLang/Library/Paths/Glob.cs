using Toc.Core.Languages.TomoLang.Library.Unicode;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Paths;

/// <summary>The shell's file name patterns.</summary>
internal static class Glob
{
    /// <param name="pattern">Absolute or relative.</param>
    public static List<TomoPath> Matches(TomoPath pattern)
    {
        List<TomoPath> matches = [];
        foreach (var alternative in ExpandBraces(string.Join('/', pattern.Names)))
        {
            List<string> found = [pattern.Tag == PathKind.Absolute ? "/" : "."];
            foreach (var name in alternative.Split('/', StringSplitOptions.RemoveEmptyEntries))
            {
                found = [.. found.SelectMany(directory => NamesIn(directory, name).Select(match => $"{directory}/{match}"))];
            }

            matches.AddRange(FileQueries.InTextOrder(found).Select(TomoPath.Parse).Where(path => path.Names is [.., not ".."]));
        }

        return matches;
    }

    private static IEnumerable<string> NamesIn(string location, string pattern)
    {
        if (RunContext.Current.Files.Find(location) is not VirtualDirectory directory)
        {
            return [];
        }

        var patternPoints = CodePoints.Of(pattern).ToArray();
        return pattern is "." or ".."
            ? [pattern]
            : directory.Children.Keys
                .Where(name => (name[0] != '.' || pattern[0] == '.') && IsMatch([.. CodePoints.Of(name)], patternPoints));
    }

    private static IEnumerable<string> ExpandBraces(string pattern)
    {
        var pending = new Stack<string>([pattern]);
        while (pending.TryPop(out var next))
        {
            if (FirstBraces(next) is not { } marks)
            {
                yield return next;
                continue;
            }

            for (var i = marks.Count - 1; i > 0; i--)
            {
                pending.Push(next[..marks[0]] + next[(marks[i - 1] + 1)..marks[i]] + next[(marks[^1] + 1)..]);
            }
        }
    }

    /// <summary>Where the first opening brace, its own commas and its closing brace are. Null if there is no such pair.</summary>
    private static List<int>? FirstBraces(string pattern)
    {
        List<int> marks = [];
        for (int i = 0, depth = 0; i < pattern.Length; i++)
        {
            depth += pattern[i] == '{' ? 1 : 0;
            if (depth == 1 && pattern[i] is '{' or ',' or '}')
            {
                marks.Add(i);
            }

            if (depth > 0 && pattern[i] == '}' && --depth == 0)
            {
                return marks;
            }
        }

        return null;
    }

    /// <summary>On a mismatch only the latest star need take one more character, so this is at worst quadratic.</summary>
    public static bool IsMatch(ReadOnlySpan<int> name, ReadOnlySpan<int> pattern)
    {
        var (position, afterStar, starEnd) = (0, -1, 0);
        for (var i = 0; i < name.Length;)
        {
            if (pattern[position..] is ['*', ..])
            {
                (afterStar, starEnd) = (++position, i);
            }
            else if (MatchOne(name[i], pattern[position..]) is > 0 and var length)
            {
                (position, i) = (position + length, i + 1);
            }
            else if (afterStar >= 0)
            {
                (position, i) = (afterStar, ++starEnd);
            }
            else
            {
                return false;
            }
        }

        return !pattern[position..].ContainsAnyExcept('*');
    }

    /// <summary>How much of the pattern the character uses up, or 0 if it does not match.</summary>
    private static int MatchOne(int character, ReadOnlySpan<int> pattern)
    {
        var start = pattern is ['[', '!' or '^', ..] ? 2 : 1;

        // A set's first member may be the closing bracket itself.
        if (pattern is not ['[', ..] || pattern.Length <= start || pattern[(start + 1)..].IndexOf(']') is not (>= 0 and var rest))
        {
            return pattern is [var first, ..] && (first == '?' || first == character) ? 1 : 0;
        }

        var found = false;
        for (var set = pattern.Slice(start, rest + 1); !set.IsEmpty;)
        {
            var isRange = set is [_, '-', _, ..];
            found |= character >= set[0] && character <= set[isRange ? 2 : 0];
            set = set[(isRange ? 3 : 1)..];
        }

        return found == (start == 1) ? start + rest + 2 : 0;
    }
}
