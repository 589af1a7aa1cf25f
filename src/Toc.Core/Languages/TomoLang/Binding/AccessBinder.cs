using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Help;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>Binds the ways into a value: fields, indexes, pointers and <c>!</c>.</summary>
internal sealed class AccessBinder(Binder binder) : BinderPart(binder)
{
    public static readonly Parameter TextField = new("text", 0, Types.Text) { IsField = true };

    /// <summary>What is at the end of any number of pointers.</summary>
    public static BoundExpression ThroughPointers(BoundExpression value)
    {
        while (value.Type is PointerType)
        {
            value = new BoundDereference(value.Span, value);
        }

        return value;
    }

    /// <summary>A pointer to a variable, to a pointer's target or to a field of either; null for anything else.</summary>
    public static BoundAddress? AddressOf(Span span, BoundExpression place)
    {
        var root = place;
        while (root is BoundField or BoundNarrowed)
        {
            root = (root as BoundField)?.Target ?? ((BoundNarrowed)root).Optional;
        }

        switch (root)
        {
            case BoundVariable { Variable: { Kind: not VariableKind.Constant } variable }:
                variable.IsAddressTaken = true;
                return new(span, place, IsStack: true);
            case BoundDereference { Pointer.Type: PointerType pointer }:
                return new(span, place, pointer.IsStack);
            default:
                return null;
        }
    }

    public BoundExpression BindField(MemberSyntax syntax, BoundExpression receiver)
    {
        var (target, name) = (ThroughPointers(receiver), syntax.Name);
        RecordMembers(name, receiver.Type);
        if ((FindField(target.Type, name.Text) ?? Binder.Names.FindMember(target.Type, name.Text)) is not { } member)
        {
            ReportUnknownMember(name, receiver);
            return new BoundError(syntax.Span);
        }

        Index.RecordReference(name.Span, member);
        return member switch
        {
            Parameter field when field == TextField => new BoundRetype(Types.Text, target) { Span = syntax.Span },
            Parameter field => new BoundField(syntax.Span, target, field),
            Tag tag => new BoundOptionalPayload(syntax.Span, target, tag),
            BuiltinSymbol { Builtin.Kind: BuiltinKind.Field } builtin =>
                new BoundBuiltinCall(syntax.Span, KeepDefault(builtin.Type, target.Type), builtin, [target]),
            _ => Diagnostics.NotAField(
                name.Span, syntax.Target.Span, target.Type, isMethod: member is FunctionSymbol or BuiltinSymbol { Type: FunctionType }),
        };
    }

    /// <summary>A table that is made from another of its type keeps that one's default.</summary>
    public static TomoType KeepDefault(TomoType result, TomoType receiver)
    {
        bool isSameTable = receiver is TableType && result.WithoutOptional.Equals(receiver);
        return !isSameTable ? result : result is OptionalType ? new OptionalType(receiver) : receiver;
    }

    public static Symbol? FindField(TomoType type, string name) => type switch
    {
        StructType structure => structure.FindField(name),
        EnumType union => union.FindTag(name),
        TextType when name == TextField.Name => TextField,
        _ => null,
    };

    public void RecordMembers(NameSyntax name, TomoType receiver) =>
        Index.RecordMembers(name.Span, () => Completions.InstanceMembers(receiver, Binder.Names).Select(member => member.Describe()));

    private void ReportUnknownMember(NameSyntax name, BoundExpression receiver)
    {
        var type = receiver.Type.WithoutPointers;
        if (type is OptionalType && !type.IsError)
        {
            Diagnostics.MayBeNone(receiver.Span, type);
        }
        else if (!type.IsError && !name.IsMissing)
        {
            Diagnostics.UnknownMemberOf(name.Span, type, Completions.InstanceMembers(type, Binder.Names).Select(member => member.Name));
        }
    }

    public BoundExpression BindIndex(IndexSyntax syntax)
    {
        var target = ThroughPointers(Binder.BindValue(syntax.Target));
        if (target.Type is TableType table)
        {
            var key = Binder.BindAs(syntax.Index, table.Key, Strength.Strong);
            return table.Default is { } defaultValue
                ? new BoundIndex(syntax.Span, table.Value, target, key, Binder.Functions.UseDefault(syntax.Span, defaultValue))
                : new BoundIndex(syntax.Span, new OptionalType(table.Value), target, key);
        }

        var index = ThroughPointers(Binder.BindValue(syntax.Index));
        if (target.Type is ListType or TextType)
        {
            index = Converter.Convert(index, Types.Int, index.Type is IntegerType ? Strength.Strong : Strength.Exact);
            return new BoundIndex(syntax.Span, OptionalType.Of((target.Type as ListType)?.Item ?? target.Type), target, index);
        }

        return target.Type switch
        {
            OptionalType => Diagnostics.MayBeNone(target.Span, target.Type),
            { IsError: true } => new BoundError(syntax.Span),
            _ => Diagnostics.NotIndexable(target.Span, target.Type),
        };
    }

    public BoundExpression BindDereference(DereferenceSyntax syntax) => Binder.BindValue(syntax.Target) switch
    {
        { Type: PointerType } pointer => new BoundDereference(syntax.Span, pointer),
        { Type: OptionalType { Value: PointerType } } optional => Diagnostics.MayBeNone(optional.Span, optional.Type),
        { Type.IsError: true } => new BoundError(syntax.Span),
        var other => Diagnostics.NotAPointer(syntax.Span, other.Type),
    };

    public BoundExpression BindUnwrap(UnwrapSyntax syntax) => ThroughPointers(Binder.BindValue(syntax.Target)) switch
    {
        BoundOptionalPayload payload => new BoundPayload(syntax.Span, payload.Value, payload.Tag, IsChecked: true),
        { Type: OptionalType } optional => new BoundUnwrap(syntax.Span, optional),
        { Type: EnumType { Tags: [var first, ..] } } tagged => new BoundPayload(syntax.Span, tagged, first, IsChecked: true),
        { Type.IsError: true } => new BoundError(syntax.Span),
        var other => Diagnostics.NeedlessUnwrap(syntax.Span, other.Type),
    };

    public BoundExpression BindPointer(PrefixSyntax syntax, TomoType? hint)
    {
        bool isStack = syntax.Operator == PrefixOperator.StackPointer;
        var operand = Converter.RequireResult(Binder.Bind(syntax.Operand, (hint?.WithoutOptional as PointerType)?.Target));
        if (operand.Type.IsError)
        {
            return new BoundError(syntax.Span);
        }

        if (!isStack)
        {
            File.ForbidStackPointer(syntax.Span, operand.Type, "be kept in an '@' cell");
        }
        else if (operand is BoundIndex)
        {
            return Diagnostics.AddressOfItem(syntax.Span);
        }

        // `&p[]` is not among the forms that point into something, so it makes a copy.
        if (!isStack || operand is BoundDereference || AddressOf(syntax.Span, operand) is not { } address)
        {
            return new BoundNewCell(syntax.Span, operand, isStack);
        }

        if (!address.IsStack)
        {
            File.FieldsPointedAt.Add(operand.Type);
        }

        return address;
    }
}
