namespace Toc.Browser.Tests.Support;

/// <summary>Sits between a page and the real hub, and holds the hub's messages back on request.</summary>
public sealed class SlowHub
{
    private readonly Lock _gate = new();
    private readonly List<string> _held = [];
    private IWebSocketRoute? _page;
    private bool _isHolding;

    public static async Task<SlowHub> InstallAsync(IPage page)
    {
        var hub = new SlowHub();
        await page.RouteWebSocketAsync("**/hub", route =>
        {
            hub._page = route;
            route.ConnectToServer().OnMessage(frame => hub.Receive(hub.Rewrite(frame.Text!)));
        });
        return hub;
    }

    /// <summary>Changes each frame on its way from the hub to the page.</summary>
    public Func<string, string> Rewrite { get; set; } = frame => frame;

    public void Hold()
    {
        lock (_gate)
        {
            _isHolding = true;
        }
    }

    public Task WaitUntilHeldAsync(string text) => Eventually.HoldsAsync(() => Holds(text), () => $"The hub never sent {text}.");

    /// <summary>Lets everything through again; what was held comes first, except that messages with the given text come last.</summary>
    public void Release(string last = "")
    {
        lock (_gate)
        {
            foreach (string message in _held.OrderBy(message => message.Contains(last, StringComparison.Ordinal)))
            {
                _page!.Send(message);
            }

            _held.Clear();
            _isHolding = false;
        }
    }

    private bool Holds(string text)
    {
        lock (_gate)
        {
            return _held.Any(message => message.Contains(text, StringComparison.Ordinal));
        }
    }

    private void Receive(string frame)
    {
        lock (_gate)
        {
            // Keep-alives pass, or a test on a slow machine would lose its connection after half a minute.
            if (_isHolding && frame != "{\"type\":6}\u001e")
            {
                // A frame may carry several messages, each ended by a record separator.
                _held.AddRange(frame.Split('\u001e', StringSplitOptions.RemoveEmptyEntries).Select(message => message + '\u001e'));
            }
            else
            {
                _page!.Send(frame);
            }
        }
    }
}
