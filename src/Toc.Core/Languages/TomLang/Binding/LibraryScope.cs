using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>The classes of <c>library.t</c>, parsed and bound once in a process and only read after that.</summary>
internal static class LibraryScope
{
    private const string FileName = "library.t";

    public static ProgramScope Shared { get; } = Load();

    private static ProgramScope Load()
    {
        var scope = new ProgramScope(new(library: null), new(), new());
        var file = new SourceFile(FileName, EmbeddedFiles.ReadText(FileName), isBuiltIn: true);
        var tree = Parser.Parse(file);
        new ProgramBinder(scope).BindLibrary(tree.Root);
        return tree.Diagnostics.Concat(scope.Diagnostics.Items).FirstOrDefault() is Diagnostic first
            ? throw new InvalidOperationException($"{first.Span}: {first.Message}")
            : scope;
    }
}
