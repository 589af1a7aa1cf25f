using System.Globalization;
using Toc.Core.Diagnostics;
using Toc.Core.Text;
using Toc.Sandbox.Protocol;

namespace Toc.Web.Cli;

/// <summary>Prints diagnostics in the form that editors and terminals turn into links, with the source they are about.</summary>
/// <param name="root">What to put before a file's name to reach it from the current directory.</param>
internal sealed class DiagnosticPrinter(TextWriter output, SourceProgram program, string root)
{
    private const int LongestQuote = 160;

    private readonly Dictionary<string, SourceFile> _files =
        program.Files.ToDictionary(file => file.Name, file => new SourceFile(file.Name, file.Text));

    public void Print(DiagnosticView diagnostic, bool withRelated = true)
    {
        var (severity, code, message, file, line, column, endLine, endColumn, related) = diagnostic;
        Print(severity.ToString().ToLowerInvariant(), new($"{message} [{code}]", file, line, column, endLine, endColumn));
        foreach (var note in withRelated ? related : [])
        {
            Print("note", note);
        }
    }

    /// <summary>Source is untrusted, and must not get to send escape sequences to the terminal.</summary>
    public static string Harmless(string text) =>
        string.Concat(text.Select(unit => char.IsControl(unit) && unit is not ('\t' or '\n') ? '\uFFFD' : unit));

    private void Print(string label, RelatedView place)
    {
        // A file that the program lacks is one of the language's own.
        var file = _files.GetValueOrDefault(place.File);
        string path = file is null ? place.File : Path.Combine(root, place.File);
        output.WriteLine(Harmless($"{path}:{place.Line}:{place.Column}: {label}: {place.Message}"));
        if (file is not null && place.Line >= 1 && place.Line <= file.Position(file.Text.Length).Line)
        {
            Quote(file.LineText(place.Line), place);
        }
    }

    private void Quote(string text, RelatedView place)
    {
        int start = Math.Clamp(place.Column - 1, 0, text.Length);
        int end = place.EndLine == place.Line ? Math.Clamp(place.EndColumn - 1, start, text.Length) : text.Length;

        // Of a very long line, only the part around the place.
        int first = text.Length > LongestQuote ? Math.Max(0, start - (LongestQuote / 2)) : 0;
        int last = Math.Min(text.Length, first + LongestQuote);

        string indent = string.Concat(Characters(text[first..start]).Select(character => character == "\t" ? '\t' : ' '));
        string mark = "^".PadRight(Characters(text[start..Math.Min(end, last)]).Count(), '~');
        output.WriteLine(Harmless($"{place.Line,5} | {text[first..last]}"));
        output.WriteLine($"{"",5} | {indent}{mark}");
    }

    private static IEnumerable<string> Characters(string text)
    {
        for (var elements = StringInfo.GetTextElementEnumerator(text); elements.MoveNext();)
        {
            yield return elements.GetTextElement();
        }
    }
}
