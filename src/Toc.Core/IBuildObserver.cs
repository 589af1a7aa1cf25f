using Toc.Core.Emit.Il;
using Toc.Core.Ir;
using Toc.Core.Ir.Passes;

namespace Toc.Core;

/// <summary>Has an optimiser of its own from <see cref="Compilation.Observe"/>, under the limits of a build.</summary>
internal interface IBuildObserver
{
    /// <inheritdoc cref="Optimizer.Observer"/>
    void Saw(Body body, int stage, bool changed);

    /// <summary>All that a run could reach has been lowered, and nothing has been optimised.</summary>
    void Work(Optimizer optimizer, IlTarget target);
}
