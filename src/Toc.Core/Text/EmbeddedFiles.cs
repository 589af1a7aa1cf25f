namespace Toc.Core.Text;

/// <summary>The files in each language's <c>Library/Embedded</c> folder. A confined worker can open nothing else.</summary>
internal static class EmbeddedFiles
{
    public static Stream Open(string fileName) =>
        typeof(EmbeddedFiles).Assembly.GetManifestResourceStream(fileName)
        ?? throw new InvalidOperationException($"No embedded file is named {fileName}.");

    public static string ReadText(string fileName)
    {
        using var reader = new StreamReader(Open(fileName));
        return reader.ReadToEnd();
    }
}
