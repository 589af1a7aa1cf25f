using Toc.Core.Emit.Il;
using Toc.Core.Ir;

namespace Toc.Core.Tooling.Listings;

/// <summary>A sentence on each instruction that the IR pane can show.</summary>
internal static class InstructionGuide
{
    public static IReadOnlyDictionary<string, string> All { get; } =
        OpInfo.All.Select(op => (op.Name, op.Description)).Concat(IlGuide.All).ToDictionary();
}
