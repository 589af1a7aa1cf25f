using Toc.Core.Debugging;
using Toc.Core.Text;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;

namespace Toc.Web.Api;

/// <summary>Checks a move and has a worker make it, for the route and the hub alike.</summary>
internal sealed class DebugService(WorkerPool pool)
{
    private const int MostBreakpoints = 1000;
    private const int MostExpansions = 500;
    private const int LongestPath = 2000;

    public static IReadOnlyList<string> MoveNames { get; } = [.. Enum.GetNames<Move>().Select(name => name.ToLowerInvariant())];

    /// <exception cref="RefusedException">A field is wrong, which for a step or a path only the worker can tell.</exception>
    public async Task<Outcome> MoveAsync(Client client, SourceProgram program, DebugRequest request, CancellationToken stop)
    {
        long seed = ProgramValidator.ValidateSeed(request.Seed) ?? 0;
        var outcome = await pool.DebugAsync(client, program, seed, request.Interactive ?? false, Validate(request, program), stop);
        return outcome.Findings.Unfit is { } unfit ? throw RefusedException.Invalid(unfit.Field, unfit.Complaint) : outcome;
    }

    private static DebugQuery Validate(DebugRequest request, SourceProgram program)
    {
        var move = ValidateMove(request.Move);
        T Needed<T>(T? value, string field) => value ?? throw RefusedException.Invalid(field, $"is required for the move '{request.Move}'");
        return request.Step < DebugQuery.LastStep
            ? throw RefusedException.Invalid("step", "is out of range: steps count from 0, and -1 is the last")
            : new(request.Step ?? 0, move, request.Back ?? false)
            {
                Breakpoints = Each(request.Breakpoints, "breakpoints", MostBreakpoints, (line, name) => ValidateLine(line, name, program)),
                Expand = Each(request.Expand, "expand", MostExpansions, ValidatePath),
                Watch = move == Move.Change ? ValidatePath(Needed(request.Watch, "watch"), "watch") : null,
                Offset = move == Move.Output ? NotNegative(Needed<int?>(request.Offset, "offset"), "offset") : 0,
                At = move == Move.Constant ? ValidatePlace(Needed(request.At, "at"), program) : null,
                StdoutFrom = NotNegative(request.StdoutFrom, "stdoutFrom"),
                StderrFrom = NotNegative(request.StderrFrom, "stderrFrom"),
                IsLenient = request.Lenient ?? false,
            };
    }

    private static Move? ValidateMove(string? name) => name is null ? null
        : MoveNames.Contains(name) ? Enum.Parse<Move>(name, ignoreCase: true)
        : throw RefusedException.Invalid("move", $"must be one of: {string.Join(", ", MoveNames)}");

    private static List<TValid> Each<T, TValid>(IReadOnlyList<T?>? items, string field, int most, Func<T?, string, TValid> validate)
    {
        ProgramValidator.EnsureCount(field, items?.Count ?? 0, most);
        return [.. (items ?? []).Select((item, i) => validate(item, $"{field}[{i}]"))];
    }

    private static SourceLine ValidateLine(LineRequest? request, string field, SourceProgram program) => new(
        FileNamed(request?.File, field, program).Name,
        request!.Line > 0 ? request.Line : throw RefusedException.Invalid($"{field}.line", "must be 1 or more"));

    private static SourceOffset ValidatePlace(OffsetRequest request, SourceProgram program)
    {
        var (name, text) = FileNamed(request.File, "at", program);
        return request.Offset >= 0 && request.Offset <= text.Length
            ? new(name, request.Offset)
            : throw RefusedException.Invalid("at.offset", $"must be between 0 and {text.Length}");
    }

    private static ProgramFile FileNamed(string? name, string owner, SourceProgram program) =>
        program.Files.FirstOrDefault(file => file.Name == name)
            ?? throw RefusedException.Invalid($"{owner}.file", "must name one of the program's files");

    private static string ValidatePath(string? path, string field) =>
        path is { Length: > 0 and <= LongestPath } ? path : throw RefusedException.Invalid(field, "must be a path from a reply");

    private static int NotNegative(int? number, string field) =>
        number < 0 ? throw RefusedException.Invalid(field, "must be 0 or more") : number ?? 0;
}
