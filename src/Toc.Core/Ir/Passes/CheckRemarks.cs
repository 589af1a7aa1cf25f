using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>Why <see cref="CheckRemoval"/> removed a check, or what it would have had to know.</summary>
internal sealed class CheckRemarks(Instruction check, Ranges ranges)
{
    private readonly SourceTerms _terms = new(check);

    /// <summary>The author counts from 1, so the index that is checked has no name in the source.</summary>
    private bool IsOfPosition => check.Target is not null && check.Operands[0].Type == IrType.I64;

    private string Access => SourceTerms.Quote(check.Origin) is { } quote ? $"the position in {quote}" : "the position";

    public void Explain(Remarks remarks)
    {
        if (check.Replacement is null)
        {
            remarks.Declined(check.Origin, WhyKept());
        }
        else
        {
            remarks.Did(check.Origin, WhyRemoved());
        }
    }

    private string WhyKept() => (check.Op, check.Operands) switch
    {
        (Op.CheckIndex, [_, var length, ..]) when IsOfPosition => $"kept: nothing shows that {Access} is within {_terms.OfLength(length)}",
        (Op.CheckIndex, [var index, var length, ..]) when ranges.IsBelow(index, length, check) =>
            $"kept: nothing shows that {Index(index)} is not negative",
        (Op.CheckIndex, [var index, var length, ..]) => $"kept: nothing shows that {Index(index)} is below {_terms.OfLength(length)}",
        (Op.CheckRange, _) => $"kept the range check: nothing shows that {Order()}",
        (Op.CheckDivisor, [var divisor]) => $"kept the check for zero: nothing shows that {_terms.Of(divisor, "the divisor")} is not 0",
        (Op.CheckFits, [var word, var bits, ..]) =>
            $"kept the size check: nothing shows that {_terms.Of(word, "the integer")} fits {_terms.Of(bits, "")} bits",
        (Op.CheckThat, [var condition, ..]) => Facts.AsTest(condition) is { } test
            ? $"kept the check of the divisor: nothing shows that {_terms.Of(test.Operands[0], "it")} is positive"
            : "kept the test whether this is shared, and must be copied before it is changed",
        _ => "kept the address check: nothing shows that this is inside a variable whose size is known",
    };

    private string WhyRemoved() => (check.Op, check.Operands) switch
    {
        (Op.CheckIndex, [_, var length, ..]) when IsOfPosition => $"removed: {Access} is known to be within {_terms.OfLength(length)}",
        (Op.CheckIndex, [Constant index, var length, ..]) => $"removed: {Index(index)} is known to be below {_terms.OfLength(length)}",
        (Op.CheckIndex, [var index, Constant length, ..]) when ranges.Of(index, check) is var range && range.Greatest < length.Bits =>
            $"removed: {Index(index)} stays between {range.Least} and {range.Greatest}, and the length is {length.Bits}",
        (Op.CheckIndex, [var index, var length, ..]) =>
            $"removed: {Index(index)} is never negative here, and is known to be below {_terms.OfLength(length)}",
        (Op.CheckRange, _) => $"removed the range check: here {Order()}",
        (Op.CheckDivisor, [var divisor]) => $"removed the check for zero: {_terms.Of(divisor, "the divisor")} is "
            + $"{(ranges.Of(divisor, check).Least > 0 ? "positive" : "negative")} here",
        (Op.CheckFits, [var word, ..]) when ranges.Of(word, check) is var range =>
            $"removed the size check: {_terms.Of(word, "the integer")} stays between {range.Least} and {range.Greatest}",
        (Op.CheckThat, _) => "removed the check of the divisor: it is positive here",
        _ => "removed the address check: this is inside a variable whose size is known",
    };

    private string Index(Value index) => _terms.Of(index, "the index");

    private string Order() => $"0 <= {_terms.Of(check.Operands[0], "the start")} <= "
        + $"{_terms.Of(check.Operands[1], "the end")} <= {_terms.OfLength(check.Operands[2])}";
}
