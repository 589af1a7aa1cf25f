using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Numbers;

namespace Toc.Core.Languages.TomoLang.Library.Texts;

/// <summary>Slicing and searching, always in whole clusters.</summary>
[BuiltinsOf("Text")]
internal static class TextParts
{
    [Builtin(
        "slice(text:Text, from=1, to=-1 -> Text)",
        "The clusters between two positions, inclusive and cut to the text; negative ones count from the end, and a `from` of 0 fails.")]
    public static TomoText Slice(TomoText text, TomoInt from, TomoInt to)
    {
        if (from.Word == 0)
        {
            throw Failures.BadArgument("A text has no position 0: the first is 1.");
        }

        var start = Math.Max(0, Positions.FromZero(from, text.Length));
        var end = Positions.End(to, text.Length);
        return start < end ? text.Slice((int)start, end) : TomoText.Empty;
    }

    [Builtin("from(text:Text, first:Int -> Text)", "The clusters from a position to the end.")]
    public static TomoText From(TomoText text, TomoInt first) => Slice(text, first, -1);

    [Builtin("to(text:Text, last:Int -> Text)", "The clusters from the start to a position, inclusive.")]
    public static TomoText To(TomoText text, TomoInt last) => Slice(text, 1, last);

    [Builtin("at(text:Text, index:Int -> Text)", "The cluster at a position, or an empty text beyond either end.")]
    public static TomoText At(TomoText text, TomoInt index) => Slice(text, index, index);

    [Builtin("reversed(text:Text -> Text)", "The clusters from last to first.")]
    public static TomoText Reversed(TomoText text)
    {
        var output = new TextBuilder();
        for (var i = text.Length - 1; i >= 0; i--)
        {
            output.Add(text.Cluster(i));
        }

        return output.Finish();
    }

    [Builtin("has(text,target:Text -> Bool)", "Whether the target occurs in the text.")]
    public static bool Has(TomoText text, TomoText target) => text.Find(target, 0) >= 0;

    [Builtin("find(text,target:Text, start=1 -> Int?)", "The position where the target first occurs at or after `start`, or `none`.")]
    public static Optional<TomoInt> Find(TomoText text, TomoText target, TomoInt start)
    {
        var from = target.Length == 0 ? 0 : (int)(Math.Clamp(start.Word, 1, text.Length + 1) - 1);
        var offset = text.Find(target, text.OffsetOf(from));
        return offset < 0 ? default : Optionals.Some<TomoInt>(text.ClusterAt(offset) + 1);
    }

    [Builtin(
        "starts_with(text,prefix:Text, remainder:&Text?=none -> Bool)",
        "Whether the text begins with the prefix; `remainder` takes the text without it.")]
    public static bool StartsWith(TomoText text, TomoText prefix, Optional<Pointer> remainder)
    {
        if (remainder.HasValue)
        {
            Pointers.Store(remainder.Value, WithoutPrefix(text, prefix));
        }

        return text.Matches(prefix, 0);
    }

    [Builtin(
        "ends_with(text,suffix:Text, remainder:&Text?=none -> Bool)",
        "Whether the text ends with the suffix; `remainder` takes the text without it.")]
    public static bool EndsWith(TomoText text, TomoText suffix, Optional<Pointer> remainder)
    {
        if (remainder.HasValue)
        {
            Pointers.Store(remainder.Value, WithoutSuffix(text, suffix));
        }

        return text.Matches(suffix, text.ByteCount - suffix.ByteCount);
    }

    [Builtin("without_prefix(text,prefix:Text -> Text)", "The text less the prefix, if it begins with that.")]
    public static TomoText WithoutPrefix(TomoText text, TomoText prefix) =>
        text.Matches(prefix, 0) ? text.SliceBytes(prefix.ByteCount, text.ByteCount) : text;

    [Builtin("without_suffix(text,suffix:Text -> Text)", "The text less the suffix, if it ends with that.")]
    public static TomoText WithoutSuffix(TomoText text, TomoText suffix) =>
        text.Matches(suffix, text.ByteCount - suffix.ByteCount) ? text.SliceBytes(0, text.ByteCount - suffix.ByteCount) : text;

    [Builtin(
        @"trim(text:Text, to_trim="" \t\r\n"", left=yes, right=yes -> Text)",
        "The text less any of the clusters of `to_trim` at the chosen ends.")]
    public static TomoText Trim(TomoText text, TomoText toTrim, bool left, bool right)
    {
        var (start, end) = (0, text.Length);
        while (left && start < end && IsAmong(text, start, toTrim))
        {
            start++;
        }

        while (right && start < end && IsAmong(text, end - 1, toTrim))
        {
            end--;
        }

        return text.Slice(start, end);
    }

    /// <summary>Whether the cluster at an index is one of another text's.</summary>
    public static bool IsAmong(TomoText text, int index, TomoText clusters) => clusters.IsAscii
        ? text.Cluster(index) is [var single] && clusters.Bytes.Contains(single)
        : Has(clusters, text.Slice(index, index + 1));
}
