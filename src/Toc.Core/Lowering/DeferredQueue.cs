using Toc.Core.Ir;

namespace Toc.Core.Lowering;

/// <summary>
/// Cleanups that run in the order in which they were written, and so cannot each lead on to the one before. They make one
/// cleanup, which counts how many have been reached and stops after those.
/// </summary>
internal sealed class DeferredQueue(IrBuilder builder)
{
    private readonly List<Part> _parts = [];
    private readonly Local _reached = new("deferred", IrType.I32);

    /// <param name="mayBeMissed">Some way out of the scope comes before it.</param>
    public void Add(Action build, bool mayBeMissed)
    {
        _parts.Add(new(build, mayBeMissed));
        builder.Set(_reached, Constant.I32(_parts.Count));
    }

    public void Build()
    {
        Block? end = null;
        for (int i = 0; i < _parts.Count; i++)
        {
            if (_parts[i].MayBeMissed)
            {
                var next = builder.NewBlock("defer");
                var isReached = builder.Binary(Op.Greater, builder.Get(_reached), Constant.I32(i));
                builder.Branch(isReached, next, end ??= builder.NewBlock("defer.end"));
                builder.Begin(next);
            }

            _parts[i].Build();
        }

        if (end is not null)
        {
            builder.Begin(end);
        }
    }

    private sealed record Part(Action Build, bool MayBeMissed);
}
