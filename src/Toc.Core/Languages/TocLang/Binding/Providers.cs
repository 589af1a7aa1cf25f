using Toc.Core.Languages.TocLang.Library;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Finds the file that a program has forgotten to include.</summary>
internal sealed class Providers(CompilationContext context)
{
    /// <summary>The library files whose names a program is likely to use without having included them.</summary>
    public static readonly string[] EverydayFiles = ["std/io.toc", "std/mem.toc", "std/types.toc"];

    private Dictionary<string, SourceFile>? _files;

    public string? FileDeclaring(NameSyntax name)
    {
        if (_files is null)
        {
            _files = [];
            var own = context.Files.Skip(1).Where(file => file.Name.EndsWith(".toc", StringComparison.Ordinal) && !IsIncluded(file));
            foreach (var file in own.Concat(EverydayFiles.Select(path => StandardLibrary.Find(path)!)))
            {
                var root = file.IsBuiltIn ? IncludeBinder.LibraryTree(file) : Parser.Parse(file).Root;
                foreach (var declared in root.Statements.OfType<DeclarationSyntax>().SelectMany(declaration => declaration.Names))
                {
                    _files.TryAdd(declared.Text, file);
                }
            }
        }

        return _files.TryGetValue(name.Text, out var found) && !IsIncluded(found) ? found.Name : null;
    }

    private bool IsIncluded(SourceFile file) => context.Trees.Exists(tree => tree.File == file);
}
