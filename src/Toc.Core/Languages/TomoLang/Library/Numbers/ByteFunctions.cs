using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Texts;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

[BuiltinsOf("Byte")]
internal static class ByteFunctions
{
    [Builtin("hex(byte:Byte, uppercase=yes, prefix=no -> Text)", "Two hexadecimal digits, after `0x` if `prefix`.")]
    public static TomoText Hex(byte value, bool uppercase, bool prefix) => IntFunctions.Hex(value, 2, uppercase, prefix);

    [Builtin(
        "to(first,last:Byte, step:Int8?=none -> func(->Byte?))",
        "Counts from `first` as far as `last`, inclusive; without a `step`, by one in the direction of `last`.")]
    public static Closure To(byte first, byte last, Optional<sbyte> step) => SizedFunctions<byte>.Range(first, last, step);
}
