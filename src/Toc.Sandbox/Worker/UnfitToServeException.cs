namespace Toc.Sandbox.Worker;

/// <summary>The worker refuses to serve. The host logs the reason.</summary>
internal sealed class UnfitToServeException(string reason) : Exception(reason);
