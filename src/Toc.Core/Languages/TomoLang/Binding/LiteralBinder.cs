using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>Binds literals: numbers, paths, texts with their interpolations, lists and tables.</summary>
internal sealed class LiteralBinder(Binder binder) : BinderPart(binder)
{
    public BoundExpression BindSimple(LiteralSyntax syntax) => syntax switch
    {
        IntegerSyntax integer => new BoundConstant(syntax.Span, Types.Int, integer.Value, IsLiteral: true),
        NumSyntax num => new BoundConstant(syntax.Span, Types.Num, num.Value, IsLiteral: true),
        BoolSyntax flag => new BoundConstant(syntax.Span, Types.Bool, flag.Value),
        PathSyntax path =>
            LibraryScope.Call(syntax.Span, Library.Find(Types.Path, "from_text")!, new BoundConstant(syntax.Span, Types.Text, path.Value)),
        _ => new BoundNone(syntax.Span, Types.None),
    };

    public BoundExpression BindText(TextSyntax syntax)
    {
        var type = syntax.Lang is { } lang ? Binder.TypeNames.Bind(new NamedTypeSyntax(lang.Span, [lang])) : Types.Text;
        if (type is not TextType && !type.IsError)
        {
            Diagnostics.NotALang(syntax.Lang!.Span);
            type = Types.Error;
        }

        var parts = syntax.Parts.ConvertAll(part => part is TextPieceSyntax piece
            ? new BoundConstant(part.Span, type, piece.Value)
            : Insert(Binder.BindValue(part), type));
        return parts switch
        {
            [] => new BoundConstant(syntax.Span, type, ""),
            [BoundConstant only] when only.Type == type => only with { Span = syntax.Span },
            _ => new BoundInterpolation(syntax.Span, type, parts),
        };
    }

    public BoundExpression BindList(Span span, List<ExpressionSyntax> syntax, TomoType? hint)
    {
        var itemHint = (hint?.WithoutOptional as ListType)?.Item ?? InheritedHint(hint);
        var items = syntax.ConvertAll(item => Binder.Loops.BindItem(item, innermost => BindPart(innermost, itemHint, "be kept in a list")));
        var type = new ListType(MergeAll(items));
        var written = new BoundList(span, type, items, items);
        return type.IsComplete ? Converter.TryConvertList(written, type) ?? written with { Type = new ListType(Types.Unknown) } : written;
    }

    public BoundExpression BindTable(TableSyntax syntax, TomoType? hint)
    {
        var wanted = hint?.WithoutOptional as TableType;
        var items = syntax.Entries.ConvertAll(item => Binder.Loops.BindItem(item, entry => BindEntry(entry, wanted, InheritedHint(hint))));
        List<BoundEntry> entries = [.. items.Select(BoundComprehension.Innermost).Cast<BoundEntry>()];
        var type = new TableType(MergeAll(entries.Select(entry => entry.Key)), MergeAll(entries.Select(entry => entry.Value)));
        var fallback = syntax.Fallback is null ? null : Converter.RequireResult(Binder.Bind(syntax.Fallback, wanted));
        if (fallback?.Type.WithoutOptional.WithoutPointers is TableType other && Types.Merge(type, other) is TableType merged)
        {
            type = new(merged.Key, merged.Value);
        }

        if (type.Value is OptionalType)
        {
            Diagnostics.OptionalTableValue(entries.Find(entry => entry.Value.Type is OptionalType)?.Value.Span ?? syntax.Span, type.Value);
            return new BoundError(syntax.Span);
        }

        if (syntax.Default is { } source)
        {
            var valueType = type.Value.IsComplete ? type.Value : null;
            var defaultValue = Binder.Functions.BindDefault(source, wanted?.Value ?? valueType, seesLocals: true);
            type = new(type.Key, type.Value, defaultValue.Type.Equals(type.Value) ? defaultValue : null);
        }

        var written = new BoundTable(syntax.Span, type, items, fallback, null);
        if (!type.IsComplete)
        {
            return written;
        }

        if (wanted is null && fallback is not null)
        {
            written = written with { Fallback = Converter.Convert(fallback, new OptionalType(type), Strength.WeakWithoutSerialization) };
        }

        return Converter.TryConvertTable(written, type) ?? written with { Type = new TableType(Types.Unknown, Types.Unknown) };
    }

    /// <summary>
    /// The hint for the parts of a literal that is not wanted as a collection. An enum may have a tag that holds a collection
    /// of itself, and an error keeps bare tags from being reported too.
    /// </summary>
    private static TomoType? InheritedHint(TomoType? hint) => hint?.IsError == true ? hint : NameBinder.WantedEnum(hint);

    /// <summary>Items that do not merge leave the type incomplete, which is an error only if no type is expected.</summary>
    private static TomoType MergeAll(IEnumerable<BoundExpression> items) =>
        items.Aggregate<BoundExpression, TomoType?>(Types.Unknown, (merged, item) => merged is null ? null : Types.Merge(merged, item.Type))
            ?? Types.Unknown;

    private static bool WouldWrap(BoundExpression value, Callable convert) =>
        convert.Type.Parameters is [{ Type.WithoutOptional: EnumType union }, ..]
            && !value.Type.WithoutPointers.WithoutOptional.Equals(union);

    private BoundEntry BindEntry(ExpressionSyntax syntax, TableType? wanted, TomoType? otherwise)
    {
        var entry = syntax as EntrySyntax;
        var key = BindPart(entry?.Key ?? syntax, wanted?.Key ?? otherwise, "be kept in a table");
        return new(
            key,
            entry is null
                ? new BoundConstruct(key.Span, Types.Present, [])
                : BindPart(entry.Value, wanted?.Value ?? otherwise, "be kept in a table"));
    }

    private BoundExpression BindPart(ExpressionSyntax syntax, TomoType? hint, string action)
    {
        var part = Binder.Bind(syntax, hint);
        File.ForbidStackPointer(syntax.Span, hint ?? part.Type, action);
        return part.Type == Types.Abort ? part : Converter.RequireResult(part);
    }

    /// <summary>A value as it goes into a text or into a lang.</summary>
    private BoundExpression Insert(BoundExpression value, TomoType type)
    {
        if (value.Type == type || value.Type.IsError || type.IsError || (type == Types.Text && value.Type is TextType))
        {
            return value;
        }

        // Else a `convert` from an enum would take over the printing of its tags' fields, even within itself.
        var converts = Converter.ConvertsTo(type).Where(convert => type != Types.Text || !WouldWrap(value, convert));
        var converted = ArgumentMatcher.FindBest(value.Span, converts, [new(null, value)], Converter);
        if (converted is null && type != Types.Text)
        {
            Diagnostics.NoLangConversion(value.Span, value.Type, type);
        }

        return converted ?? value;
    }
}
