using System.Runtime.CompilerServices;
using System.Text;
using Toc.Core.Languages.TomoLang.Library.Shapes;
using Toc.Core.Languages.TomoLang.Library.Unicode;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Texts;

/// <summary>
/// Tomo's Text: UTF-8 in normal form C, with the offset of each grapheme cluster unless it is all ASCII. It is a view of its arrays,
/// so slices share them. The latest text made by joining owns the spare room in them, and hands it on to the next:
/// that makes appending in a loop linear while every text stays immutable.
/// </summary>
internal sealed class TomoText : IText
{
    public const int MaxBytes = 1 << 28;

    public static readonly TomoText Empty = OfAscii([]);

    /// <summary>Putting something before a shorter text than this just copies it.</summary>
    private const int LongText = 256;

    private static readonly TomoText[] Characters = [.. Enumerable.Range(0, 128).Select(code => OfAscii([(byte)code]))];

    private readonly byte[] _bytes;
    private readonly int _start;
    private readonly int[]? _bounds;
    private readonly int _firstBound;
    private int _hash;
    private Room _room;

    private TomoText(byte[] bytes, int start, int byteCount, int[]? bounds, int firstBound, int length)
    {
        (_bytes, _start, ByteCount, Length) = (bytes, start, byteCount, length);
        (_bounds, _firstBound) = byteCount == length ? (null, 0) : (bounds, firstBound);
    }

    private enum Room : byte
    {
        None,

        /// <summary>The text starts its arrays, and nothing else uses what follows it.</summary>
        After,
        Before,
    }

    /// <summary>In clusters.</summary>
    public int Length { get; }

    public int ByteCount { get; }

    public bool IsAscii => _bounds is null;

    public ReadOnlySpan<byte> Bytes => new(_bytes, _start, ByteCount);

    /// <summary>Keeps the array.</summary>
    public static TomoText OfAscii(byte[] bytes) => new(bytes, 0, bytes.Length, null, 0, bytes.Length);

    /// <summary>Ill-formed bytes become U+FFFD.</summary>
    public static TomoText OfUtf8(ReadOnlySpan<byte> bytes) =>
        Ascii.IsValid(bytes) ? OfAscii(bytes.ToArray()) : Of(Encoding.UTF8.GetString(bytes));

    public static TomoText Of(string text)
    {
        if (Ascii.IsValid(text))
        {
            return OfAscii(Encoding.ASCII.GetBytes(text));
        }

        text = Normalization.ToFormC(text);
        var bytes = Encoding.UTF8.GetBytes(text);
        var bounds = Clusters.Bounds(text);
        return new(bytes, 0, bytes.Length, bounds, 0, bounds.Length);
    }

    public static int CheckSize(double bytes) =>
        bytes <= MaxBytes ? (int)bytes : throw Fault.MemoryLimit($"A text may take at most {MaxBytes >> 20} MiB.");

    /// <summary>The byte offset of a cluster, counted from 0; the length gives the end.</summary>
    public int OffsetOf(int cluster) => _bounds is null ? cluster : cluster == Length ? ByteCount : _bounds[_firstBound + cluster] - _start;

    /// <summary>The cluster that holds the byte at an offset.</summary>
    public int ClusterAt(int offset)
    {
        if (_bounds is null || offset == ByteCount)
        {
            return _bounds is null ? offset : Length;
        }

        var found = _bounds.AsSpan(_firstBound, Length).BinarySearch(_start + offset);
        return found >= 0 ? found : ~found - 1;
    }

    public bool IsBoundary(int offset) => _bounds is null || OffsetOf(ClusterAt(offset)) == offset;

    public ReadOnlySpan<byte> Cluster(int index) => Bytes[OffsetOf(index)..OffsetOf(index + 1)];

    public int FirstCodePoint(int cluster)
    {
        Rune.DecodeFromUtf8(Cluster(cluster), out var first, out _);
        return first.Value;
    }

    /// <summary>The clusters from <paramref name="from"/> up to but not including <paramref name="to"/>.</summary>
    public TomoText Slice(int from, int to)
    {
        var start = _start + OffsetOf(from);
        var byteCount = OffsetOf(to) - OffsetOf(from);
        return byteCount == 1 ? Characters[_bytes[start]]
            : byteCount == 0 ? Empty
            : byteCount == ByteCount ? this
            : new(_bytes, start, byteCount, _bounds, _firstBound + from, to - from);
    }

    /// <summary>The text of one cluster, counted from 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TomoText At(int index) => IsAscii ? Characters[_bytes[_start + index]] : Slice(index, index + 1);

