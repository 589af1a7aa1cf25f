using System.Text;
using Toc.Core.Semantics;

namespace Toc.Core.Tooling.Renames;

/// <summary>Makes a rename in a copy of the program, binds that, and compares what everything means before and after.</summary>
internal sealed class Rebinding
{
    private readonly Compilation _compilation;
    private readonly NameFamily _family;
    private readonly string _name;
    private readonly Dictionary<SourceFile, (SourceFile Copy, int[] Ends)> _edited;

    public Rebinding(Compilation compilation, NameFamily family, string name)
    {
        (_compilation, _family, _name) = (compilation, family, name);
        _edited = family.Names.GroupBy(old => old.File!)
            .ToDictionary(names => names.Key, names => (Edit(names.Key, names), names.Select(old => old.End).ToArray()));
    }

    /// <exception cref="CompilationStoppedException">The copy needs more than a shared worker gives.</exception>
    public string? Objection()
    {
        var before = _compilation.Analysis;
        var after = _compilation.With([.. before.Files.Select(file => Moved(file.Whole).File!)]).Analysis;
        return after.Status switch
        {
            Status.OverBudget => throw new CompilationStoppedException(Status.OverBudget),
            Status.Ok or Status.CompileError => NewError(before, after) ?? ChangedMeaning(before, after) ?? NewRelative(after),
            _ => "The renamed program could not be compiled to its end, so it could not be checked.",
        };
    }

    private static IEnumerable<Diagnostic> ErrorsOf(Analysis program) =>
        program.WithLoose.SelectMany(analysis => analysis.Diagnostics).Where(diagnostic => diagnostic.Severity == Severity.Error);

    private static IEnumerable<Meaning> MeaningsOf(Analysis program) => program.WithLoose.SelectMany(analysis => analysis.Model.Meanings());

    /// <summary>Columns shift with the rename, and lines do not.</summary>
    private static string LineOf(Span code) => $"line {code.Line} of {code.File!.Name}";

    private string? NewError(Analysis before, Analysis after)
    {
        var known = ErrorsOf(before).Select(error => (error.Code, Moved(error.Span).AtStart)).ToHashSet();
        return ErrorsOf(after).FirstOrDefault(error => !known.Contains((error.Code, error.Span.AtStart))) is { } added
            ? $"That would cause an error on {LineOf(added.Span)}: {added.Message}"
            : null;
    }

    private string? ChangedMeaning(Analysis before, Analysis after)
    {
        var changed = MeaningsOf(before).Select(old => old with { Place = Moved(old.Place), Declaration = Moved(old.Declaration) })
            .ToHashSet();
        changed.SymmetricExceptWith(MeaningsOf(after));
        return changed.MinBy(meaning => (meaning.Parameter is not null, meaning.Place.Start)) switch
        {
            null => null,
            { Parameter: null, Place: var name } => $"The '{WordAt(name)}' on {LineOf(name)} would then mean something else.",
            { Place: var argument } => $"An argument on {LineOf(argument)} would then go to another parameter.",
        };

        string? WordAt(Span place) => after.Covering(place.File!)?.TreeOf(place.File!)!.TokenAt(place.Start)?.Span.Text;
    }

    private string? NewRelative(Analysis after)
    {
        var first = Moved(_family.Names[0]);
        var family = NameFamily.At(after, first.File!, first.Start);
        return family is null or { IsBuiltIn: true } ? $"The language or its library gives '{_name}' a meaning of its own there."
            : family.Names.Except(_family.Names.Select(Moved)).FirstOrDefault() is { File: not null } other
            ? $"It would then override, or be overridden by, the '{_name}' on {LineOf(other)}."
            : null;
    }

    private SourceFile Edit(SourceFile file, IEnumerable<Span> names)
    {
        StringBuilder text = new();
        int copied = 0;
        foreach (var old in names)
        {
            text.Append(file.Contents.AsSpan(copied..old.Start)).Append(_name);
            copied = old.End;
        }

        return new(file.Name, text.Append(file.Contents.AsSpan(copied)).ToString());
    }

    /// <summary>Where some code is in the copy.</summary>
    private Span Moved(Span code)
    {
        if (code.File is null || !_edited.TryGetValue(code.File, out var file))
        {
            return code;
        }

        int growth = _name.Length - _family.Names[0].Length;
        return new(file.Copy, Shifted(code.Start), Shifted(code.End));

        int Shifted(int offset) => offset + (growth * (Array.BinarySearch(file.Ends, offset) is var at && at >= 0 ? at + 1 : ~at));
    }
}
