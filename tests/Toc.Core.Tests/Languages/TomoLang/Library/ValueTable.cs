namespace Toc.Core.Tests.Languages.TomoLang.Library;

/// <summary>Checks rows of a Tomo expression, an arrow, and how its value is displayed.</summary>
internal static class ValueTable
{
    private const string Arrow = " ==> ";

    /// <param name="prelude">Statements that run first.</param>
    public static void Show(string table, string prelude = "")
    {
        string[][] rows = [.. table.Split('\n').Select(row => row.Split(Arrow))];

        // In a list, a text is quoted like any other value.
        var outcome = Outcome.Of("tomo", prelude + string.Concat(rows.Select(row => $"\nsay(Text([{row[0]}]).slice(2, -2))")));

        Assert.Empty(outcome.Errors.Select(error => $"{error.Span.Text}: {error.Message}"));
        Assert.Empty(
            rows.Zip(outcome.Stdout.Split('\n'), (row, shown) => shown == row[1] ? null : row[0] + Arrow + shown).OfType<string>());
        Assert.Equal(rows.Length, outcome.Stdout.Count('\n'));
    }
}
