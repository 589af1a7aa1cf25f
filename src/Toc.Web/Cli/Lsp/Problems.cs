using Toc.Core.Diagnostics;
using Toc.Sandbox.Protocol;

namespace Toc.Web.Cli.Lsp;

/// <summary>Diagnostics in the protocol's shape.</summary>
internal static class Problems
{
    private const int Error = 1, Warning = 2, Information = 3;

    private static readonly Extent Top = new(new(0, 0), new(0, 0));

    /// <summary>The name of the file that shows it. One in the language's library stands at the top of the entry.</summary>
    public static string FileOf(DiagnosticView diagnostic, PlacedProgram program) =>
        program.Has(diagnostic.File) ? diagnostic.File : program.Source.Files[0].Name;

    public static Problem Of(DiagnosticView diagnostic, PlacedProgram program) => new(
        program.Has(diagnostic.File) ? ExtentOf(diagnostic.Line, diagnostic.Column, diagnostic.EndLine, diagnostic.EndColumn) : Top,
        diagnostic.Severity switch { Severity.Error => Error, Severity.Warning => Warning, _ => Information },
        diagnostic.Code,
        diagnostic.Message,
        [
            .. from note in diagnostic.Related
               where program.Has(note.File)
               let extent = ExtentOf(note.Line, note.Column, note.EndLine, note.EndColumn)
               select new RelatedInformation(new(program.UriOf(note.File), extent), note.Message),
        ]);

    public static Problem NotChecked(string reason) => new(Top, Warning, "not-checked", reason, []);

    private static Extent ExtentOf(int line, int column, int endLine, int endColumn) =>
        new(new(line - 1, column - 1), new(endLine - 1, endColumn - 1));
}
