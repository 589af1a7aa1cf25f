using Toc.Core.Formatting;
using Toc.Core.Languages;
using Toc.Core.Runtime;

namespace Toc.Core.Tests.Formatting;

internal static class Formats
{
    public static Formatted Of(string language, string text) =>
        ProgramThread.Run(() => LanguageRegistry.Find(language)!.Formatter.Format(new("main", text)));

    /// <summary>A run of <c>§</c> stands for a name twenty times as long, so that a line can be too long and still be read.</summary>
    public static void AssertGives(string language, string source, string expected)
    {
        expected = Widen(expected) + "\n";
        foreach (string text in (string[])[Widen(source), expected])
        {
            var (result, refusals) = Of(language, text);
            Assert.Empty(refusals);
            Assert.Equal(expected, result);
        }

        static string Widen(string text) => text.Replace("§", new string('n', 20), StringComparison.Ordinal);
    }
}
