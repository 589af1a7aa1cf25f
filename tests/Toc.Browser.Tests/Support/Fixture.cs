namespace Toc.Browser.Tests.Support;

/// <summary>A link and a draft as a released page wrote them. They must open for good, so they are never regenerated.</summary>
public static class Fixture
{
    /// <summary>What their program prints, given its second file, its argument and its input.</summary>
    public const string Output = "Hello, Ada Lovelace 😀, from the input";

    public static string Read(string name) => File.ReadAllText(Repository.PathOf("tests/Toc.Browser.Tests/Fixtures", name)).Trim();
}
