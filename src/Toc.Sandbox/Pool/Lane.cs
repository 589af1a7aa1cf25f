using System.Diagnostics;

namespace Toc.Sandbox.Pool;

/// <summary>A request's place in a queue.</summary>
internal sealed class Ticket(Client client) : TaskCompletionSource<Lease>(TaskCreationOptions.RunContinuationsAsynchronously)
{
    private readonly long _issuedAt = Stopwatch.GetTimestamp();

    public Client Client { get; } = client;

    public TimeSpan Age => Stopwatch.GetElapsedTime(_issuedAt);
}

/// <summary>The requests for one kind of worker, shared or private. Used only under the scheduler's lock.</summary>
internal sealed class Lane(Roster roster, PoolMetrics metrics, bool isShared, int queueLength)
{
    private readonly FairQueue<Ticket> _queue = new(queueLength);

    public string Name => isShared ? "shared" : "private";

    public int Waiting => _queue.Count;

    public TimeSpan WaitOfFirst => _queue.Count > 0 ? _queue[0].Age : TimeSpan.Zero;

    /// <summary>How many jobs may be in the foreground at once.</summary>
    private int Slots => Math.Clamp(roster.Capacity / 2, 1, Math.Max(2, Environment.ProcessorCount));

    /// <summary>How many workers one address may keep computing, so that some are always left for the others.</summary>
    private int ShareOfOneAddress => Math.Max(4, roster.Capacity / 2);

    public void Enqueue(Ticket ticket)
    {
        if (_queue.Add(ticket.Client.Address, ticket) is { } dropped)
        {
            Refuse(dropped, SandboxBusyException.Overloaded());
        }
    }

    public void Cancel(Ticket ticket, CancellationToken cause) =>
        _queue.RemoveAll(queued => queued == ticket).ForEach(queued => queued.SetCanceled(cause));

    public void RefuseAll(Func<Ticket, bool> condition, Func<SandboxBusyException> reason) =>
        _queue.RemoveAll(condition).ForEach(ticket => Refuse(ticket, reason()));

    /// <summary>Gives workers to those whose turn it is.</summary>
    /// <returns>How many more could start now, if there were workers for them.</returns>
    public int Serve()
    {
        if (_queue.Count == 0)
        {
            return 0;
        }

        List<Lease> computing = [.. roster.Leases.Where(lease => lease.Worker.IsShared == isShared && lease.IsComputing)];
        int freeSlots = Slots - computing.Count(lease => lease.State == LeaseState.Foreground);
        int unserved = 0;
        for (int i = 0; i < _queue.Count && freeSlots > 0; i++)
        {
            var ticket = _queue[i];
            if (computing.Count(lease => lease.Client.Address == ticket.Client.Address) >= ShareOfOneAddress)
            {
                continue;
            }

            if (roster.FindIdle(ticket.Client, isShared) is not { } worker)
            {
                unserved++;
                continue;
            }

            _queue.ServeAt(i--);
            computing.Add(Grant(ticket, worker));
            freeSlots--;
        }

        return Math.Clamp(freeSlots, 0, unserved);
    }

    private Lease Grant(Ticket ticket, PooledWorker worker)
    {
        var lease = new Lease(ticket.Client, worker, worker.Process!);
        worker.IsShared = isShared;
        worker.Owner = isShared ? null : ticket.Client;
        worker.BecomeBusy(lease);
        metrics.Waited(Name, ticket.Age);
        ticket.SetResult(lease);
        return lease;
    }

    private void Refuse(Ticket ticket, SandboxBusyException reason)
    {
        metrics.Refused(Name);
        ticket.SetException(reason);
    }
}
