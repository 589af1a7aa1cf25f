using System.Text;
using Toc.Core.Ir.Passes;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;

namespace Toc.Web.Api;

/// <summary>Checks a program's shape and size, never its source. It refuses by throwing <see cref="RefusedException"/>.</summary>
internal sealed class ProgramValidator(RequestLimits limits)
{
    public static string[] PassNames { get; } = [.. Pass.All.Select(pass => pass.Name)];

    public static List<Question> ValidateEmit(IReadOnlyList<string?>? emit) =>
        [.. (emit ?? []).Select((name, i) => Listings.ByName.GetValueOrDefault(name ?? "")
            ?? throw RefusedException.Invalid($"emit[{i}]", $"must be {OneOf([.. Listings.ByName.Keys])}")).Distinct()];

    /// <summary>An editor shows one stage at a time, so it gets the text of only those that it names, or else of the first.</summary>
    public static string[] ValidateStages(IReadOnlyList<string?>? stages) => stages is null or []
        ? [IrListing.StageNames[0]]
        : [.. stages.Distinct().Select(name => IrListing.StageNames.FirstOrDefault(known => known == name)
            ?? throw RefusedException.Invalid("stages", $"may hold only: {string.Join(", ", IrListing.StageNames)}"))];

    /// <summary>Gives the names in the passes' own order, so that equal sets are equal lists.</summary>
    public static string[] ValidateSkip(IReadOnlyList<string?>? skip)
    {
        foreach (var (i, name) in (skip ?? []).Index())
        {
            if (!PassNames.Contains(name))
            {
                throw RefusedException.Invalid($"skip[{i}]", $"must be {OneOf(PassNames)}");
            }
        }

        return [.. PassNames.Where(name => skip?.Contains(name) == true)];
    }

    public static long? ValidateSeed(long? seed) => seed is null or (>= 0 and <= Seed.Largest)
        ? seed
        : throw RefusedException.Invalid("seed", $"must be a whole number from 0 to {Seed.Largest}");

    public static void EnsureCount(string field, int count, int limit)
    {
        if (count > limit)
        {
            throw RefusedException.TooLarge(field, $"has {count} entries; the limit is {limit}");
        }
    }

    public SourceProgram Validate(ProgramRequest? request, IReadOnlyList<string?>? skip) =>
        Validate(request) with { Skip = ValidateSkip(skip) };

    public SourceProgram Validate(ProgramRequest? request)
    {
        if (request is null)
        {
            throw RefusedException.Invalid("program", "is required");
        }

        var language = LanguageRegistry.Find(request.Language) ?? throw RefusedException.Invalid(
            "language", $"must be one of: {string.Join(", ", LanguageRegistry.All.Select(known => known.Name))}");
        var files = ValidateFiles(request.Files);
        EnsureSize("stdin", [request.Stdin ?? ""], limits.StdinBytes);
        return new(language.Name, files, request.Stdin ?? "", ValidateArguments(request.Args ?? []));
    }

    private static string OneOf(string[] names) => $"{string.Join(", ", names[..^1])} or {names[^1]}";

    private static List<string> ValidateArguments(IReadOnlyList<string?> request)
    {
        EnsureCount("args", request.Count, RequestLimits.Arguments);
        List<string> arguments = [.. request.Select((text, i) => text ?? throw RefusedException.Invalid($"args[{i}]", "must be a string"))];
        EnsureSize("args", arguments, RequestLimits.ArgumentBytes);
        return arguments;
    }

    private static string? FaultInName(string name, List<ProgramFile> earlier) => name switch
    {
        "" => "is required",
        { Length: > RequestLimits.FileNameLength } => $"is longer than {RequestLimits.FileNameLength} characters",
        _ when name.Contains("..", StringComparison.Ordinal) => "must not contain '..'",
        _ when name.Contains('\\') || name.Any(char.IsControl) => "must not contain a backslash or a control character",
        _ when name.Split('/').Any(part => part is "" or ".") => "must be a relative path, such as 'lib/list.toc'",
        _ when earlier.Exists(file => file.Name == name) => "is the name of an earlier file",
        _ when earlier.Exists(file => IsInside(file.Name, name) || IsInside(name, file.Name)) => "makes one name both a file and a folder",
        _ => null,
    };

    private static bool IsInside(string path, string folder) =>
        path.Length > folder.Length && path[folder.Length] == '/' && path.StartsWith(folder, StringComparison.Ordinal);

    private static void EnsureSize(string field, IEnumerable<string> texts, int limit)
    {
        long bytes = texts.Sum(text => (long)Encoding.UTF8.GetByteCount(text));
        if (bytes > limit)
        {
            throw RefusedException.TooLarge(field, $"is too large: {bytes} bytes, and the limit is {Interruptions.Size(limit)}");
        }
    }

    private List<ProgramFile> ValidateFiles(IReadOnlyList<FileRequest?>? request)
    {
        if (request is not { Count: > 0 })
        {
            throw RefusedException.Invalid("files", "must hold at least one file");
        }

        EnsureCount("files", request.Count, limits.Files);
        List<ProgramFile> files = [];
        foreach (var (i, file) in request.Index())
        {
            string name = file?.Name ?? "";
            if (FaultInName(name, files) is { } fault)
            {
                throw RefusedException.Invalid($"files[{i}].name", fault);
            }

            files.Add(new(name, file?.Text ?? throw RefusedException.Invalid($"files[{i}].text", "is required")));
        }

        EnsureSize("files", files.Select(file => file.Text), limits.SourceBytes);
        return files;
    }
}
