using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Library;

/// <summary>The run-time errors of toc's library.</summary>
internal static class LibcFaults
{
    public static FaultException Aborted() => Fault.Of("abort", "The program called abort.");

    public static FaultException NotALiveBlock(long address) =>
        Fault.Of("invalid-free", $"No live heap block starts at 0x{address:x}: it was freed already, or never allocated.");

    public static FaultException NegativeCount(long count) => Fault.Of("negative-count", $"Cannot allocate {count} elements.");

    public static FaultException OutOfMemory(Int128 bytes) =>
        Fault.Of("out-of-memory", $"Out of memory: there is no room for {bytes} bytes.");

    public static FaultException NotAnOpenFile(long handle) => Fault.Of(
        "invalid-file", handle == 0 ? "The FILE handle is null." : $"0x{handle:x} is not the handle of an open FILE.");

    public static FaultException UnfinishedConversion() => Fault.Of("invalid-format", "The format ends in the middle of a % conversion.");

    public static FaultException UnknownConversion(string conversion, string letters) =>
        Fault.Of("invalid-format", $"The conversion '%{conversion}' is not available. These are: {string.Join<char>(' ', letters)}");

    public static FaultException MissingArgument(char letter) => Fault.Of("format-argument", $"No argument is left for '%{letter}'.");

    public static FaultException WrongArgument(char letter, ForeignClass wanted, ForeignClass given) =>
        Fault.Of("format-argument", $"'%{letter}' needs {Describe(wanted)}, but its argument is {Describe(given)}.");

    private static string Describe(ForeignClass kind) => kind switch
    {
        ForeignClass.Integer => "an integer",
        ForeignClass.Float => "a float",
        _ => "a pointer",
    };
}
