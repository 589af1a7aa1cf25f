namespace Toc.Sandbox.Tests.Pool;

public sealed class FairQueueTests
{
    [Fact]
    public void Senders_take_turns() => Assert.Equal("a1 b1 c1 a2 b2 a3", ServeAll(Holding(10, "a1 a2 a3 b1 b2 c1")));

    [Fact]
    public void A_sender_who_keeps_coming_back_does_not_starve_a_backlog()
    {
        var queue = Holding(10, "a1 a2 a3");
        List<string> served = [];

        for (int round = 1; round <= 3; round++)
        {
            queue.Add("b", $"b{round}");
            served.AddRange(Serve(queue), Serve(queue));
        }

        Assert.Equal("a1 b1 a2 b2 a3 b3", string.Join(' ', served));
    }

    [Fact]
    public void When_it_is_full_the_sender_with_the_most_loses_one()
    {
        var queue = Holding(3, "a1 a2 a3");

        Assert.Equal("a4", queue.Add("a", "a4"));
        Assert.Equal("a3", queue.Add("b", "b1"));
        Assert.Equal("a1 b1 a2", ServeAll(queue));
    }

    private static FairQueue<string> Holding(int capacity, string items)
    {
        var queue = new FairQueue<string>(capacity);
        Assert.All(items.Split(' '), item => Assert.Null(queue.Add(item[..1], item)));
        return queue;
    }

    private static string Serve(FairQueue<string> queue)
    {
        string first = queue[0];
        queue.ServeAt(0);
        return first;
    }

    private static string ServeAll(FairQueue<string> queue) => string.Join(' ', Enumerable.Range(0, queue.Count).Select(_ => Serve(queue)));
}
