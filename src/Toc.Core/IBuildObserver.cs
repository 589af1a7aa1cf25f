using Toc.Core.Emit.Il;
using Toc.Core.Ir;
using Toc.Core.Ir.Passes;

namespace Toc.Core;

/// <summary>Watches a <see cref="Compilation.Build"/>, under the same limits.</summary>
internal interface IBuildObserver
{
    /// <inheritdoc cref="Optimizer.Observer"/>
    void Saw(Body body, bool changed);

    /// <summary>All that a run could reach has been optimised.</summary>
    void Finished(Optimizer optimizer, IlTarget target);
}
