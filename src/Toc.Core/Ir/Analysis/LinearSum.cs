namespace Toc.Core.Ir.Analysis;

/// <summary>An integer as a constant plus multiples of other values. Arithmetic that wraps round may be regrouped in any way.</summary>
internal sealed class LinearSum
{
    private const int MaxDepth = 8;

    private readonly Predicate<Instruction> _opens;

    /// <param name="opens">Whether to look into an addition, a subtraction or a multiplication by a constant.</param>
    public LinearSum(Value value, Predicate<Instruction> opens)
    {
        _opens = opens;
        Add(value, 1, 0);
        Terms.RemoveAll(term => term.Factor == 0);
    }

    public long Offset { get; private set; }

    /// <summary>Each value once, in the order that they were written.</summary>
    public List<Term> Terms { get; } = [];

    /// <summary>The instructions that were looked into.</summary>
    public List<Instruction> Opened { get; } = [];

    public static bool HaveSameTerms(List<Term> first, List<Term> second) =>
        first.Count == second.Count && first.TrueForAll(second.Contains);

    private void Add(Value value, long factor, int depth)
    {
        switch (value)
        {
            // An address keeps its name.
            case Constant { Name: null } constant:
                Offset += factor * constant.Bits;
                break;
            case Instruction { Op: Op.Add or Op.Subtract, Operands: [var left, var right] } sum when depth < MaxDepth && _opens(sum):
                Opened.Add(sum);
                Add(left, factor, depth + 1);
                Add(right, sum.Op == Op.Add ? factor : -factor, depth + 1);
                break;
            case Instruction { Op: Op.Multiply, Operands: [var left, Constant right] } product when depth < MaxDepth && _opens(product):
                Opened.Add(product);
                Add(left, factor * right.Bits, depth + 1);
                break;
            case var _ when Terms.FindIndex(term => term.Value.Equals(value)) is >= 0 and var known:
                Terms[known] = new(value, Terms[known].Factor + factor);
                break;
            default:
                Terms.Add(new(value, factor));
                break;
        }
    }

    internal sealed record Term(Value Value, long Factor);
}
