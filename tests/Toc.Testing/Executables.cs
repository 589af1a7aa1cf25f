namespace Toc.Testing;

public static class Executables
{
    /// <summary>Looks on PATH, then in other directories.</summary>
    public static string Find(string program, params IEnumerable<string> directories) =>
        FindOrNull(program, directories) ?? throw new FileNotFoundException($"This test needs {program}, which ./test.sh installs.");

    public static string? FindOrNull(string program, params IEnumerable<string> directories) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Concat(directories)
        .Select(directory => Path.Combine(directory, program)).FirstOrDefault(File.Exists);
}
