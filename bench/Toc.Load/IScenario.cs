using Toc.Testing;

namespace Toc.Load;

internal interface IScenario
{
    string Title { get; }

    /// <summary>Rate limits are off unless these turn them on.</summary>
    IEnumerable<(string Name, string Value)> Settings => [("MessagesPerMinute", "0")];

    /// <param name="server">Freshly started, for this scenario alone.</param>
    Task MeasureAsync(PlaygroundServer server, Report report, CancellationToken stop);
}
