using Toc.Core.Languages.TocLang.Library;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Finds the file that a program has forgotten to include.</summary>
internal sealed class Providers(CompilationContext context)
{
    /// <summary>The library files whose names a program is likely to use without having included them.</summary>
    public static readonly string[] EverydayFiles = ["std/io.toc", "std/mem.toc", "std/types.toc"];

    private IEnumerable<SourceFile> Candidates => context.Files.Skip(1)
        .Where(file => file.Name.EndsWith(".toc", StringComparison.Ordinal) && !IsIncluded(file))
        .Concat(EverydayFiles.Select(path => StandardLibrary.Find(path)!));

    private ILookup<string, SourceFile> FilesByName => field ??= Candidates
        .SelectMany(file => (file.IsBuiltIn ? IncludeBinder.LibraryTree(file) : Parser.Parse(file).Root).DeclaredNames)
        .ToLookup(name => name.Text, name => name.Span.File!);

    public string? FileDeclaring(NameSyntax name) =>
        FilesByName[name.Text].FirstOrDefault() is { } file && !IsIncluded(file) ? file.Name : null;

    private bool IsIncluded(SourceFile file) => context.Trees.Exists(tree => tree.File == file);
}
