using Toc.Core.Runtime;

namespace Toc.Core.Tooling;

/// <summary>Some questions about one program, answered together.</summary>
/// <param name="Result">Of the furthest step that was needed.</param>
/// <param name="TooLarge">The questions whose answers were given up.</param>
internal sealed record Inquiry(StepResult Result, IReadOnlyList<Question> Answered, IReadOnlyList<Question> TooLarge)
{
    /// <param name="depth">How far to compile, whatever the questions need.</param>
    public static Inquiry Into(Compilation compilation, IReadOnlyList<Question> questions, Depth depth) => ProgramThread.Run(() =>
    {
        List<Question> answered = [], tooLarge = [];
        List<Diagnostic> remarks = [];
        var reached = depth;
        foreach (var question in questions)
        {
            reached = question.Depth > reached ? question.Depth : reached;
            try
            {
                answered.Add(question.AnsweredFor(compilation, remarks));
            }
            catch (TooLargeToShowException)
            {
                tooLarge.Add(question);
            }
            catch (CompilationStoppedException stop)
            {
                return new Inquiry(new(stop.Status, []), [], []);
            }
        }

        var result = reached switch
        {
            Depth.Source => new(Status.Ok, []),
            Depth.Analysis => compilation.Analysis,
            _ => depth == Depth.Code ? compilation.Build() : compilation.Latest,
        };
        return new Inquiry(remarks is [] ? result : result with { Diagnostics = [.. result.Diagnostics, .. remarks] }, answered, tooLarge);
    });
}
