using Toc.Core.Binding;
using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>What all the code in one file shares: its top-level names, its <c>convert</c>s, and where to report.</summary>
internal sealed class FileScope(FileSyntax syntax, CompilationContext context, LibraryScope library)
{
    private readonly Queue<Action> _postponed = [];

    public FileSyntax Syntax { get; } = syntax;

    public CompilationContext Context { get; } = context;

    public DiagnosticBag Diagnostics => Context.Findings;

    public SemanticIndex Index => Context.Index;

    public LibraryScope Library { get; } = library;

    public Converter Converter => field ??= new(this);

    /// <summary>Its own top-level names and those that it imports.</summary>
    public Scope<Symbol> Names { get; } = new(library.NamesFor(syntax.File));

    /// <summary>Its own and those of the files that it uses, earliest first, each with the type that it makes.</summary>
    public List<(TomoType Target, FunctionSymbol Function)> Converts { get; } = [];

    /// <summary>The type of each field that the file makes an <c>@</c> pointer to.</summary>
    public List<TomoType> FieldsPointedAt { get; } = [];

    /// <summary>A <c>use</c> failed, so an unknown name may well be one that it would have declared.</summary>
    public bool MayLackNames { get; set; }

    public IEnumerable<Symbol> Exports => Names.Own.Select(entry => entry.Value).Where(symbol => IsExported(symbol.Name));

    public static bool IsExported(string name) => name != "main" && !name.StartsWith('_');

    /// <summary>Leaves work until the file's definitions are complete, as it would otherwise see one half made.</summary>
    public void Postpone(Action work) => _postponed.Enqueue(work);

    public void FinishPostponed()
    {
        while (_postponed.TryDequeue(out var work))
        {
            work();
        }
    }

    /// <summary>Reports if a type could keep a <c>&amp;</c> pointer alive too long where it stands.</summary>
    /// <param name="action">What cannot be done with it: <c>be returned</c>.</param>
    public void ForbidStackPointer(Span span, TomoType type, string action)
    {
        if (type is PointerType or OptionalType or StructType or EnumType && span.IsInUserCode)
        {
            Postpone(() =>
            {
                if (type.HoldsStackPointer())
                {
                    Diagnostics.StackPointerEscapes(span, type, action);
                }
            });
        }
    }

    /// <summary>Counts the line after it too, which may have been meant to belong to it.</summary>
    public bool HasSyntaxErrorIn(Span span)
    {
        int nextLine = Math.Min(span.AtEnd.Line + 1, Syntax.Span.AtEnd.Line);
        return span.IsInUserCode && Context.Damage.Overlaps(span.To(Syntax.File.LineSpan(nextLine)));
    }
}
