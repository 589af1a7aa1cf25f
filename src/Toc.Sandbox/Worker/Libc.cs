using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Toc.Sandbox.Worker;

[SupportedOSPlatform("linux")]
internal static unsafe partial class Libc
{
    private const string Library = "libc";
    private const int ThreadClock = 3;

    // Looked up and not imported, because only glibc has it.
    private static readonly nint MallocTrim =
        NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "malloc_trim", out nint address) ? address : 0;

    /// <summary>Returns the free parts of the native heap, most of them left by the JIT, to the system.</summary>
    public static void TrimHeap()
    {
        if (MallocTrim != 0)
        {
            _ = ((delegate* unmanaged<nuint, int>)MallocTrim)(0);
        }
    }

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

    [LibraryImport(Library, EntryPoint = "signal")]
    public static partial nint SetSignalHandler(int signal, nint handler);

    [LibraryImport(Library, EntryPoint = "clock_gettime")]
    private static partial int ReadClock(int clock, Span<long> time);
}
