using Toc.Core.Diagnostics;
using Toc.Core.Languages.TomLang.Binding;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>The classes of <c>library.t</c>, parsed and bound once in a process and only read after that.</summary>
internal static class StandardLibrary
{
    private const string FileName = "library.t";

    public static ProgramScope Scope { get; } = Load();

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
