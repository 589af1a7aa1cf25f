namespace Toc.Core.Diagnostics;

/// <summary>Collects a compilation's diagnostics. Each language names its own, as extension methods on this class.</summary>
internal sealed class DiagnosticBag
{
    /// <summary>Nobody reads past this many of a kind, and a scrambled file could produce one for each character.</summary>
    public const int MaxPerSeverity = 1000;

    /// <summary>A search for advice can take as long as the program is, so only this many errors get one.</summary>
    private const int MostAdvised = 100;

    /// <summary>A fix for a whole file is repeated under its diagnostics only until they hold this many edits together.</summary>
    private const int MostRepeatedEdits = 2000;

    private readonly List<Diagnostic> _items = [];
    private readonly HashSet<(Span, string)> _seen = [];
    private readonly int[] _kept = new int[3];

    public IReadOnlyList<Diagnostic> Items => _items;

    /// <summary>Counts repeats too, so comparing it before and after some work tells whether that work failed.</summary>
    public int ErrorCount { get; private set; }

    public bool HasErrors => ErrorCount > 0;

    public bool WantsAdvice => ErrorCount < MostAdvised;

    /// <summary>Changes each diagnostic as it is added, or gives null to drop it.</summary>
    public Func<Diagnostic, Diagnostic?>? Amend { get; set; }

    public void Error(Span span, string code, Advice message, params RelatedLocation[] related) =>
        Add(new(Severity.Error, code, message.Text, span, related) { Fixes = message.Fixes });

    public void Warning(Span span, string code, Advice message, params RelatedLocation[] related) =>
        Add(new(Severity.Warning, code, message.Text, span, related) { Fixes = message.Fixes });

    public void Info(Span span, string code, string message, params RelatedLocation[] related) =>
        Add(new(Severity.Info, code, message, span, related));

    /// <summary>Adds a diagnostic unless the same words already stand at the same place, as when code is checked twice.</summary>
    public void Add(Diagnostic diagnostic)
    {
        ErrorCount += diagnostic.Severity == Severity.Error ? 1 : 0;
        ref int kept = ref _kept[(int)diagnostic.Severity];
        if (kept > MaxPerSeverity || !_seen.Add((diagnostic.Span, diagnostic.Message))
            || (Amend is null ? diagnostic : Amend(diagnostic)) is not { } amended)
        {
            return;
        }

        _items.Add(kept++ < MaxPerSeverity ? amended : CommonDiagnostics.TooMany(amended));
    }

    /// <summary>Adds a fix that was not known yet when something was reported at a place.</summary>
    public void Offer(Span place, Fix? fix)
    {
        if (fix is not null && _items.FindLastIndex(item => item.Span == place) is >= 0 and var index and < MaxPerSeverity)
        {
            _items[index] = _items[index] with { Fixes = [.. _items[index].Fixes, fix] };
        }
    }

    /// <summary>Puts a fix that mends many diagnostics at once before their own.</summary>
    public void OfferFirst(Fix? fix, Predicate<Diagnostic> isMended)
    {
        for (int index = 0, edits = 0; fix is not null && index < _items.Count && edits < MostRepeatedEdits; index++)
        {
            if (isMended(_items[index]))
            {
                _items[index] = _items[index] with { Fixes = [fix, .. _items[index].Fixes] };
                edits += fix.Edits.Count;
            }
        }
    }
}
