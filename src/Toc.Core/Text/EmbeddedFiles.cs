namespace Toc.Core.Text;

/// <summary>The files in the <c>Embedded</c> folders. A confined worker can open nothing else.</summary>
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
