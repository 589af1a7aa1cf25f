using System.Text;

namespace Toc.Core.Emit;

/// <summary>Puts a failure into words. Endless recursion has many thousands of frames, so repeats are counted, not listed.</summary>
internal sealed class FailureReport
{
    private const int InnerFrames = 24;
    private const int OuterFrames = 8;
    private const int LongestMessage = 16_000;

    private readonly Failure _failure;
    private readonly List<(CallFrame Frame, string Note)> _frames = [];

    public FailureReport(Failure failure)
    {
        _failure = failure;
        List<(CallFrame Frame, int Count)> runs = [];
        foreach (var frame in failure.Stack)
        {
            bool repeats = runs.Count > 0 && runs[^1].Frame == frame;
            runs.Add((frame, repeats ? runs[^1].Count + 1 : 1));
            runs.RemoveRange(Math.Max(runs.Count - 2, 0), repeats ? 1 : 0);
        }

        _frames.AddRange(runs.Select(run => (run.Frame, run.Count > 1 ? $", {run.Count} times" : "")));
        if (runs.Count > InnerFrames + OuterFrames)
        {
            int hidden = runs[InnerFrames..^OuterFrames].Sum(run => run.Count);
            _frames.RemoveRange(InnerFrames, runs.Count - InnerFrames - OuterFrames);
            _frames[InnerFrames - 1] = (runs[InnerFrames - 1].Frame, $"{_frames[InnerFrames - 1].Note}, then {hidden} more calls");
        }
    }

    public string Message => _failure.Message.Length <= LongestMessage ? _failure.Message : _failure.Message[..LongestMessage] + "...";

    /// <param name="fallback">Where to report it if no frame is in the user's files.</param>
    public Diagnostic ToDiagnostic(string message, Span fallback) => new(
        Severity.Error,
        _failure.Code,
        message,
        _frames.Count > 0 ? _frames[0].Frame.Span : fallback,
        _frames.ConvertAll(entry => new RelatedLocation(entry.Frame.Span, $"in {entry.Frame.Function}{entry.Note}")));

    /// <summary>The text that ends standard error.</summary>
    public override string ToString()
    {
        var text = new StringBuilder("error: ").Append(Message).Append('\n');
        _frames.ForEach(entry => text.Append($"  at {entry.Frame.Function} ({entry.Frame.Span}){entry.Note}\n".AsSpan()));
        return text.ToString();
    }
}
