namespace Toc.Sandbox.Tests.Support;

/// <summary>A pool of real workers for a whole class, with limits small enough to reach quickly.</summary>
public sealed class RealWorkers : IAsyncDisposable
{
    public const int MemoryMiB = 128;
    public const int OutputBytes = 20_000;
    public const int VirtualFileBytes = 100_000;

    internal TestPool Pool { get; } = TestPool.Real(
        TestPool.Patient with { Workers = 2, MemoryMiB = MemoryMiB, OutputBytes = OutputBytes, VirtualFileBytes = VirtualFileBytes });

    public ValueTask DisposeAsync() => Pool.DisposeAsync();
}
