using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Toc.Core;

namespace Toc.Sandbox.Worker;

/// <summary>Takes from this process, for good, every means of reaching anything but its pipes. It needs no privileges.</summary>
internal static class Confinement
{
    private const int NoNewPrivileges = 38;
    private const int CoreDumpSize = 4;
    private const int SetFilter = 1;
    private const int OnAllThreads = 1;

    /// <summary>Does nothing on other systems than Linux.</summary>
    /// <exception cref="UnfitToServeException">Linux refused.</exception>
    public static void Apply()
    {
        if (!OperatingSystem.IsLinux())
        {
            return;
        }

        var architecture = SyscallTable.Of(RuntimeInformation.ProcessArchitecture)
            ?? throw new UnfitToServeException($"it cannot confine itself on {RuntimeInformation.ProcessArchitecture}.");

        // musl signals a thread with tkill, which names no process and so cannot be allowed. The first collection would hang or abort.
        if (!Libc.IsGnu)
        {
            throw new UnfitToServeException("it can confine itself only with glibc, and this system has another C library, such as musl.");
        }

        LoadEverythingReachable();
        VolunteerForTheOomKiller();
        Check(Libc.SetLimit(CoreDumpSize, [0, 0]), "setrlimit");
        Check(Libc.Control(NoNewPrivileges, 1, 0, 0, 0), "prctl");
        Install(SeccompFilter.Build(architecture, Environment.ProcessId), architecture);
    }

    /// <summary>No file can be opened afterwards, and a warm-up does not touch every assembly that a program may need.</summary>
    private static void LoadEverythingReachable()
    {
        HashSet<string?> seen = [];
        var pending = new Stack<Assembly>([typeof(Compilation).Assembly]);
        while (pending.TryPop(out var assembly))
        {
            foreach (var reference in assembly.GetReferencedAssemblies().Where(reference => seen.Add(reference.Name)))
            {
                pending.Push(Assembly.Load(reference));
            }
        }

        // What these refer to in turn serves the pool, which is of no use here.
        foreach (var reference in typeof(Confinement).Assembly.GetReferencedAssemblies())
        {
            Assembly.Load(reference);
        }
    }

    /// <summary>If the machine runs out of memory, the kernel should end a worker and not the host.</summary>
    private static void VolunteerForTheOomKiller()
    {
        try
        {
            using var score = File.OpenHandle("/proc/self/oom_score_adj", FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            RandomAccess.Write(score, "1000"u8, 0);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // Some containers forbid it. The pool's own limit on memory holds either way.
        }
    }

    [SupportedOSPlatform("linux")]
    private static unsafe void Install(BpfInstruction[] filter, SyscallTable architecture)
    {
        fixed (BpfInstruction* instructions = filter)
        {
            var program = new BpfProgram((ushort)filter.Length, (nint)instructions);
            Check(Libc.SystemCall(architecture.Seccomp, SetFilter, OnAllThreads, &program), "seccomp");
        }
    }

    private static void Check(nint result, string call)
    {
        if (result != 0)
        {
            throw new UnfitToServeException($"it cannot confine itself; {call} failed: {Marshal.GetLastPInvokeErrorMessage()}.");
        }
    }

    /// <summary>The kernel's <c>sock_fprog</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct BpfProgram(ushort Length, nint Instructions);
}
