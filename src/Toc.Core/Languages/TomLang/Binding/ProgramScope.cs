using Toc.Core.Languages.TomLang.Binding.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Evaluation;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>What all the binders of one program share, and the facts about it that lowering needs in advance.</summary>
/// <param name="deadline">Null for the library.</param>
internal sealed class ProgramScope(ClassTable classes, DiagnosticBag diagnostics, SemanticIndex index, Deadline? deadline = null)
{
    public ClassTable Classes { get; } = classes;

    public DiagnosticBag Diagnostics { get; } = diagnostics;

    public SemanticIndex Index { get; } = index;

    public Conversions Conversions { get; } = new(classes);

    public MethodLookup Methods { get; } = new(classes);

    public Dictionary<string, ConstSymbol> Globals { get; set; } = [];

    /// <summary>The classes that the program extends or uses as values.</summary>
    public HashSet<ClassSymbol> MentionedClasses { get; } = [];

    /// <summary>The selectors that the program uses as values.</summary>
    public HashSet<Selector> SelectorValues { get; } = [];

    public HashSet<Selector> SentSelectors { get; } = [];

    public HashSet<Selector> SelectorsSentToAny { get; } = [];

    public HashSet<FieldSymbol> AssignedFields { get; } = [];

    /// <summary>Stops at a declaration if time is up. A tangle of multiple inheritance can cost far more than its size.</summary>
    public void CheckTime(Symbol declaration) => deadline?.Check(declaration.Span, declaration.Name);

    /// <summary>The class that a name refers to. It is recorded for the editor, or reported if there is none.</summary>
    public ClassSymbol? ResolveClass(Word name)
    {
        var found = Classes.Find(name.Text);
        if (found is not null)
        {
            Index.RecordReference(name.Span, found);
        }
        else if (!name.IsMissing)
        {
            Diagnostics.UnknownClass(name.Span, name.Text, Classes.NamedClasses.Select(@class => @class.Name));
        }

        return found;
    }

    /// <summary>A constant's value, worked out on first use, since constants may refer to each other in any order.</summary>
    public BoundExpression ValueOf(ConstSymbol constant)
    {
        if (constant.Value is not null)
        {
            return constant.Value;
        }

        if (constant.IsBeingEvaluated)
        {
            return Diagnostics.CircularConstant(constant.Span, constant.Name);
        }

        constant.IsBeingEvaluated = true;
        var syntax = constant.Syntax!.Value;
        var value = new ConstantFolder(Diagnostics).Fold(new Binder(this, constant.Owner!, method: null).Bind(syntax));
        if (value is BoundTuple or BoundDefault)
        {
            value = Diagnostics.BadVariableType(syntax.Span, value.Type);
        }

        if (value is BoundLiteral literal)
        {
            Index.RecordHint(constant.Span, HintKind.Type, () => $": {literal.Type}");
            if (literal.Text != syntax.Span.Text && syntax is not ConstantSyntax)
            {
                Index.RecordHint(syntax.Span, HintKind.Value, () => $"= {literal.Text}");
            }
        }

        return constant.Value = value;
    }
}
