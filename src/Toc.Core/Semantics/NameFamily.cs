namespace Toc.Core.Semantics;

/// <summary>A name that has to be spelt as a declared one is: a use of it, or a method that overrides it.</summary>
/// <param name="Declaration">Nowhere if it is the language that fixes the spelling.</param>
internal readonly record struct Mention(Span Name, Span Declaration);

/// <summary>
/// The names in a program that have to be spelt alike. Mostly that is one declaration and its uses. But an override joins two
/// declarations, and so does a member's name in a template whose instances find it in different structs.
/// </summary>
/// <param name="Names">In the user's files, in order.</param>
/// <param name="IsBuiltIn">The language or its library has a part in it, so the spelling is not the user's to change.</param>
internal sealed record NameFamily(IReadOnlyList<Span> Names, IReadOnlySet<Span> Declarations, bool IsBuiltIn)
{
    /// <summary>Null if the caret is at no name that means anything.</summary>
    public static NameFamily? At(Analysis program, SourceFile file, int offset)
    {
        if (program.Covering(file)?.Model.NameAt(file, offset) is not { } start)
        {
            return null;
        }

        List<Mention> mentions = [.. program.WithLoose.SelectMany(analysis => analysis.Model.MentionsOf(start.Text))];
        var neighbours = mentions.Concat(mentions.Select(mention => new Mention(mention.Declaration, mention.Name)))
            .ToLookup(mention => mention.Name, mention => mention.Declaration);
        HashSet<Span> reached = [start];
        for (Stack<Span> pending = new([start]); pending.TryPop(out var name);)
        {
            neighbours[name].Where(reached.Add).ToList().ForEach(pending.Push);
        }

        var names = reached.Where(name => name.IsInUserCode).OrderBy(name => name.Start).ToLookup(name => name.File);
        return new(
            [.. program.Files.SelectMany(source => names[source])],
            mentions.Select(mention => mention.Declaration).Where(reached.Contains).ToHashSet(),
            reached.Any(name => !name.IsInUserCode));
    }
}
