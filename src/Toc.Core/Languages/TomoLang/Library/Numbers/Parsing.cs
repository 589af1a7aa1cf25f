using Toc.Core.Languages.TomoLang.Library.Texts;

namespace Toc.Core.Languages.TomoLang.Library.Numbers;

/// <summary>What all the <c>parse</c> functions do with the text after the value.</summary>
internal static class Parsing
{
    /// <param name="length">The bytes that the value took; 0 if there was none.</param>
    public static Optional<T> Finish<T>(TomoText text, int length, T value, Optional<Pointer> remainder) =>
        HandOverRest(text, length, remainder) ? Optionals.Some(value) : default;

    private static bool HandOverRest(TomoText text, int length, Optional<Pointer> remainder)
    {
        if (remainder.HasValue)
        {
            var rest = text.IsBoundary(length) ? text.SliceBytes(length, text.ByteCount) : TomoText.OfUtf8(text.Bytes[length..]);
            Pointers.Store(remainder.Value, rest);
        }

        return length > 0 && (remainder.HasValue || length == text.ByteCount);
    }
}
