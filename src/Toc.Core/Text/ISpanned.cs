namespace Toc.Core.Text;

/// <summary>Something that has a place in a file.</summary>
internal interface ISpanned
{
    Span Span { get; }
}

internal static class SpannedSearch
{
    /// <summary>The index of the last item that starts before an offset, or -1. The items are in source order.</summary>
    public static int LastStartingBefore<T>(this ReadOnlySpan<T> items, int offset)
        where T : ISpanned => ~items.BinarySearch(new Boundary<T>(offset)) - 1;

    /// <summary>Lies just before an offset, and so equals no item.</summary>
    private readonly struct Boundary<T>(int offset) : IComparable<T>
        where T : ISpanned
    {
        public int CompareTo(T? item) => item!.Span.Start < offset ? 1 : -1;
    }
}
