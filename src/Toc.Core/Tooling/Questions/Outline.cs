using Toc.Core.Semantics;

namespace Toc.Core.Tooling.Questions;

/// <param name="Parent">The index of the item that it is a member of.</param>
internal sealed record OutlineItem(string Name, SymbolKind Kind, int? Parent, TextRange Range, TextRange NameRange);

/// <summary>What a file declares, each item before its members. It goes by syntax, so code that is never bound is in it too.</summary>
internal sealed record Outline(string File) : Question<IReadOnlyList<OutlineItem>>
{
    public override Depth Depth => Depth.Source;

    public override string Subject => "outline";

    public override IReadOnlyList<OutlineItem> Ask(Compilation compilation)
    {
        var (language, file) = (compilation.Language, compilation.Files.First(file => file.Name == File));
        List<OutlineItem> items = [];
        Add(file == compilation.Files[0] || language.IsSource(File) ? language.Outline(language.Formatter.Parse(file).Root) : [], null);
        return items;

        void Add(IEnumerable<Heading> headings, int? parent)
        {
            foreach (var heading in headings.Where(heading => !string.IsNullOrWhiteSpace(heading.Label)))
            {
                items.Add(new(heading.Label, heading.Kind, parent, TextRange.Of(heading.Whole), TextRange.Of(heading.Name)));
                Add(heading.Members, items.Count - 1);
            }
        }
    }
}
