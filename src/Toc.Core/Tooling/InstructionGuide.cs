using Toc.Core.Ir;

namespace Toc.Core.Tooling;

/// <summary>A sentence on each instruction that the IR pane can show.</summary>
internal static class InstructionGuide
{
    public static IReadOnlyDictionary<string, string> All { get; } = OpInfo.All.ToDictionary(op => op.Name, op => op.Description);
}
