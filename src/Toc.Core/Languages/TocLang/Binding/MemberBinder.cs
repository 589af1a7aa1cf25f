using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Evaluation;
using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Binds what reaches inside a value: members, indexing and slicing.</summary>
internal sealed class MemberBinder(
    Binder binder,
    ReferenceBinder references,
    StructBinder structs,
    DeclarationBinder declarations,
    Conversions conversions,
    ConstantEvaluator constants) : BinderPart(binder)
{
    /// <summary>Members and elements can be reached through one pointer.</summary>
    public static TocType Followed(TocType type) => type is PointerType pointer ? pointer.Target : type;

    public BoundExpression Bind(MemberSyntax syntax, TocScope scope)
    {
        var target = Settle(Binder.BindAllowingCapture(syntax.Target, scope));
        Index.RecordMembers(syntax.AfterDot, () => Completions.MembersOf(target));
        return Bind(target, syntax.Name, syntax.Span, scope);
    }

    public BoundExpression Bind(BoundExpression target, NameSyntax name, Span span, TocScope scope)
    {
        var member = (target, Followed(target.Type)) switch
        {
            (BoundConstant { Value: NamespaceValue space }, _) => OfNamespace(space, name, scope),
            (BoundConstant { Value: TypeValue type }, _) => OfType(target, type.Type, name, scope),
            (_, TocStructType structure) => OfStruct(target, structure, name, span, scope),
            _ => OfBuiltIn(target, name, span),
        };
        if (member is not null)
        {
            return member with { Span = span };
        }

        if (!name.IsMissing && !MayHaveLostMembers(target))
        {
            var known = Diagnostics.WantsAdvice ? Completions.MembersOf(target) : [];
            Diagnostics.UnknownMember(name.Span, Owner(target), name.Text, known.Select(symbol => symbol.Name));
        }

        return new BoundError(span);
    }

    public BoundExpression Bind(IndexSyntax syntax, TocScope scope)
    {
        var target = Binder.Bind(syntax.Target, scope);
        var index = Binder.Bind(syntax.Index, scope);
        if (index.Type == TocType.String)
        {
            return conversions.ToConstantText(index, "this member's name") switch
            {
                null => new BoundError(syntax.Span),
                "" => Diagnostics.EmptyMemberName(index.Span),
                var name => Bind(Settle(target), new(index.Span, name), syntax.Span, scope),
            };
        }

        if (target.Type.HasError || index.Type.HasError)
        {
            return new BoundError(syntax.Span, (Followed(target.Type) as SequenceType)?.Element ?? TocType.Error);
        }

        if (target is BoundVarargs varargs)
        {
            return Vararg(varargs, index, syntax.Span);
        }

        if (Followed(target.Type) is not SequenceType sequence)
        {
            return Diagnostics.CannotIndex(target, syntax);
        }

        index = conversions.ToIndex(index);
        var (elements, length) = ConstantElements(target);
        return index is BoundConstant { Number.Bits: >= 0 and var at } && at < length
            ? new BoundConstant(syntax.Span, sequence.Element, elements!.Read(at * sequence.Element.Size, sequence.Element))
            : new BoundIndex(syntax.Span, Follow(target, syntax.Span), index);
    }

    public BoundExpression Bind(SliceSyntax syntax, TocScope scope)
    {
        var target = Binder.Bind(syntax.Target, scope);
        var from = syntax.From is null ? null : conversions.ToIndex(Binder.Bind(syntax.From, scope));
        var to = syntax.To is null ? null : conversions.ToIndex(Binder.Bind(syntax.To, scope));
        if (target.Type is SequenceType)
        {
            return new BoundSlice(syntax.Span, target, from, to);
        }

        return target.Type.HasError ? new BoundError(syntax.Span) : Diagnostics.CannotSlice(target);
    }

    /// <summary>The content of a constant array or slice; for anything else, a length of -1.</summary>
    public static (DataValue? Elements, long Length) ConstantElements(BoundExpression sequence) => sequence switch
    {
        BoundConstant { Value: SliceValue slice } => (slice.Elements, slice.Length),
        BoundConstant { Value: DataValue data, Type: ArrayType array } => (data, array.Length),
        _ => (null, -1),
    };

    private static BoundExpression Follow(BoundExpression target, Span span) =>
        target.Type is PointerType ? new BoundDereference(span, target) : target;

    private static bool MayHaveLostMembers(BoundExpression target) => target.Type.HasError || target switch
    {
        BoundConstant { Value: NamespaceValue space } => space.Scope.IsIncomplete,
        BoundConstant { Value: TypeValue type } => type.Type is TocStructType { Scope.IsIncomplete: true },
        _ => Followed(target.Type) is TocStructType { Scope.IsIncomplete: true },
    };

    private static string Owner(BoundExpression target) => target switch
    {
        BoundConstant { Value: NamespaceValue space } => $"The namespace '{space.Name}'",
        BoundConstant { Value: TypeValue type } => $"The type {type.Type}",
        _ => $"A value of type {target.Type}",
    };

    /// <summary>Which members a type or namespace has depends on its value.</summary>
    private BoundExpression Settle(BoundExpression target)
    {
        if (Conversions.CanDenoteType(target))
        {
            return BoundConstant.Of(target.Span, conversions.ToType(target));
        }

        return target.Type == TocType.Namespace
            ? constants.Evaluate(target, "this namespace") as BoundConstant ?? (BoundExpression)new BoundError(target.Span)
            : target;
    }

    private BoundExpression? OfNamespace(NamespaceValue space, NameSyntax name, TocScope scope) =>
        space.Filled().LookupOwn(name.Text) is { } symbol ? references.Bind(symbol, name.Span, scope) : null;

    private BoundExpression? OfType(BoundExpression target, TocType type, NameSyntax name, TocScope scope)
    {
        if (type is TocStructType structure)
        {
            if (Reflection.NeedsFields(name.Text) && !structs.EnsureFieldTypes(structure, name.Span))
            {
                return new BoundError(name.Span);
            }

            if (Reflection.Member(type, name.Text, name.Span) is null && structs.Find(structure, name.Text) is [.., var member])
            {
                return member is FieldSymbol
                    ? Diagnostics.FieldNeedsValue(name, structure)
                    : references.Bind(member, name.Span, scope);
            }
        }

        return Recorded(Reflection.Member(type, name.Text, name.Span), target, name);
    }

    private BoundExpression? OfStruct(BoundExpression target, TocStructType structure, NameSyntax name, Span span, TocScope scope)
    {
        if (structs.Find(structure, name.Text) is not [.., var member] path)
        {
            return null;
        }

        if (member is not FieldSymbol)
        {
            return references.Bind(member, name.Span, scope);
        }

        Index.RecordReference(name.Span, member);
        if (!declarations.EnsureType(member, name.Span) || member.Type == TocType.Error)
        {
            return new BoundError(span);
        }

        return path.Cast<FieldSymbol>().Aggregate(Follow(target, span), (owner, field) => owner is BoundConstant { Value: DataValue data }
            ? new BoundConstant(span, field.Type, data.Read(field.Offset, field.Type))
            : new BoundField(span, owner, field));
    }

    private BoundExpression? OfBuiltIn(BoundExpression target, NameSyntax name, Span span)
    {
        BoundExpression? member = (target, Followed(target.Type), name.Text) switch
        {
            (BoundVarargs varargs, _, "len") => BoundConstant.Of(span, varargs.Symbol.Elements.Count),
            (BoundConstant { Value: SliceValue slice }, _, "len") => BoundConstant.Of(span, slice.Length),
            (_, ArrayType array, "len") => BoundConstant.Of(span, array.Length),
            (_, SliceType, "len" or "data") => new BoundSliceField(span, Follow(target, span), name.Text == "len"),
            _ => null,
        };
        return Recorded(member, target, name);
    }

    private BoundExpression? Recorded(BoundExpression? member, BoundExpression target, NameSyntax name)
    {
        if (member is not (null or BoundError))
        {
            Index.RecordReference(name.Span, new BuiltInMember(target, name.Text));
        }

        return member;
    }

    private BoundExpression Vararg(BoundVarargs varargs, BoundExpression index, Span span)
    {
        var elements = varargs.Symbol.Elements;
        return conversions.ToConstantInteger(index, "this index into varargs") switch
        {
            null => new BoundError(span),
            >= 0 and var at when at < elements.Count => elements[(int)at] with { Span = span },
            var at => Diagnostics.VarargOutOfRange(index.Span, at.Value, elements.Count),
        };
    }
}
