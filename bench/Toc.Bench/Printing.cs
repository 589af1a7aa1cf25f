using Toc.Load;

namespace Toc.Bench;

/// <summary>Many short lines through the hub, from the request to the last of them, against a C program writing into a pipe.</summary>
internal static class Printing
{
    private const int Lines = 100_000;

    public static async Task MeasureAsync(Bench bench)
    {
        string expected = string.Concat(Enumerable.Range(1, Lines).Select(line => $"{line}\n"));
        string source = $$"""
            #include <stdio.h>
            int main(void) { for (int i = 1; i <= {{Lines}}; i++) printf("%d\n", i); }
            """;
        Sample[] programs =
        [
            new("toc", $$"""#include "std/io.toc"; main ::= fn() { for i := 1..{{Lines}} { puti(i); } }""", expected),
            new("tomo", $"for i in {Lines}\n    say(\"$i\")\n", expected),
            new("tom", $"int i; for (i = 1; i <= {Lines}; i++) [[out print i] nl];", expected),
        ];

        string executable = await bench.Gcc.BuildAsync(source, "-O2", bench.Stop);
        await using var visitor = await Visitor.ConnectAsync(bench.Server, bench.Stop);
        foreach (var program in programs)
        {
            var times = await Bench.InterleaveAsync(
                bench.Samples,
                _ => Bench.TimeAsync(() => visitor.RunAsync(program, bench.Stop)),
                _ => Gcc.TimeAsync(executable, expected, bench.Stop));
            Comparison medians = new(times.Measured.Median(), times.Baseline.Median());
            bench.Results.Add($"100,000 lines from {program.Language} through the hub against C into a pipe", medians, new(10, 3));
        }
    }
}
