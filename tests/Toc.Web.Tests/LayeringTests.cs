namespace Toc.Web.Tests;

public sealed class LayeringTests
{
    [Fact]
    public void Each_folder_imports_only_those_below_it() => Assert.Empty(Layering.ImportsOf("Toc.Web")
        .Against("Settings Snippets/Storage", "Admission Edge Page", "Api", "Hub Snippets", "Hosting", "Cli", ""));
}
