using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Makes struct types, and on demand finds their members and lays them out.</summary>
internal sealed class StructBinder(Binder binder, InstanceTrail trail, DirectiveBinder directives, DeclarationBinder declarations)
    : BinderPart(binder)
{
    public TocType Bind(StructSyntax syntax, TocScope scope, NameSyntax? name)
    {
        string shown = name?.Text ?? scope.Instantiation?.Name ?? "struct";
        string reflected = scope.Kind == ScopeKind.File ? name?.Text ?? "" : "";
        if (syntax.Parameters.Count == 0)
        {
            return Add(new(shown, reflected, syntax, new(scope, ScopeKind.Struct), LayOut));
        }

        if (syntax.Parameters.FirstOrDefault(group => !group.IsConstant || group.IsInferred || group.IsVarargs) is { } wrong)
        {
            return Diagnostics.BadStructParameter(wrong.Span).Type;
        }

        return new StructTemplateType(shown, reflected, syntax, scope);
    }

    /// <param name="scope">Holds the template's parameters.</param>
    public TocStructType Instantiate(StructTemplateType template, string name, TocScope scope, IReadOnlyList<BoundConstant?> arguments) =>
        Add(new(name, template.ReflectedName, template.Syntax, scope, LayOut) { Origin = template, Arguments = arguments });

    public void DeclareMembers(TocStructType structure)
    {
        if (structure.Declarations is null)
        {
            using var attribution = trail.Within(structure.Scope.Instantiation);
            structure.Declarations = [];
            structure.Scope.IsIncomplete = structure.Syntax.IsBroken;
            Declare(structure.Syntax.Body.Statements, structure);
            structure.IsBroken |= structure.Scope.IsIncomplete;
        }
    }

    /// <summary>The member of that name, after the <c>use</c> fields that lead to it. Empty if there is none.</summary>
    public List<Symbol> Find(TocStructType structure, string name) => Find(structure, name, null);

    public bool EnsureFieldTypes(TocStructType structure, Span use)
    {
        DeclareMembers(structure);
        return structure.Fields.TrueForAll(field => declarations.EnsureType(field, use));
    }

    /// <summary>Says whether a type's size can be trusted, and reports it if the size depends on itself.</summary>
    public bool EnsureLayout(TocType type, Span use)
    {
        while (type is ArrayType array)
        {
            type = array.Element;
        }

        if (type is TocStructType { LayoutProgress: Progress.Running } cyclic)
        {
            Diagnostics.ContainsItself(use, cyclic);
            return false;
        }

        return type is not TocStructType structure || !structure.LaidOut().IsBroken;
    }

    private TocStructType Add(TocStructType structure)
    {
        Record(structure.Scope, structure.Syntax.Body.Span);
        Binder.Postponed.Add(() => Check(structure));
        return structure;
    }

    private List<Symbol> Find(TocStructType structure, string name, HashSet<TocStructType>? searched)
    {
        EnsureStack(structure.Syntax.Span);
        DeclareMembers(structure);
        if ((structure.NamedFields.GetValueOrDefault(name) ?? structure.Scope.LookupOwn(name)) is { } own)
        {
            return [own];
        }

        foreach (var field in structure.UsedFields.FindAll(field => field.Declaration!.Types != Progress.Running))
        {
            declarations.EnsureType(field, field.Span);
            if (field.Type is TocStructType inner && (searched ??= [structure]).Add(inner) && Find(inner, name, searched) is [_, ..] path)
            {
                return [field, .. path];
            }
        }

        return [];
    }

    private void Declare(IReadOnlyList<StatementSyntax> statements, TocStructType structure)
    {
        EnsureStack(structure.Syntax.Span);

        // Constants come first, since a #if may depend on one that stands below it.
        var early = statements.OfType<DeclarationSyntax>().Where(declaration => declaration.IsConstant);
        structure.Declarations!.AddRange(early.Select(constant => declarations.Predeclare(constant, structure.Scope)));
        foreach (var statement in statements)
        {
            switch (statement)
            {
                case DeclarationSyntax { IsConstant: true }:
                    break;
                case DeclarationSyntax fields:
                    DeclareFields(fields, structure);
                    break;
                case IfSyntax { IsStatic: true } choice:
                    Declare(directives.Choose(choice, structure.Scope) ?? [], structure);
                    break;
                case MessageSyntax message:
                    directives.Report(message, structure.Scope);
                    break;
                default:
                    Diagnostics.NotInStruct(statement.Span);
                    break;
            }
        }
    }

    private void DeclareFields(DeclarationSyntax syntax, TocStructType structure)
    {
        if (syntax.Value is not null)
        {
            Diagnostics.FieldInitializer(syntax);
        }

        var declaration = declarations.Predeclare(syntax, structure.Scope);
        structure.Declarations!.Add(declaration);
        foreach (var field in declaration.Symbols.Cast<FieldSymbol>())
        {
            structure.Fields.Add(field);
            structure.UsedFields.AddRange(syntax.IsUsed ? [field] : []);
            if (field.Name is not ("_" or "") && !structure.NamedFields.TryAdd(field.Name, field))
            {
                Diagnostics.Redeclared(field.Span, field.Name, structure.NamedFields[field.Name].Span);
            }
        }
    }

    /// <summary>Each field goes at the next multiple of its alignment, as in C.</summary>
    private void LayOut(TocStructType structure)
    {
        if (structure.LayoutProgress == Progress.Running)
        {
            Diagnostics.ContainsItself(structure.Syntax.Span, structure);
            return;
        }

        EnsureStack(structure.Syntax.Span);
        structure.LayoutProgress = Progress.Running;
        DeclareMembers(structure);
        using var attribution = trail.Within(structure.Scope.Instantiation);
        (long size, int alignment) = (0, 1);
        foreach (var field in structure.Fields)
        {
            if (!declarations.EnsureType(field, field.Span) || field.Type.HasError
                || !EnsureLayout(field.Type, field.Declaration!.Syntax.Span))
            {
                structure.IsBroken = true;
                continue;
            }

            field.Offset = TocType.AlignUp(size, field.Type.Alignment);
            size = Math.Min(field.Offset + field.Type.Size, TocType.LargestSize);
            alignment = Math.Max(alignment, field.Type.Alignment);
        }

        structure.Layout = (TocType.AlignUp(size, alignment), alignment);
        structure.LayoutProgress = Progress.Done;
    }

    /// <summary>Checks all of a struct, whether or not anything needs it.</summary>
    private void Check(TocStructType structure)
    {
        int mark = Binder.Postponed.Mark;
        structure.LaidOut();
        using var attribution = trail.Within(structure.Scope.Instantiation);
        structure.Declarations!.ForEach(declaration => declarations.Reach(declaration));
        CheckClashes(structure);
        Binder.Postponed.RunFrom(mark);
    }

    private void CheckClashes(TocStructType structure)
    {
        var members = structure.Scope.Own.ToDictionary();
        foreach (var field in structure.NamedFields.Values.Where(field => !members.TryAdd(field.Name, field)))
        {
            var other = members[field.Name].Span;
            var (earlier, later) = other.Start < field.Span.Start ? (other, field.Span) : (field.Span, other);
            Diagnostics.Redeclared(later, field.Name, earlier);
        }

        foreach (var field in structure.UsedFields.Where(field => !field.Type.HasError))
        {
            if (field.Type is not TocStructType inner)
            {
                Diagnostics.UsedFieldNeedsStruct(field.Span, field.Type);
            }
            else if (!structure.IsBroken && Completions.MembersOf(inner).Find(member => !members.TryAdd(member.Name, member)) is { } clash)
            {
                Diagnostics.PromotedNameClashes(field.Declaration!.Syntax.Span, clash.Name, members[clash.Name].Span);
            }
        }
    }
}
