using System.Diagnostics.CodeAnalysis;

namespace Toc.Core.Runtime;

/// <summary>The run-time errors that every language has, and the way to make one's own.</summary>
internal static class Fault
{
    /// <summary>A site that stands for a function's entry, where the error belongs to the call that led there.</summary>
    public const Site AtCaller = (Site)(-1);

    /// <summary>The JIT sees that this only throws, and so keeps the path that leads here out of the way.</summary>
    [DoesNotReturn]
    public static void Raise(string code, string message, Site site = Site.LastCall) => throw Of(code, message, site);

    /// <param name="code">Stable, like a compile-time diagnostic's.</param>
    public static FaultException Of(string code, string message, Site site = Site.LastCall) =>
        new(Status.RuntimeError, code, message, site);

    /// <summary>For a request too large to even try, such as a huge power or repeat.</summary>
    public static FaultException MemoryLimit(string message = "The program ran out of memory.", Site site = Site.LastCall) =>
        new(Status.MemoryLimit, "memory-limit", message, site);

    public static FaultException DivisionByZero(Site site) => Of("division-by-zero", "Division by zero.", site);

    public static FaultException BadIndex(long index, long length, Site site) =>
        Of("index-out-of-range", $"Index {index} is out of range for a length of {length}.", site);

    public static FaultException BadRange(long from, long to, long length, Site site) =>
        Of("slice-out-of-range", $"The range {from}:{to} is not within a length of {length}.", site);

    public static FaultException BadAddress(long address, Site site) => address is >= 0 and < LinearMemory.NullRegion
        ? Of("null-pointer", "Access through a null pointer.", site)
        : Of("invalid-pointer", $"Access at address 0x{address:x}, which is outside the program's memory.", site);

    public static FaultException BadFunction(long handle, Site site) => handle == 0
        ? Of("null-function", "Call of a null function.", site)
        : Of("invalid-function", "The value called is not a function of this type.", site);

    /// <summary>A stack check failed: the stack is full, or its limit was raised to interrupt the program.</summary>
    public static FaultException StackLimit(Site site) => RunContext.Current.Control.IsInterrupted
        ? new(Status.TimeLimit, "time-limit", "Time ran out.", site)
        : Of("stack-overflow", "Stack overflow: calls are nested too deeply, or their variables are too large.", site);
}
