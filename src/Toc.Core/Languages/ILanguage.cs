using Toc.Core.Formatting;
using Toc.Core.Ir;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages;

/// <summary>All that the rest of the core knows of a language. One instance serves every compilation, on any thread.</summary>
internal interface ILanguage
{
    /// <summary>Its name in the API.</summary>
    string Name { get; }

    /// <summary>Of its source files, with the dot.</summary>
    string Extension { get; }

    IEnumerable<string> Keywords { get; }

    Formatter Formatter { get; }

    /// <summary>One that uses only what nearly every program does. A worker runs it before it serves one client.</summary>
    string SimpleProgram => WarmUpProgram;

    /// <summary>A short program that uses the everyday features. A worker runs it before it serves all clients' analyses.</summary>
    string WarmUpProgram { get; }

    /// <summary>Whether a source names the others that it needs. If not, <see cref="PartsAmong"/> finds them.</summary>
    bool HasImports => true;

    /// <summary>What its library's declarations say of the C# methods behind them, for the IR pane to explain a call with.</summary>
    IEnumerable<LibraryCall> LibraryCalls => [];

    bool IsSource(string fileName) => fileName.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>Those of some files that a program's sources lead to directly.</summary>
    IEnumerable<SourceFile> PartsAmong(IReadOnlyList<SourceFile> program, IReadOnlyList<SourceFile> offered) => [];

    /// <summary>What a file declares, but for the variables of its functions.</summary>
    IEnumerable<Heading> Outline(SyntaxNode root) => [];

    /// <summary>Parses and binds, reporting to the context. It goes on past errors, and throws only to stop altogether.</summary>
    ProgramLowering Analyze(CompilationContext context);

    /// <summary>What the language's original compiler would make of a file without errors, where that is known to be otherwise.</summary>
    IEnumerable<Diagnostic> NotesOnOriginal(CheckedFile file, bool isEntry) => [];
}

/// <summary>
/// Adds a bound program to the context's module, with every function that the user wrote, and gives its entry point, which
/// takes and gives nothing. Called at most once, and only if there are no errors.
/// </summary>
internal delegate Function ProgramLowering();
