using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Tooling.Renames;

/// <summary>Looks for a name where binding again would show nothing: an untaken <c>#if</c>, an unused template, broken code.</summary>
internal sealed class UnboundCode(Compilation compilation, NameFamily family)
{
    private readonly Analysis _program = compilation.Analysis;

    public string? Objection(params string[] words)
    {
        if (_program.Files.FirstOrDefault(file => compilation.Language.IsSource(file.Name) && _program.Covering(file) is null) is { } left)
        {
            return $"'{left.Name}' has not been checked, and may use '{words[0]}'.";
        }

        var mayReach = Reach();
        var doubts =
            from word in words
            let bound = _program.WithLoose.SelectMany(analysis => analysis.Model.BoundNames(word)).ToHashSet()
            from tree in _program.WithLoose.SelectMany(analysis => analysis.Trees)
            from token in tree.Tokens
            where token.Class == TokenClass.Name && token.Span.Text == word && !bound.Contains(token.Span) && mayReach(token.Span)
            select $"The '{word}' at {token.Span} is in code that the compiler never checks, or could not, so what it means is not known.";
        return doubts.FirstOrDefault();
    }

    private static bool Holds(Span outer, Span inner) => outer.File == inner.File && outer.Start <= inner.Start && inner.End <= outer.End;

    private static bool MayNameAnArgument(Span name) => name.File!.Text.AsSpan(name.End).TrimStart() is ['=', not '=', ..];

    private static Heading? FunctionRound(Span name, IEnumerable<Heading> headings) =>
        headings.FirstOrDefault(heading => Holds(heading.Whole, name) && heading.Name != name) is not { } outer ? null
        : outer.Kind is SymbolKind.Function or SymbolKind.Method ? outer
        : FunctionRound(name, outer.Members);

    /// <summary>A function's variable is named only inside it, and its parameter also in a call. Anything else may be anywhere.</summary>
    private Predicate<Span> Reach()
    {
        var declaration = family.Declarations.First();
        var analysis = _program.Covering(declaration.File!)!;
        var kind = analysis.Model.OccurrenceAt(declaration.File!, declaration.Start)?.Symbols.First().Kind;
        return family.Declarations.Count == 1 && kind is SymbolKind.Variable or SymbolKind.Parameter
            && FunctionRound(declaration, compilation.Language.Outline(analysis.TreeOf(declaration.File!)!.Root)) is { } function
            ? name => Holds(function.Whole, name) || (kind == SymbolKind.Parameter && MayNameAnArgument(name))
            : _ => true;
    }
}
