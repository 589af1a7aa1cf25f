using System.Threading.RateLimiting;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;

namespace Toc.Web.Hub;

/// <summary>
/// One connection's debugging moves. They go one at a time, so that each finds the worker that the last one left its session in.
/// A move through another program stops those before it, as they may take many seconds and nobody is waiting for them any more.
/// </summary>
internal sealed class MoveQueue : IDisposable
{
    /// <summary>Started or queued.</summary>
    public const int MaxMoves = 8;

    private readonly ConcurrencyLimiter _turns = new(new() { PermitLimit = 1, QueueLimit = MaxMoves - 1 });
    private readonly Lock _gate = new();
    private SourceProgram? _program;
    private CancellationTokenSource _superseded = new();

    public async Task<T> InTurnAsync<T>(SourceProgram program, Func<CancellationToken, Task<T>> move)
    {
        var stop = Admit(program);
        using var turn = await _turns.AcquireAsync();
        return turn.IsAcquired ? await move(stop) : throw RefusedException.TooManyAtOnce();
    }

    public void Dispose()
    {
        Admit(null);
        _turns.Dispose();
    }

    private CancellationToken Admit(SourceProgram? program)
    {
        lock (_gate)
        {
            if (program is null || _program?.HasSameRunAs(program) != true)
            {
                _superseded.Cancel();
                (_program, _superseded) = (program, new());
            }

            return _superseded.Token;
        }
    }
}
