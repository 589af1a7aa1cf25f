using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TocLang.Binding.Model;

/// <summary>How far some work that is done on demand has come. Meeting it <see cref="Running"/> means there is a cycle.</summary>
internal enum Progress
{
    NotStarted,
    Running,
    Done,
}

internal abstract class Symbol(NameSyntax name) : IDescribable
{
    public string Name { get; } = name.Text;

    public Span Span { get; } = name.Span;

    /// <summary>Binds it on demand. Null for what is complete from the start, such as a parameter.</summary>
    public Declaration? Declaration { get; init; }

    public TocType Type { get; set; } = TocType.Error;

    /// <summary>A constant's value or a global's initial one, once computed. A global that starts as zero has none.</summary>
    public ConstantValue? Value { get; set; }

    /// <summary>The built-in library's names give way to the program's.</summary>
    public bool IsBuiltIn => !Span.IsInUserCode;

    public SymbolInfo Describe() => SymbolText.Describe(this);

    /// <summary>A member can be named in quotes: <c>point["x"]</c>.</summary>
    public IEnumerable<Mention> MentionsIn(Span reference) =>
        [new(reference.Text is ['"', .., '"'] ? new(reference.File, reference.Start + 1, reference.End - 1) : reference, Span)];
}

/// <param name="owner">Null for a global.</param>
internal sealed class VariableSymbol(NameSyntax name, Frame? owner) : Symbol(name)
{
    public Frame? Owner { get; } = owner;

    public bool IsGlobal => Owner is null;

    public bool IsParameter { get; init; }

    /// <summary>One of a function's varargs, which cannot be assigned.</summary>
    public bool IsVararg { get; init; }

    public bool IsAddressTaken { get; set; }
}

internal sealed class ConstantSymbol(NameSyntax name) : Symbol(name)
{
    /// <summary>The file that <c>#include "path", name;</c> made it from.</summary>
    public SourceFile? IncludedFile { get; init; }
}

internal sealed class VarargsSymbol(NameSyntax name, IReadOnlyList<BoundExpression> elements) : Symbol(name)
{
    public IReadOnlyList<BoundExpression> Elements { get; } = elements;
}

internal sealed class FieldSymbol(NameSyntax name) : Symbol(name)
{
    public long Offset { get; set; }
}

/// <summary>
/// A declaration in one scope. Its names exist from the start of the block, and it is bound in three steps (types,
/// initialiser, values), each when checking reaches it or earlier if other code needs it.
/// </summary>
internal sealed class Declaration(DeclarationSyntax syntax, TocScope scope)
{
    // Fields, so that one method can take any of the steps by reference.
    public Progress Types;
    public Progress Binding;
    public Progress Evaluation;

    public DeclarationSyntax Syntax { get; } = syntax;

    public TocScope Scope { get; } = scope;

    public List<Symbol> Symbols { get; } = new(syntax.Names.Count);

    public Opening? Opening { get; set; }

    /// <summary>Checking has come past it.</summary>
    public bool IsReached { get; set; }

    /// <summary>Gives one value for all the names, or a tuple with one for each.</summary>
    public BoundExpression? Initializer { get; set; }

    /// <summary>The bodies of the functions and structs in it, which are checked when it is reached.</summary>
    public List<Action>? Postponed { get; set; }
}

/// <summary>A <c>use</c>, whose target is bound on demand like a declaration.</summary>
/// <param name="span">Its members are visible after this.</param>
internal sealed class Opening(Span span, Func<BoundExpression> bind)
{
    private Func<BoundExpression>? _bind = bind;

    public Span Span { get; } = span;

    /// <summary>Null while it is being bound.</summary>
    public BoundExpression? Target
    {
        get
        {
            if (_bind is { } pending)
            {
                _bind = null;
                field = pending();
            }

            return field;
        }
    }

    public bool IsReached { get; private set; }

    /// <summary>Checks it where it stands, whether or not any name needs it.</summary>
    public void Reach() => IsReached = Target is not null;

    public bool IsInForceAt(Span name) => name.File == Span.File ? name.Start >= Span.End : IsReached;
}
