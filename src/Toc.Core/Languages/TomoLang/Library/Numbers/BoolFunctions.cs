using System.Text;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Texts;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

[BuiltinsOf("Bool")]
internal static class BoolFunctions
{
    private static readonly (string Word, bool Value)[] Spellings =
        [("yes", true), ("true", true), ("on", true), ("1", true), ("no", false), ("false", false), ("off", false), ("0", false)];

    [Builtin(
        "parse(text:Text, remainder:&Text?=none -> Bool?)",
        "Reads `yes`, `true`, `on` or `1`, or `no`, `false`, `off` or `0`, in any case; `remainder` takes what follows a match.")]
    public static Optional<bool> Parse(TomoText text, Optional<Pointer> remainder)
    {
        foreach (var (word, value) in Spellings)
        {
            if (text.ByteCount >= word.Length && Ascii.EqualsIgnoreCase(text.Bytes[..word.Length], word) && text.IsBoundary(word.Length))
            {
                return Parsing.Finish(text, word.Length, value, remainder);
            }
        }

        return default;
    }
}
