namespace Toc.Sandbox.Tests;

public sealed class LayeringTests
{
    [Fact]
    public void The_pool_and_the_worker_know_each_other_only_through_the_protocol() =>
        Assert.Empty(Layering.ImportsOf("Toc.Sandbox").Against("Protocol", "Pool Worker"));
}
