namespace Toc.Core.Tooling.Questions;

/// <summary>The names of the sources that are part of the program, as against those that were merely sent with it.</summary>
internal sealed record UsedFiles : Question<IReadOnlyList<string>>
{
    public override IReadOnlyList<string> Ask(Compilation compilation)
    {
        var analysis = compilation.Analysis;
        return [.. analysis.Files.Where(file => analysis.TreeOf(file) is not null).Select(file => file.Name)];
    }
}

internal sealed record Role(bool MayBePart);

/// <summary>Whether the entry could belong to some other program, so that a search for one is worth while.</summary>
internal sealed record EntryRole : Question<Role>
{
    public override Depth Depth => Depth.Source;

    public override Role Ask(Compilation compilation)
    {
        // Without imports, it could if a program that named all of its words would take it.
        var (language, entry) = (compilation.Language, compilation.Files[0]);
        return new(language.HasImports || language.PartsAmong([new("", language.SimpleProgram), entry], [entry]).Any());
    }
}
