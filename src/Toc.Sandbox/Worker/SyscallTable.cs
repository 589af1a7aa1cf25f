using System.Runtime.InteropServices;

namespace Toc.Sandbox.Worker;

/// <summary>The numbers, on one architecture, of the system calls that the filter names.</summary>
/// <param name="AuditId">How the kernel names the architecture to a filter.</param>
/// <param name="Harmless">Calls that are allowed whatever their arguments.</param>
internal sealed record SyscallTable(
    uint AuditId, int Seccomp, int CloneCall, int Clone3, int Tgkill, int SetAffinity, IReadOnlyList<int> Harmless)
{
    private const int Absent = -1;

    private static readonly Row[] HarmlessCalls =
    [
        // Descriptors that are open already. The runtime makes a pipe for each new thread.
        new("read", 0, 63),
        new("write", 1, 64),
        new("close", 3, 57),
        new("pipe2", 293, 59),
        new("poll", 7, Absent),
        new("ppoll", 271, 73),

        // Memory.
        new("mmap", 9, 222),
        new("munmap", 11, 215),
        new("mprotect", 10, 226),
        new("madvise", 28, 233),
        new("mremap", 25, 216),
        new("brk", 12, 214),

        // Threads.
        new("futex", 202, 98),
        new("membarrier", 324, 283),
        new("sched_yield", 24, 124),
        new("sched_getaffinity", 204, 123),
        new("set_robust_list", 273, 99),
        new("rseq", 334, 293),
        new("getpid", 39, 172),
        new("gettid", 186, 178),
        new("getcpu", 309, 168),

        // Its own signals.
        new("rt_sigaction", 13, 134),
        new("rt_sigprocmask", 14, 135),
        new("rt_sigreturn", 15, 139),
        new("sigaltstack", 131, 132),
        new("restart_syscall", 219, 128),

        // Time, chance and statistics.
        new("clock_gettime", 228, 113),
        new("gettimeofday", 96, 169),
        new("clock_nanosleep", 230, 115),
        new("nanosleep", 35, 101),
        new("getrandom", 318, 278),
        new("getrusage", 98, 165),
        new("sysinfo", 99, 179),

        // Ending.
        new("exit", 60, 93),
        new("exit_group", 231, 94),
    ];

    public static SyscallTable? Of(Architecture architecture) => architecture switch
    {
        Architecture.X64 =>
            new(0xC000_003E, Seccomp: 317, CloneCall: 56, Clone3: 435, Tgkill: 234, SetAffinity: 203, Column(row => row.X64)),
        Architecture.Arm64 =>
            new(0xC000_00B7, Seccomp: 277, CloneCall: 220, Clone3: 435, Tgkill: 131, SetAffinity: 122, Column(row => row.Arm64)),
        _ => null,
    };

    private static int[] Column(Func<Row, int> number) => [.. HarmlessCalls.Select(number).Where(call => call != Absent)];

    private sealed record Row(string Name, int X64, int Arm64);
}
