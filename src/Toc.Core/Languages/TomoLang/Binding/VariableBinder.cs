using System.Numerics;
using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Semantics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>Binds declarations and assignments.</summary>
internal sealed class VariableBinder(Binder binder) : BinderPart(binder)
{
    /// <summary>The type of what an assignment stores, which for an item is not the optional that reading it gives.</summary>
    public static TomoType StoredType(BoundExpression target) => target switch
    {
        BoundIndex { Target.Type: ListType list } => list.Item,
        BoundIndex { Target.Type: TableType table } => table.Value,
        _ => target.Type,
    };

    /// <summary>Declares a loop variable or a pattern's name, which may hide an outer one. <c>_</c> declares nothing.</summary>
    public VariableSymbol DeclareBinding(NameSyntax name, TomoType type)
    {
        var variable = new VariableSymbol(name.Text, name.Span, VariableKind.Local, type) { Owner = Frame };
        if (name.Text != "_" && Binder.Scope.Declare(name.Text, variable) is { } earlier)
        {
            Diagnostics.NameTaken(name.Span, earlier);
        }

        Index.RecordReference(name.Span, variable);
        Binder.Record(name, type);
        HintType(name, type);
        return variable;
    }

    public BoundDeclaration BindDeclaration(DeclarationSyntax syntax)
    {
        var type = BindDeclaredType(syntax);
        var value = BindInitialValue(syntax, type);
        var name = syntax.Name;
        var variable = new VariableSymbol(name.Text, name.Span, VariableKind.Local, type ?? value.Type)
        {
            Owner = Frame,
            VisibleFrom = syntax.Span.End,
        };
        Index.RecordReference(name.Span, variable);
        if (name.Text != "_")
        {
            if (Binder.Scope.Lookup(name.Text) is { } earlier && !Binder.Names.IsDeclaredLater(earlier, name.Span.Start))
            {
                Diagnostics.NameTaken(name.Span, earlier);
            }

            DeclareLocal(variable);
        }

        return new(syntax.Span, variable, value);
    }

    public TomoType? BindDeclaredType(DeclarationSyntax syntax) => syntax.Type is null ? null : Binder.TypeNames.BindValueType(syntax.Type);

    public BoundExpression BindInitialValue(DeclarationSyntax syntax, TomoType? type)
    {
        var value = syntax.Value is null ? Zero(syntax.Name.Span, type ?? Types.Error, [])
            : type is null ? Binder.BindValue(syntax.Value)
            : Binder.BindAs(syntax.Value, type, Strength.Strong);
        Binder.Record(syntax, type ?? value.Type);
        if (type is null)
        {
            HintType(syntax.Name, value.Type);
        }

        return value;
    }

    /// <summary>Reports a definition that is not at the top level, and declares its name so that its uses are not reported too.</summary>
    public BoundError RejectDefinition(DefinitionSyntax syntax)
    {
        if (syntax is FunctionSyntax { Name: { } function })
        {
            Diagnostics.NestedFunction(syntax.Span, function.Span);
        }
        else
        {
            Diagnostics.NotAtTopLevel(syntax.Name?.Span ?? syntax.Span, syntax switch
            {
                UseSyntax => "A 'use'",
                MetadataSyntax => "Metadata (a name, a colon and a literal)",
                FunctionSyntax => "A 'convert'",
                _ => "A type",
            });
        }

        if (syntax.Name is { } name)
        {
            DeclareLocal(new(name.Text, name.Span, VariableKind.Local, Types.Error) { Owner = Frame });
        }

        return new(syntax.Span);
    }

    public BoundExpression BindAssignment(AssignmentSyntax syntax)
    {
        if (syntax is { Targets: [NameSyntax { IsMissing: false } name], Values: [var only] } && Binder.Scope.Lookup(name.Text) is null
            && Binder.Namespace?.Members.ContainsKey(name.Text) != true && !File.MayLackNames)
        {
            Diagnostics.AssignsUndeclared(name.Span, Binder.Scope.Visible.Select(entry => entry.Key));
            Binder.Bind(only, Types.Error);
            return new BoundError(syntax.Span);
        }

        var targets = syntax.Targets.ConvertAll(BindTarget);
        if (targets.Count != syntax.Values.Count)
        {
            Diagnostics.AssignmentCount(syntax.Span, targets.Count, syntax.Values.Count);
            syntax.Values.ForEach(value => Binder.Bind(value, Types.Error));
            return new BoundError(syntax.Span);
        }

        var values = targets.Zip(syntax.Values, (target, value) => Binder.BindAs(value, StoredType(target), Strength.Strong)).ToList();
        if (targets.Count == 1)
        {
            return new BoundAssignment(syntax.Span, targets[0], values[0]);
        }

        var held = values.ConvertAll(value => BoundDeclaration.Hold("value", value));
        return BoundBlock.Sequence(
            syntax.Span, [.. held, .. targets.Zip(held, (target, value) => new BoundAssignment(syntax.Span, target, value.Read))]);
    }

