using Toc.Core.Diagnostics;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Text;
using Toc.Core.Tooling;

namespace Toc.Core;

internal sealed record CompileOptions
{
    public Limits Limits { get; init; } = new();

    public bool Optimize { get; init; } = true;

    /// <summary>Verify the IR after every pass, and not only as lowered.</summary>
    public bool VerifyPasses { get; init; }
}

/// <summary>
/// One program on its way from source to a run. Whatever the program does, no member throws: the outcome is in
/// <see cref="Status"/> and <see cref="Diagnostics"/>, which later steps add to.
/// </summary>
internal sealed class Compilation : IDisposable
{
    public Status Status => throw new NotImplementedException();

    public IReadOnlyList<Diagnostic> Diagnostics => throw new NotImplementedException();

    /// <summary>Our own failure, when the status is <see cref="Status.InternalError"/>.</summary>
    public Exception? InternalError => throw new NotImplementedException();

    public LanguageService Help => throw new NotImplementedException();

    /// <summary>Parses and binds. What compile-time code prints goes to the console.</summary>
    public static Compilation Analyze(ILanguage language, IReadOnlyList<SourceFile> files, IProgramConsole console, CompileOptions options) =>
        throw new NotImplementedException();

    public List<AstEntry> Ast() => throw new NotImplementedException();

    /// <summary>The user's functions as lowered, after each pass, and as .NET IL. Null if there are errors.</summary>
    public IReadOnlyList<IrStage>? Ir() => throw new NotImplementedException();

    /// <summary>Does what is left of compiling, all but the JIT, and says whether there is something to run.</summary>
    public bool Prepare() => throw new NotImplementedException();

    /// <summary>Runs the program, once, and gives its exit code. A run-time error's report ends standard error.</summary>
    public int? Run(IReadOnlyList<string> arguments) => throw new NotImplementedException();

    public void Dispose() => throw new NotImplementedException();
}
