using System.Runtime.InteropServices;
using Toc.Sandbox.Worker;

namespace Toc.Sandbox.Tests.Worker;

/// <summary>Runs the filter in a small interpreter, which is the only way to try the other architecture's.</summary>
public sealed class SeccompFilterTests
{
    private const int OwnProcess = 4242;
    private const uint X86 = 0x4000_0003;
    private const uint X32Calls = 0x4000_0000;

    [Theory]
    [InlineData("write", 1, 64, 1, SeccompFilter.Allow)]
    [InlineData("exit_group", 231, 94, 0, SeccompFilter.Allow)]
    [InlineData("openat", 257, 56, 0, SeccompFilter.NotPermitted)]
    [InlineData("socket", 41, 198, 0, SeccompFilter.NotPermitted)]
    [InlineData("execve", 59, 221, 0, SeccompFilter.NotPermitted)]
    [InlineData("ptrace", 101, 117, 0, SeccompFilter.NotPermitted)]
    [InlineData("ioctl", 16, 29, 0, SeccompFilter.NotPermitted)]
    [InlineData("io_uring_setup", 425, 425, 0, SeccompFilter.NotPermitted)]
    [InlineData("kill", 62, 129, OwnProcess, SeccompFilter.NotPermitted)]
    [InlineData("clone of a thread", 56, 220, 0x3D_0F00, SeccompFilter.Allow)]
    [InlineData("clone of a process", 56, 220, 0x120_0011, SeccompFilter.NotPermitted)]
    [InlineData("clone3", 435, 435, 0, SeccompFilter.NoSuchCall)]
    [InlineData("tgkill of itself", 234, 131, OwnProcess, SeccompFilter.Allow)]
    [InlineData("tgkill of another", 234, 131, OwnProcess + 1, SeccompFilter.NotPermitted)]
    [InlineData("sched_setaffinity of itself", 203, 122, 0, SeccompFilter.Allow)]
    [InlineData("sched_setaffinity of another", 203, 122, 1, SeccompFilter.NotPermitted)]
    public void A_call_gets_the_same_answer_on_both_architectures(string call, uint x64, uint arm64, uint argument, uint answer)
    {
        Assert.Equal((call, answer), (call, Ask(Architecture.X64, 0xC000_003E, x64, argument)));
        Assert.Equal((call, answer), (call, Ask(Architecture.Arm64, 0xC000_00B7, arm64, argument)));
    }

    [Fact]
    public void Another_instruction_set_cannot_borrow_an_allowed_number()
    {
        Assert.Equal(SeccompFilter.NotPermitted, Ask(Architecture.X64, X86, number: 11, 0));
        Assert.Equal(SeccompFilter.NotPermitted, Ask(Architecture.X64, 0xC000_003E, X32Calls | 1, 0));
    }

    private static uint Ask(Architecture built, uint calling, uint number, uint argument)
    {
        var filter = SeccompFilter.Build(SyscallTable.Of(built)!, OwnProcess);
        var words = new Dictionary<uint, uint> { [0] = number, [4] = calling, [16] = argument };
        uint accumulator = 0;
        int next = 0;
        while (filter[next++] is var (code, skipIfTrue, skipIfFalse, operand) && code != SeccompFilter.Return)
        {
            (accumulator, bool holds) = code switch
            {
                SeccompFilter.LoadWord => (words[operand], true),
                SeccompFilter.JumpIfEqual => (accumulator, accumulator == operand),
                SeccompFilter.JumpIfAnyBit => (accumulator, (accumulator & operand) != 0),
                _ => throw new InvalidOperationException($"Unknown instruction {code}."),
            };
            next += holds ? skipIfTrue : skipIfFalse;
        }

        return filter[next - 1].Operand;
    }
}
