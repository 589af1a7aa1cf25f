using System.Globalization;
using System.Numerics;
using Toc.Sandbox.Pool;
using Toc.Web.Settings;

namespace Toc.Web.Admission;

/// <summary>Reads the limits from the settings, each within the range that the code behind it can honour.</summary>
internal static class LimitSettings
{
    private const int MiB = 1 << 20;
    private const int MostWorkers = 4096;

    public static SandboxOptions SandboxOptions(this SettingsReader settings)
    {
        var standard = new SandboxOptions();
        return new()
        {
            CompileSeconds = settings.Seconds(nameof(standard.CompileSeconds), standard.CompileSeconds),
            RunSeconds = settings.Seconds(nameof(standard.RunSeconds), standard.RunSeconds),
            DebugSteps = settings.Between(nameof(standard.DebugSteps), standard.DebugSteps, 1, 1_000_000_000_000),
            InputWaitSeconds = settings.Seconds(nameof(standard.InputWaitSeconds), standard.InputWaitSeconds),
            QueueSeconds = settings.Seconds(nameof(standard.QueueSeconds), standard.QueueSeconds),
            IdleSeconds = settings.Seconds(nameof(standard.IdleSeconds), standard.IdleSeconds),
            SharedEvaluationMs = settings.Between(nameof(standard.SharedEvaluationMs), standard.SharedEvaluationMs, 0, 60_000),
            MemoryMiB = settings.Between(nameof(standard.MemoryMiB), standard.MemoryMiB, 16, 65_536),
            OutputBytes = settings.Between(nameof(standard.OutputBytes), standard.OutputBytes, 1, 256 * MiB),
            VirtualFileBytes = settings.Between(nameof(standard.VirtualFileBytes), standard.VirtualFileBytes, 0, 1024 * MiB),
            Workers = settings.Between(nameof(standard.Workers), standard.Workers, 1, MostWorkers),
            SpareWorkers = settings.Between(nameof(standard.SpareWorkers), standard.SpareWorkers, 1, MostWorkers),
            Rehearsals = settings.Number(nameof(standard.Rehearsals), standard.Rehearsals, least: 0),
            TotalMemoryMiB = settings.Number(nameof(standard.TotalMemoryMiB), standard.TotalMemoryMiB, least: 64),
        };
    }

    public static RequestLimits RequestLimits(this SettingsReader settings)
    {
        var standard = new RequestLimits();
        return new()
        {
            SourceBytes = settings.Between(nameof(standard.SourceBytes), standard.SourceBytes, 1, 16 * MiB),
            Files = settings.Between(nameof(standard.Files), standard.Files, 1, 1024),
            StdinBytes = settings.Between(nameof(standard.StdinBytes), standard.StdinBytes, 0, 64 * MiB),
            RunsPerMinute = settings.Number(nameof(standard.RunsPerMinute), standard.RunsPerMinute, least: 0),
            ConnectionsPerAddress = settings.Number(nameof(standard.ConnectionsPerAddress), standard.ConnectionsPerAddress, least: 0),
            MessagesPerMinute = settings.Number(nameof(standard.MessagesPerMinute), standard.MessagesPerMinute, least: 0),
            MovesPerMinute = settings.Number(nameof(standard.MovesPerMinute), standard.MovesPerMinute, least: 0),
        };
    }

    private static double Seconds(this SettingsReader settings, string name, double fallback) =>
        settings.Between(name, fallback, 0.01, 86_400);

    private static T Between<T>(this SettingsReader settings, string name, T fallback, T least, T most)
        where T : INumber<T> => settings.Value(
        name,
        fallback,
        $"{(fallback is int or long ? "a whole number" : "a number")} from {least} to {most}",
        text => T.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : throw new FormatException());
}