    public BoundExpression BindUpdate(UpdateSyntax syntax)
    {
        var target = BindTarget(syntax.Target);
        var operand = Binder.Bind(syntax.Value, OperatorBinder.HintFrom(target));
        if (target is BoundIndex { Default: null } && !operand.Type.IsError && !target.Type.Equals(StoredType(target)))
        {
            return Diagnostics.UpdateOfOptionalItem(syntax);
        }

        var current = VariableSymbol.Temporary("current", target.Type);
        var value = Binder.Operators.Apply(syntax.Span, syntax.Operator, new BoundVariable(target.Span, current), operand);
        return new BoundAssignment(syntax.Span, target, Converter.Convert(value, StoredType(target), Strength.Strong), current);
    }

    /// <summary>
    /// A declaration is directly in a block, unless the program is wrong; even then the file's names must stay as they are.
    /// </summary>
    private void DeclareLocal(VariableSymbol variable)
    {
        if (Binder.Scope != File.Names)
        {
            Binder.Scope.Replace(variable.Name, variable);
        }
    }

    private void HintType(NameSyntax name, TomoType type)
    {
        if (!type.IsError && name.Text != "_")
        {
            Index.RecordHint(name.Span, HintKind.Type, () => $": {type}");
        }
    }

    private BoundExpression BindTarget(ExpressionSyntax syntax)
    {
        var target = Binder.BindValue(syntax);
        if (target.Type.IsError || !CheckAssignable(target, syntax.Span))
        {
            return new BoundError(syntax.Span);
        }

        (target as BoundVariable)?.Variable.IsAssigned = true;
        File.ForbidStackPointer(syntax.Span, StoredType(target), "be assigned to an existing variable");
        return target;
    }

    private bool CheckAssignable(BoundExpression target, Span whole)
    {
        while (target is BoundField field)
        {
            target = field.Target;
        }

        switch (target)
        {
            case BoundVariable { Variable.Kind: not VariableKind.Constant } or BoundNarrowed or BoundDereference:
                return true;
            case BoundIndex { Target.Type: ListType or TableType } item:
                // A dereference that the binder added has its pointer's span; in `p[][i]` the list is a snapshot.
                if (item.Target is BoundDereference through && through.Span == through.Pointer.Span)
                {
                    return true;
                }

                Diagnostics.NeedsPointer(whole, "Assigning to an item changes", item.Target);
                return false;
            default:
                Diagnostics.NotAssignable(whole, target);
                return false;
        }
    }

    /// <param name="enclosing">The types whose zero value is being made, as none can be part of its own.</param>
    private BoundExpression Zero(Span span, TomoType type, TomoType[] enclosing)
    {
        NestingGuard.EnsureStack(Diagnostics, span);
        File.Context.Deadline.Check(span, span.Text);
        if (type is FunctionType || enclosing.Contains(type))
        {
            Diagnostics.NoZeroValue(span, type);
            return new BoundRetype(type, new BoundError(span));
        }

        return type switch
        {
            IntegerType => new BoundConstant(span, type, BigInteger.Zero),
            FloatType => new BoundConstant(span, type, 0.0),
            TextType => new BoundConstant(span, type, ""),
            SimpleType => new BoundConstant(span, type, type == Types.Bool ? false : ""),
            OptionalType => new BoundNone(span, type),
            ListType => new BoundList(span, type, [], []),
            TableType => new BoundTable(span, type, [], null, null),
            PointerType pointer => new BoundNewCell(span, Zero(span, pointer.Target, enclosing), pointer.IsStack),
            StructType structure => new BoundConstruct(span, structure, Fields(structure)),
            EnumType { Tags: [var first, ..] } => new BoundTagged(span, first, Fields(first.Payload)),
            _ => new BoundError(span),
        };

        BoundExpression[] Fields(StructType structure) =>
            [.. structure.Fields.Select(
                field => field.Default is { } own ? new BoundDefault(span, own, []) : Zero(span, field.Type, [.. enclosing, type]))];
    }
}
