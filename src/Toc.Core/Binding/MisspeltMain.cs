namespace Toc.Core.Binding;

/// <summary>For the languages in which a program may do without <c>main</c>, so that a slip in its name is no error.</summary>
internal static class MisspeltMain
{
    /// <summary>A function with parameters must differ only in case, or <c>min</c> would count.</summary>
    public static bool Is(string name, bool hasParameters) =>
        name.Equals("main", StringComparison.OrdinalIgnoreCase) || (!hasParameters && Spelling.Closest("main", [name]) is not null);

    public static void MainNeverRuns(this DiagnosticBag bag, Span name, bool hasStatements) => bag.Warning(
        name,
        "misspelt-main",
        new(
            $"{(hasStatements ? "This never runs" : "Nothing ran")}: there is no 'main'. Did you mean to call '{name.Text}' that?",
            Fix.Replace(name, "main")));
}
