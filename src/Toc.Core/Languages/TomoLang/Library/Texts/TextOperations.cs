using System.Runtime.CompilerServices;
using System.Text;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Unicode;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Texts;

/// <summary>What the language itself does with texts, langs and C strings.</summary>
[BuiltinsOf("Text")]
internal static class TextOperations
{
    [Builtin("length:Int", "The number of grapheme clusters.")]
    [Effects(Effect.Checks)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomoInt Length(TomoText text) => new(text.Length);

    [Effects(Effect.Checks)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsEmpty(TomoText text) => text.Length == 0;

    [Effects(Effect.Checks)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Optional<TomoText> Item(TomoText text, TomoInt index)
    {
        var position = Positions.FromZero(index, text.Length);
        return (ulong)position < (ulong)text.Length ? Optionals.Some(text.At((int)position)) : default;
    }

    [Effects(Effect.Checks)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Equal(TomoText a, TomoText b) => a.IsSameAs(b);

    [Effects(Effect.Checks)]
    public static int Compare(TomoText a, TomoText b)
    {
        if (a.IsAscii && b.IsAscii)
        {
            return Math.Sign(a.Bytes.SequenceCompareTo(b.Bytes));
        }

        // UTF-8 sorts as code points do, but what first differs may belong to the cluster before it in only one of the texts.
        for (var i = Math.Max(0, a.ClusterAt(a.Bytes.CommonPrefixLength(b.Bytes)) - 1); i < a.Length && i < b.Length; i++)
        {
            if (a.Cluster(i).SequenceCompareTo(b.Cluster(i)) is not 0 and var order)
            {
                return Math.Sign(order);
            }
        }

        return a.Length.CompareTo(b.Length);
    }

    public static TomoText Concat(TomoText a, TomoText b)
    {
        if (a.Length == 0 || b.Length == 0)
        {
            return a.Length == 0 ? b : a;
        }

        // Only the clusters that meet can change.
        var last = a.Cluster(a.Length - 1);
        return StayApart(last, b.Cluster(0)) ? a.FollowedBy(b) : a.Splice(a.Length - 1, TomoText.OfUtf8([.. last, .. b.Bytes]));
    }

    private static bool StayApart(ReadOnlySpan<byte> last, ReadOnlySpan<byte> first)
    {
        Rune.DecodeLastFromUtf8(last, out var before, out _);
        Rune.DecodeFromUtf8(first, out var after, out _);
        if (Clusters.IsPlain(before.Value) && Clusters.IsPlain(after.Value))
        {
            return true;
        }

        var seam = TomoText.OfUtf8([.. last, .. first]);
        return seam.Length == 2 && seam.Cluster(0).SequenceEqual(last) && seam.Cluster(1).SequenceEqual(first);
    }
}
