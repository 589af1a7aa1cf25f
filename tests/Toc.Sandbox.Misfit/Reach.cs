using System.Globalization;
using System.Runtime.InteropServices;

namespace Toc.Sandbox.Misfit;

/// <summary>Asks the C library directly for what a confined worker must not have, so that only the kernel can refuse.</summary>
internal static partial class Reach
{
    private const int CreateForWriting = 0x41;
    private const int Internet = 2;
    private const int Stream = 1;

    /// <returns>"done", or the system's reason for refusing.</returns>
    public static string Try(string what, string operand)
    {
        int error = what switch
        {
            "open" => ErrorOf(Open(operand, 0, 0)),
            "create" => ErrorOf(Open(operand, CreateForWriting, 0x180)),
            "delete" => ErrorOf(Unlink(operand)),
            "socket" => ErrorOf(Socket(Internet, Stream, 0)),
            "start" => Spawn(out _, operand, 0, 0, [operand, null], [null]),

            // Signal 0 only asks whether signalling would be allowed.
            "signal" => ErrorOf(Kill(int.Parse(operand, CultureInfo.InvariantCulture), 0)),
            _ => throw new ArgumentException($"Unknown command '{what}'."),
        };
        return error == 0 ? "done" : Marshal.GetPInvokeErrorMessage(error);
    }

    private static int ErrorOf(int result) => result < 0 ? Marshal.GetLastPInvokeError() : 0;

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags, int mode);

    [LibraryImport("libc", EntryPoint = "unlink", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Unlink(string path);

    [LibraryImport("libc", EntryPoint = "socket", SetLastError = true)]
    private static partial int Socket(int domain, int type, int protocol);

    [LibraryImport("libc", EntryPoint = "kill", SetLastError = true)]
    private static partial int Kill(int process, int signal);

    [LibraryImport("libc", EntryPoint = "posix_spawn", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Spawn(
        out int process, string path, nint actions, nint attributes, string?[] arguments, string?[] environment);
}
