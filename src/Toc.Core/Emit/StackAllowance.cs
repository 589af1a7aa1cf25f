using Toc.Core.Emit.Il;
using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Emit;

/// <summary>
/// How much stack a program gets. Unwinding from an overflow takes time for each frame, so the allowance is small unless
/// a recursive function's frames are so large that the promised depth would not fit.
/// </summary>
internal sealed class StackAllowance
{
    private const long MinBytes = 8 << 20;
    private const int PromisedDepth = 11_000;

    // Generous guesses: the JIT alone knows a frame's size, and the library code that it inlines brings locals too.
    private const int BytesPerFrame = 128;
    private const int BytesPerLibraryCall = 32;

    public long Bytes { get; private set; } = MinBytes;

    public void Admit(IlCode code)
    {
        long frame = BytesPerFrame + code.LocalBytes + 2 * code.Function.Signature.ArgumentBytes
            + BytesPerLibraryCall * code.Instructions.Count(instruction => instruction.Operand is HostMethod);

        // A part's frame lies on top of that of its function.
        frame *= code.Function.PartOf is null ? 1 : 2;
        Bytes = Math.Clamp(frame * PromisedDepth, Bytes, ProgramThread.MaxProgramStackBytes);
    }
}
