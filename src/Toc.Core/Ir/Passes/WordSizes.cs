using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Decides how many bits each integer that <see cref="WordRewriter"/> narrows is checked to fit, so that no sum can wrap round.
/// A value is checked where it is computed, which is outside as many loops and branches as can be.
/// </summary>
internal sealed class WordSizes
{
    /// <summary>The sum of two such integers fits a word.</summary>
    public const int SummandBits = 62;

    /// <summary>What comes from outside is held to less, so that a few can be added without another check.</summary>
    public const int InputBits = 60;

    private readonly Dictionary<Value, int> _bits = [];
    private readonly Dictionary<Value, int> _indexes = [];
    private readonly Interval[] _results;
    private readonly Func<Constant, long> _wordOf;

    /// <param name="narrowed">In the body's order.</param>
    public WordSizes(List<Instruction> narrowed, Func<Constant, long> wordOf)
    {
        (_wordOf, _results) = (wordOf, new Interval[narrowed.Count]);
        narrowed.ForEach(value => _indexes[value] = _indexes.Count);
        foreach (var user in narrowed)
        {
            _results[_indexes[user]] = user.Meaning is Meaning.Widen or Meaning.Equal or Meaning.Less ? Word : Plan(user);
        }
    }

    private static Interval Word => Interval.Of(IrType.I64);

    /// <summary>What the other factor of a constant must fit.</summary>
    public static int BitsBeside(long factor) => SummandBits - 1 - (int)long.Log2(Math.Abs(factor));

    /// <summary>Null if it needs no check.</summary>
    public int? BitsOf(Value value) => _bits.TryGetValue(value, out int bits) ? bits : null;

    private Interval Plan(Instruction user)
    {
        foreach (var input in user.Operands.Where(operand => operand is not Constant && !_indexes.ContainsKey(operand)))
        {
            _bits[input] = InputBits;
        }

        var (left, right) = (user.Operands[0], user.Operands[^1]);
        switch (user.Meaning)
        {
            case Meaning.Add or Meaning.Subtract:
                Array.ForEach(user.Operands, LeaveRoomIn);
                var op = user.Meaning == Meaning.Add ? Op.Add : Op.Subtract;
                if (!Of(left).Apply(op, Of(right))!.Value.IsWord)
                {
                    Array.ForEach(user.Operands, summand => Limit(summand, SummandBits));
                }

                return Of(left).Apply(op, Of(right))!.Value;
            case Meaning.Negate or Meaning.Modulo1:
                Limit(left, SummandBits);
                return Word;
            case Meaning.Multiply when (right as Constant ?? left as Constant) is { } factor:
                var other = Of(factor == right ? left : right).Within(Interval.OfBits(BitsBeside(_wordOf(factor))));
                return other.Apply(Op.Multiply, Of(factor))!.Value;
            case Meaning.Multiply:
                _bits[user] = SummandBits;
                return Word;
            case Meaning.Modulo:
                return new(0, Int128.Max(Of(right).Greatest, 0));
            default:
                return Word;
        }
    }

    /// <summary>Counters and lengths are easily proved small, and a product has a check anyway.</summary>
    private void LeaveRoomIn(Value summand)
    {
        var meaning = (summand as Instruction)?.Meaning;
        if (meaning == Meaning.Widen || (meaning == Meaning.Multiply && _bits.ContainsKey(summand)))
        {
            Limit(summand, meaning == Meaning.Widen ? InputBits : InputBits + 1);
        }
    }

    private void Limit(Value value, int bits)
    {
        if (!Interval.OfBits(bits).Contains(Of(value)))
        {
            _bits[value] = bits;
        }
    }

    private Interval Of(Value value)
    {
        var range = value is Constant constant ? new(_wordOf(constant), _wordOf(constant))
            : _indexes.TryGetValue(value, out int index) ? _results[index]
            : Word;
        return _bits.TryGetValue(value, out int bits) ? range.Within(Interval.OfBits(bits)) : range;
    }
}
