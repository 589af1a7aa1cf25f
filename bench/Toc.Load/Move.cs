using System.Text.Json;

namespace Toc.Load;

/// <summary>What to ask of the debugger.</summary>
/// <param name="Name">Null to stay at the step.</param>
internal sealed record Move(long Step, string? Name = null, bool Back = false)
{
    public object[] Breakpoints { get; init; } = [];
}

/// <summary>Where a <see cref="Move"/> ended.</summary>
internal sealed record Position(string Status, long Steps, long Step, JsonElement[] Frames, string Stdout, string StdoutAfter);
