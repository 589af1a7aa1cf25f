using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Texts;

namespace Toc.Core.Languages.TomoLang.Library.Modules.Patterns;

/// <summary>A match is handed over as a list of the matched text and then its captures.</summary>
internal static class PatternPrimitives
{
    [Builtin("escaped(text:Text -> Text)")]
    public static TomoText Escaped(TomoText text) => PatternParser.Escape(text);

    [Builtin("match_at(pattern,text:Text, pos:Int -> [Text]?)")]
    public static Optional<TomoList> MatchAt(TomoText pattern, TomoText text, TomoInt position) =>
        position.Word >= 1 && position.Word <= text.Length + 1 && new Matcher(pattern, text) is var matcher
        && matcher.MatchAt((int)position.Word - 1)
            ? PartsOf(matcher)
            : default;

    /// <summary>Moves the position on to where the match starts, or beyond the text if there is none.</summary>
    [Builtin("search(pattern,text:Text, pos:&Int -> [Text]?)")]
    public static Optional<TomoList> Search(TomoText pattern, TomoText text, Pointer position)
    {
        var matcher = new Matcher(pattern, text);
        var isFound = matcher.Search((int)Pointers.Load<TomoInt>(position).Word - 1);
        Pointers.Store<TomoInt>(position, (isFound ? matcher.Start : text.Length) + 1);
        return isFound ? PartsOf(matcher) : default;
    }

    [Builtin("rewrite(patterns,replacements:[Text], text,backref:Text, recursive:Bool -> Text)")]
    public static TomoText Rewrite(TomoList patterns, TomoList replacements, TomoText text, TomoText marker, bool isRecursive) =>
        new Rewriter([.. patterns.Span<TomoText>()], [.. replacements.Span<TomoText>()], marker, isRecursive).Rewrite(text);

    [Builtin("pieces_between(pattern,text:Text -> func(->Text?))")]
    public static Closure PiecesBetween(TomoText pattern, TomoText text) => Iterators.Over(
        pattern.Length == 0 || text.Length == 0 ? TextSplitting.Pieces(text, TomoText.Empty) : Pieces(new(pattern, text), text));

    [Builtin("trimmed(pattern,text:Text, left,right:Bool -> Text)")]
    public static TomoText Trimmed(TomoText pattern, TomoText text, bool left, bool right)
    {
        var matcher = new Matcher(pattern, text);
        var start = left && matcher.MatchAt(0) ? matcher.End : 0;
        var end = right ? start : text.Length;
        while (end < text.Length && !(matcher.MatchAt(end) && matcher.End == text.Length))
        {
            end++;
        }

        return text.Slice(start, end);
    }

    private static Optional<TomoList> PartsOf(Matcher match) => Optionals.Some(Lists.From(match.Parts().Select(part => part.Text)));

    private static IEnumerable<TomoText> Pieces(Matcher matcher, TomoText text)
    {
        var start = 0;
        for (var from = 0; matcher.Search(from); from = Math.Max(matcher.End, matcher.Start + 1))
        {
            if (matcher.End > start)
            {
                yield return text.Slice(start, matcher.Start);
                start = matcher.End;
            }
        }

        yield return text.Slice(start, text.Length);
    }
}
