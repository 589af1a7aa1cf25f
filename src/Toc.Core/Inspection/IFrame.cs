using Toc.Core.Ir;

namespace Toc.Core.Inspection;

/// <summary>One call of a user's function in a paused program.</summary>
internal interface IFrame
{
    /// <summary>The same in every replay, and larger for a later call.</summary>
    long Id { get; }

    /// <summary>The step that it has come to.</summary>
    Step Step { get; }

    /// <summary>
    /// The present value of the <see cref="Home.Root"/> of one of the step's variables; for a slot, its address. It is never asked of a
    /// global or a constant, and never written.
    /// </summary>
    ref byte RootOf(SourceVariable variable);
}
