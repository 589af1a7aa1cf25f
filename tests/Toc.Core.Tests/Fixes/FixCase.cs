using System.Text.RegularExpressions;
using Toc.Core.Text;
using Toc.Testing;

namespace Toc.Core.Tests.Fixes;

/// <summary>
/// A case of <c>LANGUAGE.txt</c>. It starts with <c>---</c>, then 2 if it is about the second fix on offer, and the C# methods that
/// make the fix. Its source marks each change as <c>«old→new»</c>, and <c>=== NAME</c> starts a further file.
/// </summary>
internal sealed partial record FixCase(int Rank, string[] Makers, string Marked, SourceFile[] Others)
{
    public string Before => Change().Replace(Marked, "$1");

    public string After => Change().Replace(Marked, "$2");

    public static IEnumerable<FixCase> Of(string language) =>
        from text in File.ReadAllText(Repository.PathOf($"tests/Toc.Core.Tests/Fixes/{language}.txt")).Split("--- ").Skip(1)
        let files = text.Split("=== ").Select(part => part.Split('\n', 2)).ToArray()
        let heading = files[0][0].Split(' ')
        select new FixCase(
            heading[0] == "2" ? 1 : 0, heading, files[0][1], [.. files.Skip(1).Select(file => new SourceFile(file[0], file[1]))]);

    [GeneratedRegex("«([^→]*)→([^»]*)»")]
    private static partial Regex Change();
}
