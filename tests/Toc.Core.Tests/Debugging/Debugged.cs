using Toc.Core.Debugging;
using Toc.Core.Languages;

namespace Toc.Core.Tests.Debugging;

internal static class Debugged
{
    public const string Io = """#include "std/io.toc"; """;

    /// <summary>A program of one file, with time enough for a busy machine.</summary>
    public static DebuggedProgram Program(string language, string source)
    {
        var found = LanguageRegistry.Find(language)!;
        return new(found, [new("main" + found.Extension, source)], Outcome.Optimized with { Seed = new(7) })
        {
            RunTime = TimeSpan.FromMinutes(2),
        };
    }

    public static DebugSession Session(string language, string source) => new(Program(language, source));

    public static DebugReport At(this DebugSession session, long step, Move? move = null, bool back = false) =>
        session.Answer(new(step, move, back));

    public static int Line(this DebugReport report) => report.View.Frames[0].Line;

    public static string ValueOf(this DebugReport report, string name) =>
        report.View.Frames[0].Variables.Concat(report.View.Globals).First(variable => variable.Name == name).Value;

    /// <summary>Such as <c>f:2 main:7</c>.</summary>
    public static string Stack(this DebugReport report) =>
        string.Join(' ', report.View.Frames.Select(frame => $"{frame.Function}:{frame.Line}"));

    public static List<DebugReport> Everything(this DebugSession session) =>
        [.. Enumerable.Range(0, (int)session.At(0).Totals.Steps).Select(step => session.At(step))];
}
