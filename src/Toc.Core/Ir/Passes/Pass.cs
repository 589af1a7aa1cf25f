namespace Toc.Core.Ir.Passes;

/// <param name="Name">Its stage in the API.</param>
/// <param name="Run">Edits a body and says whether it changed anything. It need not tidy up after its last edit.</param>
internal sealed record Pass(string Name, string Description, Func<Body, Optimizer, bool> Run)
{
    /// <summary>Every pass, in the order that they run on each function, whatever its language.</summary>
    public static IReadOnlyList<Pass> All { get; } =
    [
    ];
}
