using Toc.Core.Debugging;

namespace Toc.Sandbox.Protocol;

/// <summary>A run's profile so far. The host keeps the latest, so a run that it has to kill has one too.</summary>
internal sealed partial record ProfileUpdate(IReadOnlyList<LineCount> Counts) : IWireValue;
