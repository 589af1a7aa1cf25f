namespace Toc.Core.Tooling.Questions;

internal sealed record FormattedFile(string Name, string Text);

/// <summary>Every file of a program, in order. A data file, or one with a syntax error, is as it was.</summary>
internal sealed record Format : Question<IReadOnlyList<FormattedFile>>
{
    public override Depth Depth => Depth.Source;

    public override string Subject => "formatted program";

    public override IReadOnlyList<FormattedFile> Ask(Compilation compilation) => Ask(compilation, []);

    protected override IReadOnlyList<FormattedFile> Ask(Compilation compilation, List<Diagnostic> remarks)
    {
        return [.. compilation.Files.Select(file => new FormattedFile(file.Name, IsSource(file) ? TextOf(file) : file.Contents))];

        bool IsSource(SourceFile file) =>
            file == compilation.Files[0] || file.Name.EndsWith(compilation.Language.Extension, StringComparison.Ordinal);

        string TextOf(SourceFile file)
        {
            var (text, diagnostics) = compilation.Language.Formatter.Format(file);
            remarks.AddRange(diagnostics);
            return text;
        }
    }
}
