using System.Diagnostics;
using System.Runtime.InteropServices;
using Toc.Core.Tooling.Listings;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Pool;

/// <summary>How a worker's process is started.</summary>
internal sealed record WorkerCommand(string AssemblyPath, params IReadOnlyList<string> Arguments)
{
    /// <summary>The compilers and their libraries live on the same heap as the program, and should not eat into its limit.</summary>
    private const long CompilerHeapBytes = 16 << 20;

    /// <summary>Addresses reserved for the heap. Left to choose for a small heap, the collector runs out and crashes.</summary>
    private const long LeastAddressBytes = 1 << 30;

    private const int AddressesPerHeapByte = 5;

    /// <summary>Left alone it follows the processor's cache, and on a server every worker would grow by a hundred megabytes.</summary>
    private const long YoungHeapBytes = 16 << 20;

    /// <summary>At the usual 85 KB, the buffers of a few IR listings are enough to bring on a full collection.</summary>
    private const long LargeObjectBytes = 768 << 10;

    /// <summary>The worker for analyses has room for the largest program and its lists of tokens, in pages that it keeps.</summary>
    private const long SharedYoungHeapBytes = 52 << 20, SharedLargeObjectBytes = 3840 << 10;

    /// <summary>
    /// At the usual 30, one small run has the JIT compile hundreds of our methods again, which costs more than starting the worker did.
    /// </summary>
    private const int CallsBeforeRecompiling = 1000;

    public static WorkerCommand Default { get; } = new(typeof(WorkerCommand).Assembly.Location);

    /// <summary>The <c>dotnet</c> of the runtime that this process is on, which need not be on the path.</summary>
    private static string Dotnet => Path.GetFullPath(
        Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));

    public ProcessStartInfo StartInfo(SandboxOptions options, Preparation preparation)
    {
        var start = new ProcessStartInfo(Dotnet, [AssemblyPath, .. Arguments, .. preparation.Arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Path.GetDirectoryName(AssemblyPath),
        };

        long heapBytes = options.MemoryBytes + CompilerHeapBytes;

        // The host's environment may hold secrets, such as the database's password.
        var environment = start.Environment;
        environment.Clear();
        environment["DOTNET_EnableDiagnostics"] = "0";
        environment["DOTNET_GCHeapHardLimit"] = $"{heapBytes:X}";
        environment["DOTNET_GCRegionRange"] = $"{Math.Max(LeastAddressBytes, AddressesPerHeapByte * heapBytes):X}";
        if (preparation == Preparation.ForAnalyses)
        {
            environment["DOTNET_GCgen0size"] = $"{Math.Clamp(heapBytes / 5, YoungHeapBytes, SharedYoungHeapBytes):X}";
            environment["DOTNET_GCgen0MaxBudget"] = environment["DOTNET_GCgen0size"];
            environment["DOTNET_GCLOHThreshold"] = $"{SharedLargeObjectBytes:X}";
        }
        else
        {
            environment["DOTNET_GCgen0size"] = $"{YoungHeapBytes:X}";
            environment["DOTNET_GCLOHThreshold"] = $"{LargeObjectBytes:X}";
            environment["DOTNET_TC_CallCountThreshold"] = $"{CallsBeforeRecompiling:X}";
        }

        if (OperatingSystem.IsLinux())
        {
            // It maps and unmaps pages for each method compiled, and a worker's whole purpose is to run code it is given.
            environment["DOTNET_EnableWriteXorExecute"] = "0";
            environment["DOTNET_JitDisasm"] = $"{AsmListing.MethodPrefix}*";
        }
        else if (OperatingSystem.IsWindows())
        {
            environment["SystemRoot"] = Environment.GetEnvironmentVariable("SystemRoot");
        }

        return start;
    }
}
