using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Connections.Features;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.SignalR;
using Toc.Web.Hub;

namespace Toc.Web.Tests.Hub;

public sealed class VisitorsTests
{
    [Fact]
    public async Task A_connection_is_closed_on_arrival_once_the_others_have_been()
    {
        var visitors = new Visitors(new());
        await using DefaultConnectionContext first = new(), second = new();
        Caller early = new(first), late = new(second);
        visitors.Admit(early);
        Assert.False(early.WasAskedToClose);

        var closing = visitors.CloseAsync();
        visitors.Admit(late);

        Assert.Equal((true, true, false), (early.WasAskedToClose, late.WasAskedToClose, closing.IsCompleted));
        first.Abort();
        await closing;
    }

    private sealed class Caller : HubCallerContext, IConnectionLifetimeNotificationFeature
    {
        private readonly DefaultConnectionContext _connection;

        public Caller(DefaultConnectionContext connection)
        {
            _connection = connection;
            Features.Set<IConnectionLifetimeNotificationFeature>(this);
        }

        public bool WasAskedToClose { get; private set; }

        public CancellationToken ConnectionClosedRequested { get; set; }

        public override string ConnectionId => _connection.ConnectionId;

        public override string? UserIdentifier => null;

        public override System.Security.Claims.ClaimsPrincipal? User => null;

        public override IDictionary<object, object?> Items => _connection.Items;

        public override IFeatureCollection Features => _connection.Features;

        public override CancellationToken ConnectionAborted => _connection.ConnectionClosed;

        public override void Abort() => _connection.Abort();

        public void RequestClose() => WasAskedToClose = true;
    }
}
