using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Library;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;
using static Toc.Core.Semantics.OriginalNote;

namespace Toc.Core.Languages.TocLang.Binding.Original;

/// <summary>The original checks a file from the top down, has a smaller library, and lets no program reuse its names.</summary>
internal sealed class NameNotes(CheckedFile file)
{
    private static readonly string[] NotInLibrary = ["printf", "putf", "writef"];

    /// <summary>What its <c>std/io.toc</c> declares and ours does not.</summary>
    private static readonly string[] OnlyInLibrary = ["open", "close"];

    /// <summary>C's keywords that are names in toc.</summary>
    private static readonly string[] ReservedInC =
    [
        "auto", "case", "const", "default", "do", "double", "enum", "extern", "goto", "inline", "long", "register", "restrict", "short",
        "signed", "static", "switch", "typedef", "union", "unsigned", "volatile",
    ];

    /// <summary>A field may point at a struct that comes later.</summary>
    private readonly HashSet<SyntaxNode> _pointedAt = [.. file.Nodes.OfType<StructSyntax>()
        .SelectMany(structure => structure.Body.Statements.OfType<DeclarationSyntax>())
        .Where(field => field.Type is UnarySyntax or SliceTypeSyntax)
        .SelectMany(field => field.Type!.Mentions())];

    private readonly HashSet<Symbol> _noted = [];

    public Diagnostic? About(SyntaxNode node) => node switch
    {
        NameSyntax name => AboutUse(name),
        MemberSyntax member => AboutUse(member.Name),
        FunctionSyntax function => AboutLocalConstants(function),
        DeclarationSyntax declaration when declaration.Names.FirstOrDefault(name => ReservedInC.Contains(name.Text)) is { } name =>
            Rejects(name.Span, $"the name '{name.Text}', which C reserves", "Choose another."),
        FileSyntax whole when whole.Statements.OfType<ExpressionStatementSyntax>().FirstOrDefault(CallsC) is { } call =>
            Rejects(call.Span, "calling C while it compiles, as a statement outside a function does", "Move it into 'main'."),
        _ => null,
    };

    public IEnumerable<Diagnostic> AboutDeclarations(bool isEntry)
    {
        var root = (FileSyntax)file.Root;
        List<IncludeSyntax> opened = [.. root.Statements.OfType<IncludeSyntax>().Where(include => include.Name is null)];
        HashSet<string> taken = [.. opened.Select(include => include.Path!).Distinct().SelectMany(NamesInLibrary)];
        foreach (var name in root.DeclaredNames.Where(name => taken.Contains(name.Text)))
        {
            yield return Rejects(name.Span, $"declaring '{name.Text}', which its library has", "Choose another name.");
        }

        bool mayComeFromElsewhere =
            root.Statements.OfType<IfSyntax>().Any() || opened.Exists(include => StandardLibrary.Find(include.Path!) is null);
        if (isEntry && !mayComeFromElsewhere && !root.DeclaredNames.Any(name => name.Text == "main"))
        {
            yield return Rejects(file.Root.Span.AtStart, "a program without 'main'", "Add 'main ::= fn() { }'.");
        }
    }

    private bool CallsC(ExpressionStatementSyntax statement) => statement.Expression is CallSyntax call
        && file.SymbolAt(call.Callee.Span) is Symbol { IsBuiltIn: true } or Symbol { Value: ForeignValue };

    private Diagnostic? AboutUse(NameSyntax name) => file.SymbolAt(name.Span) switch
    {
        Symbol { IsBuiltIn: true } when NotInLibrary.Contains(name.Text) => Rejects(
            name.Span, $"'{name.Text}', which is not in its library", "Declare C's 'printf' with '#foreign'."),
        Symbol symbol when symbol.Span.File == name.Span.File && symbol.Span.Start > name.Span.Start && !_pointedAt.Contains(name)
            && KindThatMustComeFirst(symbol) is { } kind && _noted.Add(symbol) =>
            Rejects(name.Span, $"{kind} that is used above its declaration", $"Move '{name.Text}' up."),
        _ => null,
    };

    /// <summary>A local function or type is no trouble, as it becomes a global one in C.</summary>
    private Diagnostic? AboutLocalConstants(FunctionSyntax function) => function.Body
        .Descendants(part => part is not FunctionSyntax)
        .Where(part => part is NameSyntax
            && file.SymbolAt(part.Span) is ConstantSymbol { Value: NumberValue, Declaration.Scope.Kind: ScopeKind.Block, Span: var place }
            && !function.Span.Touches(place.File!, place.Start))
        .Select(name => Rejects(name.Span, "a local constant in an inner function", "Declare it outside the functions."))
        .FirstOrDefault();

    private static string? KindThatMustComeFirst(Symbol symbol) => symbol switch
    {
        VariableSymbol { IsGlobal: true } => "a global",
        ConstantSymbol { Value: NamespaceValue } => "a namespace",
        ConstantSymbol { Value: TypeValue } or ConstantSymbol { Declaration.Syntax.Value: StructSyntax } => "a type",
        ConstantSymbol { Declaration.Syntax.Value: FunctionSyntax { IsTemplate: true } } => "a template",
        _ => null,
    };

    private static IEnumerable<string> NamesInLibrary(string path)
    {
        var names = StandardLibrary.Find(path) is { } library
            ? IncludeBinder.LibraryTree(library).DeclaredNames.Select(name => name.Text)
            : [];
        return path == "std/io.toc" ? names.Except([.. NotInLibrary, "putchar"]).Concat(OnlyInLibrary) : names;
    }
}
