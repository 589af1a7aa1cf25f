using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Collections;

namespace Toc.Core.Languages.TomoLang.Library.Texts;

/// <summary>With no C to call, a CString is a text that prints and sorts differently.</summary>
[BuiltinsOf("CString")]
internal static class CStrings
{
    [Builtin("CString(text:Text -> CString)", "The text as a C string.")]
    [Builtin("as_text(str:CString -> Text)", "The C string as a text.")]
    public static TomoText Convert(TomoText text) => text;

    [Builtin("join(glue:CString, pieces:[CString] -> CString)", "The pieces in order, with the glue between each two.")]
    public static TomoText Join(TomoText glue, TomoList pieces) => TextBuilding.Join(glue, pieces);
}
