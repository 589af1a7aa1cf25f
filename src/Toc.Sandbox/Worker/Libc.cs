using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Toc.Sandbox.Worker;

[SupportedOSPlatform("linux")]
internal static unsafe partial class Libc
{
    private const string Library = "libc";
    private const int ThreadClock = 3;
    private const int LowPriority = 10;

    public static bool IsGnu => NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "gnu_get_libc_version", out _);

    /// <summary>Returns the free parts of the native heap, most of them left by the JIT, to the system.</summary>
    public static void TrimHeap() => _ = MallocTrim(0);

    /// <summary>Leaves the calling thread about a tenth of a processor that others want, for good.</summary>
    public static void LowerThreadPriority() => _ = Nice(LowPriority);

    /// <summary>How long the calling thread has had a processor.</summary>
    public static TimeSpan ThreadTime()
    {
        Span<long> secondsAndNanoseconds = stackalloc long[2];
        _ = ReadClock(ThreadClock, secondsAndNanoseconds);
        return TimeSpan.FromSeconds(secondsAndNanoseconds[0], microseconds: secondsAndNanoseconds[1] / 1000);
    }

    /// <summary>Ends the process without waiting for any thread.</summary>
    [LibraryImport(Library, EntryPoint = "_exit")]
    public static partial void Exit(int code);

    [LibraryImport(Library, EntryPoint = "prctl", SetLastError = true)]
    public static partial int Control(int option, nuint first, nuint second, nuint third, nuint fourth);

    [LibraryImport(Library, EntryPoint = "syscall", SetLastError = true)]
    public static partial nint SystemCall(nint number, nuint first, nuint second, void* third);

    [LibraryImport(Library, EntryPoint = "setrlimit", SetLastError = true)]
    public static partial int SetLimit(int resource, ReadOnlySpan<ulong> softAndHard);

    [LibraryImport(Library, EntryPoint = "malloc_trim")]
    private static partial int MallocTrim(nuint keptBytes);

    [LibraryImport(Library, EntryPoint = "nice")]
    private static partial int Nice(int increment);

    [LibraryImport(Library, EntryPoint = "clock_gettime")]
    private static partial int ReadClock(int clock, Span<long> time);
}
