using Toc.Core.Semantics;

namespace Toc.Core.Languages.TocLang.Binding.Help;

/// <summary>What the path of an <c>#include</c> means.</summary>
internal sealed class IncludedFile(SourceFile file) : IDescribable
{
    public SymbolInfo Describe() => new(
        file.Name,
        SymbolKind.Namespace,
        $"#include \"{file.Name}\"",
        file.IsBuiltIn ? "A file of the standard library." : "A file of this program.",
        new(file, file.ContentStart, file.ContentStart));
}
