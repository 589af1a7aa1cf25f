using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;

namespace Toc.Core.Languages.TomoLang.Library.Texts;

[BuiltinsOf("Text")]
internal static class TextBuilding
{
    [Builtin("join(glue:Text, pieces:[Text] -> Text)", "The pieces in order, with the glue between each two.")]
    public static TomoText Join(TomoText glue, TomoList pieces)
    {
        var output = new TextBuilder();
        var items = pieces.Span<TomoText>();
        for (var i = 0; i < items.Length; i++)
        {
            output.Add(i > 0 ? glue.Bytes : []).Add(items[i].Bytes);
        }

        return output.Finish();
    }

    [Builtin("repeat(text:Text, count:Int -> Text)", "The text so many times over.")]
    public static TomoText Repeat(TomoText text, TomoInt count)
    {
        var bytes = new byte[TomoText.CheckSize((double)text.ByteCount * Math.Max(0, count.Word))];
        for (var offset = 0; offset < bytes.Length; offset += text.ByteCount)
        {
            text.Bytes.CopyTo(bytes.AsSpan(offset));
        }

        return text.IsAscii ? TomoText.OfAscii(bytes) : TomoText.OfUtf8(bytes);
    }

    [Builtin("replace(text,target,replacement:Text -> Text)", "The text with every occurrence of the target replaced, from left to right.")]
    public static TomoText Replace(TomoText text, TomoText target, TomoText replacement)
    {
        var found = target.Length == 0 ? -1 : text.Find(target, 0);
        if (found < 0)
        {
            return text;
        }

        var output = new TextBuilder();
        var start = 0;
        for (; found >= 0; found = text.Find(target, start))
        {
            output.Add(text.Bytes[start..found]).Add(replacement.Bytes);
            start = found + target.ByteCount;
        }

        return output.Add(text.Bytes[start..]).Finish();
    }

    [Builtin(
        "translate(text:Text, translations:{Text:Text} -> Text)",
        "Replaces keys by their values in one pass; where several keys match, the earliest in the table wins.")]
    public static TomoText Translate(TomoText text, TomoTable translations)
    {
        var output = new TextBuilder();
        for (var offset = 0; offset < text.ByteCount;)
        {
            var entry = FirstMatch(text, offset, translations);
            output.Add(entry < 0 ? text.Bytes.Slice(offset, 1) : Tables.ValueAt<TomoText>(translations, entry).Bytes);
            offset += entry < 0 ? 1 : Tables.KeyAt<TomoText>(translations, entry).ByteCount;
        }

        return output.Finish();
    }

    private static int FirstMatch(TomoText text, int offset, TomoTable translations)
    {
        for (var entry = 0; entry < translations.Count; entry++)
        {
            var key = Tables.KeyAt<TomoText>(translations, entry);
            if (key.Length > 0 && text.Matches(key, offset))
            {
                return entry;
            }
        }

        return -1;
    }
}
