using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;
using Toc.Core.Tooling;

namespace Toc.Sandbox.Worker;

/// <summary>
/// Catches the listing that the JIT prints of a method whose name <c>DOTNET_JitDisasm</c> matches. It prints to the C library's
/// <c>stdout</c>, which glibc lets a program point elsewhere: here at memory, which a confined worker needs no system call for.
/// </summary>
[SupportedOSPlatform("linux")]
internal static unsafe partial class JitListing
{
    private const string Library = "libc";

    /// <summary>For one method. Its pages cost nothing until they are written.</summary>
    private const int Capacity = 16 << 20;

    private static readonly byte* Text = (byte*)NativeMemory.Alloc(Capacity);

    // Never closed, as the JIT keeps the stream that it first printed to. The worker's pipe does not go through it.
    private static readonly nint Stream =
        *(nint*)NativeLibrary.GetExport(NativeLibrary.GetMainProgramHandle(), "stdout") = OpenMemory(Text, Capacity, "w");

    /// <summary>Has the JIT compile a method, without calling it.</summary>
    /// <exception cref="TooLargeToShowException">The listing was cut off.</exception>
    public static string Of(MethodInfo method)
    {
        Rewind(Stream);
        RuntimeHelpers.PrepareMethod(method.MethodHandle);
        return Flush(Stream) == 0 && Tell(Stream) is >= 0 and < Capacity - 1 and var length
            ? Encoding.UTF8.GetString(Text, (int)length)
            : throw new TooLargeToShowException();
    }

    [LibraryImport(Library, EntryPoint = "fmemopen", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint OpenMemory(byte* buffer, nuint size, string mode);

    [LibraryImport(Library, EntryPoint = "rewind")]
    private static partial void Rewind(nint stream);

    [LibraryImport(Library, EntryPoint = "fflush")]
    private static partial int Flush(nint stream);

    [LibraryImport(Library, EntryPoint = "ftell")]
    private static partial long Tell(nint stream);
}
