namespace Toc.Core.Text;

/// <summary>Paths as the names between their slashes. Nothing here looks at any file.</summary>
internal static class PathNames
{
    public const string Parent = "..";

    /// <summary>Drops empty names and <c>.</c>, and lets each <c>..</c> cancel the name before it. Any that are left stand first.</summary>
    public static List<string> Clean(IEnumerable<string> names)
    {
        List<string> kept = [];
        foreach (string name in names)
        {
            if (name == Parent && kept is [.., not Parent])
            {
                kept.RemoveAt(kept.Count - 1);
            }
            else if (name is not ("" or "."))
            {
                kept.Add(name);
            }
        }

        return kept;
    }

    /// <summary>The name of the file that a relative path leads to from another file.</summary>
    public static string Resolve(string fromFile, string path) => string.Join('/', Clean($"{fromFile}/{Parent}/{path}".Split('/')));

    /// <summary>The path from one file to another, starting with <c>./</c> or <c>../</c>.</summary>
    public static string Relative(string fromFile, string toFile)
    {
        string[] from = fromFile.Split('/')[..^1], to = toFile.Split('/');
        int shared = from.AsSpan().CommonPrefixLength(to.AsSpan(..^1));
        return string.Join('/', [.. shared == from.Length ? ["."] : Enumerable.Repeat(Parent, from.Length - shared), .. to[shared..]]);
    }
}
