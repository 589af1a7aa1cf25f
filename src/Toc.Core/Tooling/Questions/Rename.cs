using Toc.Core.Semantics;
using Toc.Core.Syntax;
using Toc.Core.Tooling.Renames;

namespace Toc.Core.Tooling.Questions;

/// <param name="Reason">Why not, in a sentence for the user. There are then no edits.</param>
internal sealed record Renaming(IReadOnlyList<TextEdit> Edits, string? Reason);

/// <summary>The edits that give what is at a caret another name, if the program would then mean what it does now.</summary>
internal sealed record Rename(Caret At, string Name) : Question<Renaming>
{
    /// <summary>Keeps the edited program, and the answer, in proportion to the one that was sent.</summary>
    private const int LongestName = 100;

    public override Renaming Ask(Compilation compilation)
    {
        var program = compilation.Analysis;
        if (program.Status is not (Status.Ok or Status.CompileError))
        {
            return Refuse("The program could not be compiled to its end, so its names are not all known.");
        }

        if (NameFamily.At(program, program.Files.First(file => file.Name == At.File), At.Offset) is not { } family)
        {
            return Refuse("There is no name here that the compiler knows.");
        }

        string old = family.Names[0].Text;
        if (family.IsBuiltIn)
        {
            return Refuse($"'{old}' cannot be renamed: it is built in, or the language or its library looks for it by that name.");
        }

        if (Name == old)
        {
            return new([], null);
        }

        string? reason = FaultInSpelling(compilation)
            ?? TakenByBuiltIn(program, family.Declarations.First())
            ?? new UnboundCode(compilation, family).Objection(old, Name)
            ?? new Rebinding(compilation, family, Name).Objection();
        return reason is null ? new([.. family.Names.Select(name => new TextEdit(name.File!.Name, name.Start, name.End, Name))], null)
            : Refuse(reason);
    }

    private static Renaming Refuse(string reason) => new([], reason);

    private string? FaultInSpelling(Compilation compilation) =>
        Name.Length > LongestName ? $"A new name can have at most {LongestName} characters."
        : compilation.Language.Keywords.Contains(Name) ? $"'{Name}' is a keyword."
        : compilation.Language.Formatter.Parse(new("name", Name)).Tokens is [{ Class: TokenClass.Name } one] && one.Span.Text == Name ? null
        : $"'{Name}' is not a name in this language.";

    /// <summary>A member is reached through its owner, so it neither hides nor is hidden.</summary>
    private string? TakenByBuiltIn(Analysis program, Span declaration)
    {
        var (file, offset) = (declaration.File!, declaration.Start);
        var model = program.Covering(file)!.Model;
        bool isTaken = model.OccurrenceAt(file, offset)?.Symbols.All(IsMember) == false
            && model.VisibleAt(file, offset).Any(symbol => symbol.Name == Name && !symbol.Definition.IsInUserCode && !IsMember(symbol));
        return isTaken ? $"'{Name}' is the name of a built-in." : null;

        static bool IsMember(SymbolInfo symbol) => symbol.Kind is SymbolKind.Field or SymbolKind.Method or SymbolKind.EnumMember;
    }
}
