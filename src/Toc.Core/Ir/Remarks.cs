namespace Toc.Core.Ir;

/// <param name="IsDone">The pass made the change, and did not decline it.</param>
internal sealed record Remark(Span Span, string Text, bool IsDone);

/// <summary>
/// What one pass has to say at the source of one function. A body has these only while someone lists that pass's stage, so write
/// <c>body.Remarks?.Did(...)</c>, which otherwise does not even make the sentence.
/// </summary>
internal sealed class Remarks
{
    /// <summary>Nobody reads more about one function, and generated programs repeat one thing thousands of times.</summary>
    public const int Most = 200;

    private readonly HashSet<Remark> _said = [];

    public List<Remark> All { get; } = [];

    /// <param name="text">One sentence in the program's own terms, which starts with what was done: "removed: ...".</param>
    public void Did(Origin at, string text) => Add(at, text, isDone: true);

    /// <param name="text">Likewise: "kept: nothing shows that 2 * i is below xs.len".</param>
    public void Declined(Origin at, string text) => Add(at, text, isDone: false);

    /// <summary>For explaining that takes work of its own: it stops once there are enough remarks.</summary>
    public void OnEach<T>(List<T> subjects, Action<T> explain)
        where T : class
    {
        for (int i = 0; i < subjects.Count && All.Count < Most; i++)
        {
            explain(subjects[i]);
        }
    }

    /// <summary>Code that was inlined may fare differently in each copy, so a remark says which one it is about.</summary>
    private static string Copy(Origin at)
    {
        while (at is { Span.IsInUserCode: false, InlinedAt: { } call })
        {
            at = call;
        }

        return at.InlinedAt?.VisibleSpan is { IsInUserCode: true } place ? $" (where it is inlined on line {place.Line})" : "";
    }

    private void Add(Origin at, string text, bool isDone)
    {
        if (All.Count < Most && at.VisibleSpan.IsInUserCode && new Remark(at.VisibleSpan, text + Copy(at), isDone) is var remark
            && _said.Add(remark))
        {
            All.Add(remark);
        }
    }
}
