namespace Toc.Web.Tests.Hub;

public sealed class PageProtocolTests
{
    /// <summary>The file is kept in the repository, so that the page builds without .NET.</summary>
    [Fact]
    public void The_pages_types_are_the_servers()
    {
        string path = Repository.PathOf("wwwroot/src/model/protocol.ts");
        string generated = TypeScriptProtocol.Generate();
        if (File.ReadAllText(path) != generated)
        {
            File.WriteAllText(path, generated);
            Assert.Fail("protocol.ts was out of date. It has been written again: check the page's types, and commit it.");
        }
    }
}
