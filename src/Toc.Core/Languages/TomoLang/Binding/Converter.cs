using System.Globalization;
using System.Numerics;
using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>Which implicit conversions a context allows. Each includes those before it.</summary>
internal enum Strength
{
    Exact,
    WeakWithoutSerialization,
    Weak,
    Strong,
}

/// <summary>The implicit conversions, weak and strong, as the language reference lists them.</summary>
internal sealed class Converter(FileScope file)
{
    /// <summary>The enums whose tags are being tried for a value, since a tag's field may lead back to its enum.</summary>
    private readonly List<(BoundExpression Value, EnumType Enum)> _wrapping = [];

    private DiagnosticBag Diagnostics => file.Diagnostics;

    /// <summary>A number literal as another numeric type, if it fits.</summary>
    public static BoundConstant? TryConvertLiteral(BoundExpression value, TomoType target) => (value, target) switch
    {
        (BoundConstant { IsLiteral: true, Value: BigInteger number }, IntegerType integer) when integer.Holds(number) =>
            new(value.Span, target, number),
        (BoundConstant { IsLiteral: true, Value: BigInteger number }, FloatType)
            when double.IsFinite(target == Types.Num ? (double)number : (float)number) =>
            new(value.Span, target, double.Parse(number.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)),
        (BoundConstant { IsLiteral: true, Value: double number }, FloatType) => new(value.Span, target, number),
        _ => null,
    };

    public static bool IsIntegerLiteral(BoundExpression value) => value is BoundConstant { IsLiteral: true, Value: BigInteger };

    /// <summary>Converts, or reports why not.</summary>
    public BoundExpression Convert(BoundExpression value, TomoType target, Strength strength)
    {
        if (TryConvert(value, target, strength) is { } converted)
        {
            return converted;
        }

        new MismatchReporter(this, Diagnostics).Report(value, target, strength);
        return new BoundRetype(target, new BoundError(value.Span));
    }

    /// <summary>Reports an expression that gives nothing.</summary>
    public BoundExpression RequireResult(BoundExpression value) =>
        value.Type.HasValues ? value : Diagnostics.NoValue(value.Span, value.Type);

    /// <summary>Reports an expression that gives nothing, or whose type only a context could complete.</summary>
    public BoundExpression RequireValue(BoundExpression value)
    {
        if (!value.Type.IsComplete && !value.Type.IsError)
        {
            new MismatchReporter(this, Diagnostics).ReportIncomplete(value);
        }

        return !value.Type.IsComplete || (value.Type.IsError && value.Type is not FunctionType)
            ? new BoundError(value.Span)
            : RequireResult(value);
    }

    public BoundExpression? TryConvert(BoundExpression value, TomoType target, Strength strength)
    {
        NestingGuard.EnsureStack(Diagnostics, value.Span);
        var source = value.Type;
        if (source.Equals(target) && target.IsComplete)
        {
            return value;
        }

        if (source.IsError || target.IsError || source == Types.Abort)
        {
            return new BoundRetype(target, value);
        }

        if (strength == Strength.Exact || source == Types.Void || !target.HasValues || !target.IsComplete)
        {
            return null;
        }

        // Serialization comes before the others, unless both sides are byte lists of some kind.
        bool serializes = strength >= Strength.Weak && source.IsComplete && value is not BoundList
            && (Types.Bytes.Equals(source) || Types.Bytes.Equals(target));
        var converted = serializes && !(IsByteList(source) && IsByteList(target)) ? null : TryOrdinary(value, target, strength);
        if (converted is not null || !serializes)
        {
            return converted;
        }

        return Types.Bytes.Equals(target) ? new BoundSerialize(value) : new BoundDeserialize(value, target);

        static bool IsByteList(TomoType type) => Types.Bytes.Equals(type.WithoutOptional.WithoutPointers);
    }

    /// <summary>A list literal with items of a type, or null if one of them does not convert.</summary>
    public BoundList? TryConvertList(BoundList list, ListType type) =>
        TryConvertItems(list.Written, item => TryConvert(item, type.Item, Strength.Strong)) is { } items
            ? new(list.Span, type, items, list.Written)
            : null;

    public BoundTable? TryConvertTable(BoundTable table, TableType type)
    {
        var written = table.Written ?? table;
        var entries = TryConvertItems(written.Entries, item => item is BoundEntry entry
            && TryConvert(entry.Key, type.Key, Strength.Strong) is { } key
            && TryConvert(entry.Value, type.Value, Strength.Strong) is { } value
                ? new BoundEntry(key, value)
                : null);
        var fallback = written.Fallback is null ? null : TryConvert(written.Fallback, new OptionalType(type), Strength.Weak);
        return entries is null || (written.Fallback is not null && fallback is null)
            ? null
            : new(table.Span, type, entries, fallback, written);
    }

    /// <summary>The <c>convert</c>s that make a type, the latest first.</summary>
    public IEnumerable<Callable> ConvertsTo(TomoType target) =>
        file.Converts.Where(convert => convert.Target.Equals(target)).Select(convert => Callable.Of(convert.Function)).Reverse();

