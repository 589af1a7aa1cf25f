using Toc.Core.Ir;
using Toc.Core.Tooling.Listings.Machine;

namespace Toc.Core.Tooling.Listings;

/// <summary>A sentence on each instruction that the IR pane can show.</summary>
internal static class InstructionGuide
{
    public static IReadOnlyDictionary<string, string> All => field ??=
        OpInfo.All.Select(op => (op.Name, op.Description)).Concat(IlGuide.All).ToDictionary()
            .Concat(AsmGuide.All).Concat(LibraryGuide.All).ToDictionary();

    public static string KeyOf(Instruction instruction) =>
        instruction.Op == Op.CallHost ? LibraryGuide.Key((HostMethod)instruction.Target!) : OpInfo.Of(instruction.Op).Name;
}
