namespace Toc.Testing;

/// <summary>Finds files in the checkout that the tests were built from.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    private static string FindRoot()
    {
        for (var directory = new DirectoryInfo(AppContext.BaseDirectory); directory is not null; directory = directory.Parent)
        {
            if (File.Exists(Path.Combine(directory.FullName, "Toc.sln")))
            {
                return directory.FullName;
            }
        }

        throw new InvalidOperationException($"No Toc.sln above {AppContext.BaseDirectory}.");
    }
}
