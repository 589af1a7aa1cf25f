namespace Toc.Core.Runtime;

/// <summary>The few words that generated code and the run time share. They never move, so code holds their addresses.</summary>
internal sealed unsafe class ControlBlock : IDisposable
{
    private const int Bytes = 4096;

    private readonly NativeRegion _region = new(LinearMemory.Start - 16 * Bytes, Bytes);
    private readonly Lock _lifetime = new();
    private volatile bool _isInterrupted;

    public ControlBlock() => FramePointer = LinearMemory.StackTop;

    /// <summary>Holds the lowest address that the machine stack may reach.</summary>
    public nint StackLimitAddress => _region.Address;

    /// <summary>Holds the start of the newest frame in linear memory.</summary>
    public nint FramePointerAddress => _region.Address + 8;

    /// <summary>Holds the site of the latest call into a library that could fail.</summary>
    public nint LastCallAddress => _region.Address + 16;

    public Site LastCall
    {
        get => *(Site*)LastCallAddress;
        set => *(Site*)LastCallAddress = value;
    }

    public long FramePointer
    {
        get => *(long*)FramePointerAddress;
        set => *(long*)FramePointerAddress = value;
    }

    public bool IsInterrupted => _isInterrupted;

    public bool HasStackRoom
    {
        get
        {
            byte here;
            return (nuint)(&here) >= Volatile.Read(ref *(nuint*)StackLimitAddress);
        }
    }

    /// <summary>Lets the calling thread's stack grow by so many bytes from where it is now.</summary>
    public void AllowStack(long bytes)
    {
        byte here;
        lock (_lifetime)
        {
            *(nuint*)StackLimitAddress = _isInterrupted ? nuint.MaxValue : (nuint)(&here - bytes);
        }
    }

    /// <summary>From any thread: makes the next stack check fail, which costs running code nothing until then.</summary>
    public void Interrupt()
    {
        lock (_lifetime)
        {
            _isInterrupted = true;
            if (_region.Address != 0)
            {
                Volatile.Write(ref *(nuint*)StackLimitAddress, nuint.MaxValue);
            }
        }
    }

    public void Rewind() => (_isInterrupted, LastCall) = (false, Site.LastCall);

    public void Dispose()
    {
        lock (_lifetime)
        {
            _region.Dispose();
        }
    }
}
