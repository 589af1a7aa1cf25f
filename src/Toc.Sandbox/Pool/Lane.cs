namespace Toc.Sandbox.Pool;

/// <summary>A request's place in a queue.</summary>
internal sealed class Ticket(Client client, string language, Moment issued)
    : TaskCompletionSource<Lease>(TaskCreationOptions.RunContinuationsAsynchronously)
{
    public Client Client { get; } = client;

    public string Language { get; } = language;

    public TimeSpan Age => issued.Age;
}

/// <summary>The requests for one kind of worker, shared or private. Used only under the scheduler's lock.</summary>
internal sealed class Lane(Roster roster, Editors editors, PoolMetrics metrics, bool isShared, int queueLength)
{
    private readonly FairQueue<Ticket> _queue = new(queueLength);
    private readonly List<Ticket> _unserved = [];

    public string Name => isShared ? "shared" : "private";

    public int Waiting => _queue.Count;

    /// <summary>Those that the last <see cref="Serve"/> would have started too, had there been workers for them.</summary>
    public IReadOnlyList<Ticket> Unserved => _unserved;

    public TimeSpan WaitOfFirst => _queue.Count > 0 ? _queue[0].Age : TimeSpan.Zero;

    /// <summary>How many jobs may be in the foreground at once.</summary>
    private int Slots => Math.Clamp(roster.Capacity / 2, 1, Math.Max(2, Environment.ProcessorCount));

    /// <summary>How many workers one address may keep computing, so that workers and time are always left for the others.</summary>
    private int ShareOfOneAddress => Math.Clamp(roster.Capacity / 2, 4, 16 * Environment.ProcessorCount);

    public string? LanguageAt(int place) => place < _queue.Count ? _queue[place].Language : null;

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
    public void Serve()
    {
        _unserved.Clear();
        if (_queue.Count == 0)
        {
            return;
        }

        List<Lease> computing = [.. roster.Leases.Where(lease => lease.Worker.IsShared == isShared && lease.IsComputing)];
        int freeSlots = Slots - computing.Count(lease => lease.State == LeaseState.Foreground);
        for (int i = 0; i < _queue.Count && freeSlots > 0; i++)
        {
            var ticket = _queue[i];
            if (computing.Count(lease => lease.Client.Address == ticket.Client.Address) >= ShareOfOneAddress)
            {
                continue;
            }

            if (FindIdle(ticket) is not { } worker)
            {
                _unserved.Add(ticket);
                continue;
            }

            _queue.ServeAt(i--);
            computing.Add(Grant(ticket, worker));
            freeSlots--;
        }

        int startable = Math.Clamp(freeSlots, 0, _unserved.Count);
        _unserved.RemoveRange(startable, _unserved.Count - startable);
    }

    private PooledWorker? FindIdle(Ticket ticket)
    {
        var used = isShared ? roster.FindShared(editors.LastWorkerOf(ticket.Client)) : roster.FindOwn(ticket.Client);
        return used ?? roster.FindSpare(ticket.Language);
    }

    private Lease Grant(Ticket ticket, PooledWorker worker)
    {
        var lease = worker.BecomeBusy(ticket.Client, isShared);
        if (isShared)
        {
            editors.NoteWorker(ticket.Client, worker);
        }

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
