using System.Net.Http.Json;
using Toc.Load;

namespace Toc.Bench;

/// <summary>How the time to format a file grows with it.</summary>
internal static class FormatCost
{
    public static async Task ScalingAsync(Bench bench)
    {
        foreach (string language in Sample.Languages)
        {
            Task<double> TimeAsync(int kibibytes, int edit)
            {
                // A stray space gives it something to change, so that the result is parsed and compared too.
                var sample = LongPrograms.OfSize(kibibytes << 10, edit, language);
                var untidy = sample with { Text = sample.Text + " " };
                return Bench.TimeAsync(() => FormatAsync(bench, untidy));
            }

            var times = await Bench.InterleaveAsync(bench.Samples, edit => TimeAsync(200, edit), edit => TimeAsync(20, edit));
            Comparison best = new(times.Measured.Min(), times.Baseline.Min());
            bench.Results.Add($"Time to format 200 KiB of {language} against 20 KiB", best, new(12, 10));
        }
    }

    private static async Task<string?> FormatAsync(Bench bench, Sample program)
    {
        using var response = await bench.Server.Client.PostAsJsonAsync("api/format", program.Request, bench.Stop);
        var reply = (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<Reply>(bench.Stop))!;
        return reply.Files[0].Text == program.Text ? "it was not formatted" : null;
    }

    private sealed record Reply(FileText[] Files);

    private sealed record FileText(string Text);
}
