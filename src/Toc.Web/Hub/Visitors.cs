using System.Text;
using Microsoft.AspNetCore.SignalR;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;

namespace Toc.Web.Hub;

/// <summary>The hub's open connections.</summary>
internal sealed class Visitors(RequestLimits limits)
{
    private readonly Lock _gate = new();
    private readonly Dictionary<string, Visitor> _byConnection = [];
    private long _sessions;
    private bool _isClosed;

    public int Count => _byConnection.Count;

    /// <summary>Whether every run's last event has been handed to its connection.</summary>
    public bool AreRunsDelivered
    {
        get
        {
            lock (_gate)
            {
                return _byConnection.Values.All(visitor => visitor.Run?.IsDelivered ?? true);
            }
        }
    }

    public Visitor this[HubCallerContext connection]
    {
        get
        {
            lock (_gate)
            {
                return _byConnection.GetValueOrDefault(connection.ConnectionId) ?? throw new HubException("The connection is closed.");
            }
        }
    }

    public void Admit(HubCallerContext connection)
    {
        var http = connection.GetHttpContext();
        string address = ClientAddress.Of(http);
        int limit = limits.ConnectionsPerAddress;
        lock (_gate)
        {
            if (limit > 0 && _byConnection.Values.Count(visitor => visitor.Client.Address == address) >= limit)
            {
                throw new HubException($"Too many connections from your address: the limit is {limit}.");
            }

            // The one connection that does not come over HTTP is the rehearsal's.
            var client = new Client(connection.ConnectionId, address) { Session = ++_sessions, MayRun = http is not null };
            var visitor = new Visitor(client, connection.Features);
            _byConnection.Add(connection.ConnectionId, visitor);
            if (_isClosed)
            {
                _ = visitor.CloseAsync();
            }
        }
    }

    /// <summary>Closes every connection, and those yet to come: a client that reconnects at once would keep the server up.</summary>
    public Task CloseAsync()
    {
        lock (_gate)
        {
            _isClosed = true;
            return Task.WhenAll(_byConnection.Values.ToList().Select(visitor => visitor.CloseAsync()));
        }
    }

    /// <summary>Stops whatever the connection was running.</summary>
    public Client? Dismiss(HubCallerContext connection)
    {
        Visitor? visitor;
        lock (_gate)
        {
            _byConnection.Remove(connection.ConnectionId, out visitor);
        }

        visitor?.Dispose();
        return visitor?.Client;
    }

    /// <summary>Prepared and typed input come under one limit.</summary>
    public int RoomForInput(SourceProgram program) => limits.StdinBytes - Encoding.UTF8.GetByteCount(program.Stdin);
}
