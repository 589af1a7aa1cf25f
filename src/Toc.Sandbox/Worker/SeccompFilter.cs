using System.Runtime.InteropServices;

namespace Toc.Sandbox.Worker;

/// <summary>The kernel's <c>sock_filter</c>. A jump says how many instructions to skip.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct BpfInstruction(ushort Code, byte SkipIfTrue, byte SkipIfFalse, uint Operand);

/// <summary>
/// Builds the allow-list as a classic BPF program. Whatever it does not name fails with EPERM, x32's numbers included. It does not
/// kill, because the runtime keeps trying harmless things such as reading <c>/proc/meminfo</c>.
/// </summary>
internal static class SeccompFilter
{
    public const ushort LoadWord = 0x20;
    public const ushort JumpIfEqual = 0x15;
    public const ushort JumpIfAnyBit = 0x45;
    public const ushort Return = 0x06;

    public const uint Allow = 0x7FFF_0000;
    public const uint NotPermitted = 0x0005_0001;
    public const uint NoSuchCall = 0x0005_0026;

    // Offsets in the kernel's seccomp_data. Each argument tested is an int to the kernel, so its low half is all of it.
    public const uint CallNumber = 0;
    public const uint CallArchitecture = 4;
    public const uint FirstArgument = 16;

    public const uint CloneThread = 0x1_0000;

    public static BpfInstruction[] Build(SyscallTable calls, int processId) =>
    [
        Load(CallArchitecture),
        new(JumpIfEqual, 1, 0, calls.AuditId),
        Answer(NotPermitted),
        Load(CallNumber),
        .. calls.Harmless.SelectMany(call => On(call, Answer(Allow))),

        // Its flags are behind a pointer, which a filter cannot follow. This answer makes the C library fall back to clone.
        .. On(calls.Clone3, Answer(NoSuchCall)),
        .. On(calls.CloneCall, AllowIfFirstArgument(JumpIfAnyBit, CloneThread)),
        .. On(calls.Tgkill, AllowIfFirstArgument(JumpIfEqual, (uint)processId)),
        .. On(calls.SetAffinity, AllowIfFirstArgument(JumpIfEqual, 0)),
        Answer(NotPermitted),
    ];

    private static BpfInstruction[] On(int call, params BpfInstruction[] rule) =>
        [new(JumpIfEqual, 0, (byte)rule.Length, (uint)call), .. rule];

    private static BpfInstruction[] AllowIfFirstArgument(ushort test, uint operand) =>
        [Load(FirstArgument), new(test, 0, 1, operand), Answer(Allow), Answer(NotPermitted)];

    private static BpfInstruction Load(uint offset) => new(LoadWord, 0, 0, offset);

    private static BpfInstruction Answer(uint action) => new(Return, 0, 0, action);
}
