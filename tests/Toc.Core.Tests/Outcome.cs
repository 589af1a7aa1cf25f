using System.Text.Json;
using Toc.Core.Diagnostics;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Text;

namespace Toc.Core.Tests;

/// <summary>All that a user would see of compiling and running a program, with the IR verified after every pass.</summary>
internal sealed record Outcome(Status Status, int? ExitCode, string Stdout, string Stderr, IReadOnlyList<Diagnostic> Diagnostics)
{
    // The first tests wait for the JIT to compile the compiler, maybe on a busy machine.
    public static readonly CompileOptions Optimized =
        new() { VerifyPasses = true, Limits = new() { CompileTime = TimeSpan.FromMinutes(2) } };
    public static readonly CompileOptions Unoptimized = Optimized with { Optimize = false };

    public IEnumerable<Diagnostic> Errors => Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error);

    /// <summary>A program of one file, <c>main</c> with the language's extension.</summary>
    public static Outcome Of(string language, string source, CompileOptions? options = null, string stdin = "", params string[] args)
    {
        var found = LanguageRegistry.Find(language)!;
        return Of(found, [new("main" + found.Extension, source)], options, stdin, args);
    }

    /// <summary>Fails the test with the cause if the compiler itself fails.</summary>
    public static Outcome Of(
        ILanguage language, IReadOnlyList<SourceFile> files, CompileOptions? options, string stdin, IReadOnlyList<string> args)
    {
        var console = new MemoryConsole(stdin);
        return Of(new Compilation(language, files, console, options ?? Optimized).Run(args), console);
    }

    public static Outcome Of(RunResult result, MemoryConsole console)
    {
        Assert.True(result.InternalError is null, result.InternalError?.ToString());
        return new(result.Status, result.ExitCode, console.Text(Channel.Output), console.Text(Channel.Error), result.Diagnostics);
    }

    public CaseResult ToCaseResult() => new(
        JsonNamingPolicy.KebabCaseLower.ConvertName(Status.ToString()),
        ExitCode,
        Stdout,
        Stderr,
        [.. Errors.Select(error => new CaseError(error.Span.File?.Name, error.Span.Line, error.Message))]);
}