    /// <summary>Programs mostly compare single letters, or texts that differ at once, and those take no call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSameAs(TomoText other) => this == other
        || (ByteCount == other.ByteCount && (ByteCount == 1 ? _bytes[_start] == other._bytes[other._start] : HasBytesOf(other)));

    /// <summary>Both offsets must be boundaries.</summary>
    public TomoText SliceBytes(int from, int to) => Slice(ClusterAt(from), ClusterAt(to));

    /// <summary>Whether the target's clusters are found at a byte offset.</summary>
    public bool Matches(TomoText target, int offset) =>
        offset >= 0 && Bytes[offset..].StartsWith(target.Bytes) && IsBoundary(offset) && IsBoundary(offset + target.ByteCount);

    /// <summary>The byte offset where the target's clusters are next found, or -1.</summary>
    public int Find(TomoText target, int fromOffset)
    {
        for (int skipped; (skipped = Bytes[fromOffset..].IndexOf(target.Bytes)) >= 0; fromOffset++)
        {
            fromOffset += skipped;
            if (IsBoundary(fromOffset) && IsBoundary(fromOffset + target.ByteCount))
            {
                return fromOffset;
            }
        }

        return -1;
    }

    /// <summary>Joins two texts that are known not to affect each other's clusters.</summary>
    public TomoText FollowedBy(TomoText next) =>
        next.ByteCount > LongText && next.ByteCount > 4 * ByteCount && IsAscii && next.IsAscii
            ? next.PrecededBy(this)
            : Splice(Length, next);

    /// <summary>
    /// Keeps so many clusters, and puts another text after them. That can be done in place if it starts with the bytes that it
    /// replaces, as when the last cluster just grows.
    /// </summary>
    public TomoText Splice(int kept, TomoText next)
    {
        var offset = OffsetOf(kept);
        var byteCount = CheckSize(offset + next.ByteCount);
        var ownsRoom = _room == Room.After && next.Bytes.StartsWith(Bytes[offset..]);

        // A text that was made by joining is likely to be joined again.
        var growth = ownsRoom ? 2 : 1;
        var inPlace = ownsRoom && byteCount <= _bytes.Length;
        var bytes = inPlace ? _bytes : GC.AllocateUninitializedArray<byte>(byteCount * growth);
        if (inPlace)
        {
            _room = Room.None;
        }
        else
        {
            Bytes[..offset].CopyTo(bytes);
        }

        next.Bytes.CopyTo(bytes.AsSpan(offset));
        var bounds = IsAscii && next.IsAscii ? null : SpliceBounds(kept, next, inPlace, growth);
        return new(bytes, 0, byteCount, bounds, 0, kept + next.Length) { _room = Room.After };
    }

    public int Hash() => _hash != 0 ? _hash : _hash = Hashing.OfBytes(Bytes);

    public override string ToString() => Encoding.UTF8.GetString(Bytes);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool HasBytesOf(TomoText other) => Bytes.SequenceEqual(other.Bytes);

    private int[] SpliceBounds(int kept, TomoText next, bool inPlace, int growth)
    {
        var bounds = _bounds;
        if (!inPlace || bounds is null || bounds.Length < kept + next.Length)
        {
            bounds = GC.AllocateUninitializedArray<int>((kept + next.Length) * growth);
            WriteBounds(bounds.AsSpan(0, kept), 0);
        }

        next.WriteBounds(bounds.AsSpan(kept, next.Length), OffsetOf(kept));
        return bounds;
    }

    private void WriteBounds(Span<int> bounds, int start)
    {
        if (_bounds is not null && start == _start)
        {
            _bounds.AsSpan(_firstBound, bounds.Length).CopyTo(bounds);
            return;
        }

        for (var i = 0; i < bounds.Length; i++)
        {
            bounds[i] = start + OffsetOf(i);
        }
    }

    private TomoText PrecededBy(TomoText previous)
    {
        var byteCount = ByteCount + previous.ByteCount;
        var (bytes, start) = (_bytes, _start - previous.ByteCount);
        if (_room == Room.Before && start >= 0)
        {
            _room = Room.None;
        }
        else
        {
            start = _room == Room.Before ? byteCount : 0;
            bytes = GC.AllocateUninitializedArray<byte>(start + byteCount);
            Bytes.CopyTo(bytes.AsSpan(start + previous.ByteCount));
        }

        previous.Bytes.CopyTo(bytes.AsSpan(start));
        return new(bytes, start, byteCount, null, 0, byteCount) { _room = Room.Before };
    }
}
