using System.Runtime.InteropServices;

namespace Toc.Core.Runtime;

/// <summary>Zeroed memory outside the managed heap, whose pages cost nothing until they are touched.</summary>
internal sealed unsafe partial class NativeRegion : IDisposable
{
    private const int ReadWrite = 0x3;
    private const int PrivateAnonymousUnreserved = 0x2 | 0x20 | 0x4000;
    private const int DropPages = 4;

    private readonly nuint _size;

    /// <param name="preferred">Granted if it is free. Code that is given a low address can use it as an immediate operand.</param>
    public NativeRegion(long preferred, long size)
    {
        _size = (nuint)size;
        Address = OperatingSystem.IsLinux()
            ? Map((nint)preferred, _size, ReadWrite, PrivateAnonymousUnreserved, -1, 0)
            : (nint)NativeMemory.AllocZeroed(_size);
        if (Address == -1)
        {
            throw Fault.MemoryLimit();
        }
    }

    public nint Address { get; private set; }

    public void Clear()
    {
        if (OperatingSystem.IsLinux())
        {
            _ = Advise(Address, _size, DropPages);
        }
        else
        {
            NativeMemory.Clear((void*)Address, _size);
        }
    }

    public void Dispose()
    {
        if (Address != 0 && OperatingSystem.IsLinux())
        {
            _ = Unmap(Address, _size);
        }
        else
        {
            NativeMemory.Free((void*)Address);
        }

        Address = 0;
    }

    [LibraryImport("libc", EntryPoint = "mmap")]
    private static partial nint Map(nint address, nuint length, int protection, int flags, int file, nint offset);

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint address, nuint length, int advice);

    [LibraryImport("libc", EntryPoint = "munmap")]
    private static partial int Unmap(nint address, nuint length);
}
