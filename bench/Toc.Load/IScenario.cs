using Toc.Testing;

namespace Toc.Load;

internal interface IScenario
{
    string Title { get; }

    /// <param name="server">Freshly started, for this scenario alone.</param>
    Task MeasureAsync(PlaygroundServer server, Report report, CancellationToken stop);
}
