using Toc.Core.Semantics;

namespace Toc.Core.Languages.TomoLang.Binding.Original;

/// <summary>Every note on a file without errors. Each rule is an item of the reference's "Differences from the original".</summary>
internal static class OriginalNotes
{
    public static IEnumerable<Diagnostic> Of(CheckedFile file)
    {
        var (types, definitions) = (new TypeNotes(file), new DefinitionNotes(file));
        return file.Nodes
            .SelectMany(node => definitions.About(node).Append(SpellingNotes.About(node)).Append(types.About(node)))
            .OfType<Diagnostic>();
    }
}