    private static List<BoundExpression>? TryConvertItems(
        IReadOnlyList<BoundExpression> items, Func<BoundExpression, BoundExpression?> convert)
    {
        List<BoundExpression> converted = new(items.Count);
        foreach (var item in items)
        {
            if (convert(BoundComprehension.Innermost(item)) is not { } innermost)
            {
                return null;
            }

            converted.Add(BoundComprehension.Replace(item, innermost));
        }

        return converted;
    }

    /// <summary>Whether values of one type can be used as another just as they are.</summary>
    private static bool IsUsableAs(TomoType source, TomoType target) => (source, target) switch
    {
        (PointerType from, PointerType to) => to.IsStack && from.Target.Equals(to.Target),
        (OptionalType from, OptionalType to) => IsUsableAs(from.Value, to.Value),
        (FunctionType from, FunctionType to) => from.Result == Types.Abort && to.Result == Types.Void && from.HasSameParameters(to),
        _ => false,
    };

    private BoundExpression? TryOrdinary(BoundExpression value, TomoType target, Strength strength)
    {
        if (IsUsableAs(value.Type, target))
        {
            return new BoundRetype(target, value);
        }

        if (target is OptionalType optional && value is not BoundBlock)
        {
            return value is BoundNone { Type.IsComplete: false } ? new BoundNone(value.Span, target)
                : TryConvert(value, optional.Value, strength) is { } present ? new BoundSome(present)
                : TryDereference(value, target, strength);
        }

        if (value is BoundConstant { IsLiteral: true } && target.IsNumeric() && (target is FloatType || IsIntegerLiteral(value)))
        {
            return TryConvertLiteral(value, target);
        }

        return TryParts(value, target, strength)
            ?? TryWiden(value, target)
            ?? TryDereference(value, target, strength)
            ?? (target is EnumType union ? TryWrap(value, union) : null)
            ?? (strength == Strength.Strong && value.Type.IsComplete ? TryStrong(value, target) : null);
    }

    // A literal or a new cell passes the wanted type on to its parts.
    private BoundExpression? TryParts(BoundExpression value, TomoType target, Strength strength) => (value, target) switch
    {
        (BoundList list, ListType type) => TryConvertList(list, type),
        (BoundTable table, TableType type) => TryConvertTable(table, type),
        (BoundNewCell cell, PointerType pointer)
            when (pointer.IsStack || !cell.IsStack) && TryConvert(cell.Value, pointer.Target, strength) is { } content =>
            new BoundNewCell(cell.Span, content, pointer.IsStack),
        (BoundBlock { Statements: [.., var last] } block, _) when TryConvert(last, target, strength) is { } result =>
            block with { Type = target, Statements = [.. block.Statements.SkipLast(1), result] },
        _ => null,
    };

    private BoundBuiltinCall? TryWiden(BoundExpression value, TomoType target) =>
        value.Type is IntegerType { IsSigned: true } integer
            && (target is FloatType || (target is IntegerType wider && wider.Holds(integer)))
            ? TryBuiltIn(value, target)
            : null;

    private BoundExpression? TryDereference(BoundExpression value, TomoType target, Strength strength) => value switch
    {
        BoundNewCell { Type.IsComplete: false } cell => TryConvert(cell.Value, target, strength),
        { Type: PointerType } => TryConvert(new BoundDereference(value.Span, value), target, strength),
        _ => null,
    };

    // A value becomes an enum if exactly one tag has a single field that takes it.
    private BoundTagged? TryWrap(BoundExpression value, EnumType target)
    {
        if (_wrapping.Exists(attempt => ReferenceEquals(attempt.Value, value) && attempt.Enum == target))
        {
            return null;
        }

        _wrapping.Add((value, target));
        List<BoundTagged> candidates = [];
        foreach (var tag in target.Wrappers[null].Union(target.Wrappers[value.Type.WithoutPointers as StructType]))
        {
            if (TryConvert(value, tag.Payload.Fields[0].Type, Strength.WeakWithoutSerialization) is { } converted)
            {
                candidates.Add(new(value.Span, tag, [converted]));
            }
        }

        _wrapping.RemoveAt(_wrapping.Count - 1);
        return candidates is [var single] ? single : null;
    }

    private BoundExpression? TryStrong(BoundExpression value, TomoType target) => (value.Type, target) switch
    {
        (OptionalType optional, FloatType) when optional.Value == target => new BoundUnwrap(value.Span, value),
        (OptionalType, _) when target == Types.Bool => new BoundTruth(value),
        (_, PointerType { IsStack: true } pointer) when pointer.Target.Equals(value.Type) =>
            AccessBinder.AddressOf(value.Span, value) is null ? null : new BoundAddress(value.Span, value, IsStack: true),
        (_, StructType or EnumType or TextType) => ArgumentMatcher.FindBest(value.Span, ConvertsTo(target), [new(null, value)], this),
        _ => TryBuiltIn(value, target),
    };

    private BoundBuiltinCall? TryBuiltIn(BoundExpression value, TomoType target) =>
        file.Library.FindConversion(value.Type, target) is { } conversion ? LibraryScope.Call(value.Span, conversion, value) : null;
}
