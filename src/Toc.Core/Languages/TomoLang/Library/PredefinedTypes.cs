using Toc.Core.Languages.TomoLang.Library.Texts;

namespace Toc.Core.Languages.TomoLang.Library;

// These are laid out as the compiler lays out a program's own structs and enums, so that it can treat them alike.

internal readonly struct Present;

internal readonly struct TomoResult
{
    /// <summary>0 for Success, 1 for Failure.</summary>
    public readonly int Tag;
    public readonly TomoText? Reason;

    private TomoResult(TomoText reason) => (Tag, Reason) = (1, reason);

    public static TomoResult Success => default;

    public static TomoResult Failure(string reason) => new(TomoText.Of(reason));
}
