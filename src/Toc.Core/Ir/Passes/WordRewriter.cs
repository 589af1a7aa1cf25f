using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Does a body's arithmetic on exact integers in machine words. Checks keep each operand small enough that the result cannot wrap,
/// and one that fails resumes in the <see cref="ExactCode"/>. It checks everything, and leaves it to <c>bounds</c> to prove what it can.
/// <code>
/// %c = Add(%a, %b)    becomes    check.fits %a.word, 62 else resume; check.fits %b.word, 62 else resume; %c.word = add %a.word, %b.word
/// </code>
/// An operation that has been narrowed becomes the widening of its word, for any use that still wants an exact integer.
/// </summary>
internal sealed class WordRewriter
{
    private const int SummandBits = WordSizes.SummandBits;

    private readonly Body _body;
    private readonly HostMethod _widen;
    private readonly Liveness _liveness;
    private readonly Cloner _cloner;
    private readonly ExactCode _exact;
    private readonly Field _wordField;
    private readonly Dictionary<Value, Value> _words = [];
    private readonly WordSizes _sizes;
    private readonly HashSet<Instruction> _narrowed;
    private readonly HashSet<Instruction> _positions;
    private List<Instruction> _output = [];

    /// <summary>The original instruction that comes next, where a failed check resumes.</summary>
    private Instruction _next = null!;
    private Origin _origin = null!;

    public WordRewriter(Body body, HostMethod widen, Liveness liveness)
    {
        (_body, _widen, _liveness, _cloner) = (body, widen, liveness, new(body));
        _wordField = ((HostType)widen.Signature.Result).Fields.First(field => field.Type == IrType.I64);
        var copy = new Body(body.Function, _cloner.Copy(body.Blocks)[0]);
        _exact = new(copy, widen);
        var narrowed = body.Instructions.FindAll(CanNarrow);
        (_narrowed, _sizes) = ([.. narrowed], new(narrowed, constant => ((Constant)WordOf(constant)).Bits));
        _positions = [.. body.Instructions.Where(CountsFromStart)];
    }

    public static bool IsArithmetic(Instruction instruction) => instruction.Meaning is >= Meaning.Add and <= Meaning.Less;

    public static bool IsOperation(Instruction instruction) => IsArithmetic(instruction) || CountsFromStart(instruction);

    public void Run()
    {
        var phis = _body.Instructions.FindAll(instruction => instruction.Op == Op.Phi && _narrowed.Contains(instruction));
        _body.Blocks.ForEach(Rewrite);
        foreach (var phi in phis)
        {
            ((Instruction)_words[phi]).Operands = Array.ConvertAll(phi.Operands, WordOf);
            phi.Become(Op.CallHost, [_words[phi]], _widen).Blocks = [];
        }
    }

    /// <summary>A checked position that counts from the end without saying so is rare, and is left to the exact code.</summary>
    private static bool CountsFromStart(Instruction position) => position.Meaning == Meaning.Position
        && position.Operands[0] is not (Constant or Instruction { Op: Op.Extract, Operands: [Instruction { Meaning: Meaning.Negate }] })
        && position.Block.Instructions is var block && block[position.Index - block[0].Index + 1] is { Op: Op.CheckIndex } check
        && check.Operands[0] == position;

    private bool CanNarrow(Instruction instruction) => instruction.Meaning switch
    {
        Meaning.Widen => true,
        Meaning.ShiftLeft => instruction.Operands[1] is Constant count && WordOf(count) is Constant { Bits: >= 0 and < WordSizes.InputBits }
            && !IsHuge(instruction.Operands[0]),
        _ => (IsArithmetic(instruction) || (instruction.Op == Op.Phi && instruction.Type == _wordField.Owner))
            && !Array.Exists(instruction.Operands, IsHuge),
    };

    private bool IsHuge(Value value) =>
        value is Constant && WordOf(value) is Constant { Bits: <= -1L << SummandBits or >= 1L << SummandBits };

    private void Rewrite(Block block)
    {
        var original = block.Instructions;
        var phis = original.FindAll(instruction => instruction.Op == Op.Phi);
        (_output, _next) = ([], original[phis.Count]);
        foreach (var phi in phis.Where(_narrowed.Contains))
        {
            _words[phi] = Emit(new(Op.Phi, IrType.I64, [], phi.Origin) { Blocks = phi.Blocks, Name = phi.Name });
        }

        _output.AddRange(phis.OrderBy(_narrowed.Contains));
        foreach (var value in block == _body.Entry ? [.. _body.Function.Parameters] : phis.ConvertAll(Value (phi) => phi))
        {
            CheckAsWanted(value);
        }

        for (int i = phis.Count; i < original.Count; i++)
        {
            var instruction = _next = original[i];
            _origin = instruction.Origin;
            if (_narrowed.Contains(instruction))
            {
                Narrow(instruction);
            }
            else if (_positions.Contains(instruction))
            {
                CountFromStart(instruction, original[i + 1]);
            }

            _output.Add(instruction);

            // A read is made again on resuming, so that only the word of what it read need be kept.
            _next = Aliasing.IsRepeatableRead(instruction) ? instruction : original[Math.Min(i + 1, original.Count - 1)];
            CheckAsWanted(instruction);
        }

        block.Instructions = _output;
    }

    private void CheckAsWanted(Value value)
    {
        if (_sizes.BitsOf(value) is { } bits)
        {
            _origin = (value as Instruction ?? _next).Origin;
            var word = WordOf(value);
            CheckFits(word, bits);
            _words[value] = word;
        }
    }

    private void CountFromStart(Instruction position, Instruction check)
    {
        var index = Emit(Op.Subtract, position.Operands[0], Constant.I64(1));
        Check(Op.CheckIndex, index, check.Operands[1]);
        position.Become(Op.Convert, [index]);
        check.Remove();
    }

    private void Narrow(Instruction operation)
    {
        if (operation.Meaning is Meaning.Equal or Meaning.Less)
        {
            Compare(operation);
            return;
        }

        if (operation.Meaning != Meaning.Widen)
        {
            _body.Remarks?.Did(operation.Origin, "narrowed: this is done in machine words for as long as its operands fit");
        }

        var word = operation.Meaning == Meaning.Widen
            ? Emit(new(Op.Convert, IrType.I64, [operation.Operands[0]], _origin))
            : Compute(operation.Meaning, WordOf(operation.Operands[0]), WordOf(operation.Operands[^1]));
        (word.Name, _words[operation]) = (operation.Name, word);
        operation.Become(Op.CallHost, [word], _widen);
    }

    private Instruction Compute(Meaning meaning, Value left, Value right)
    {
        switch (meaning)
        {
            case Meaning.Multiply when left is Constant && right is not Constant:
                return Compute(meaning, right, left);
            case Meaning.Multiply when right is Constant factor:
                CheckFits(left, WordSizes.BitsBeside(factor.Bits));
                return Emit(Op.Multiply, left, right);
            case Meaning.Multiply:
                var product = CallWords(nameof(Words.Product), left, right);
                CheckFits(product, _sizes.BitsOf(_next) ?? SummandBits);
                return product;
            case Meaning.Divide or Meaning.Modulo:
                if (right is not Constant { Bits: > 0 })
                {
                    Check(Op.CheckThat, Emit(Op.Greater, right, Constant.I64(0)));
                }

                return CallWords(meaning == Meaning.Divide ? nameof(Words.Quotient) : nameof(Words.Modulo), left, right);
            case Meaning.Modulo1:
                return Emit(Op.Add, Compute(Meaning.Modulo, Emit(Op.Subtract, left, Constant.I64(1)), right), Constant.I64(1));
            case Meaning.Negate:
                return Emit(Op.Subtract, Constant.I64(0), left);
            case Meaning.ShiftLeft:
                return Compute(Meaning.Multiply, left, Constant.I64(1L << (int)((Constant)right).Bits));
            case Meaning.ShiftRight:
                Check(Op.CheckIndex, right, Constant.I64(64));
                return Emit(Op.ShiftRight, left, right);
            case Meaning.Add or Meaning.Subtract:
                return Emit(meaning == Meaning.Add ? Op.Add : Op.Subtract, left, right);
            default:
                return Emit(meaning == Meaning.And ? Op.And : meaning == Meaning.Or ? Op.Or : Op.Xor, left, right);
        }
    }

    /// <summary>A saturated word compares rightly with any that is not at an end of its range, so only one side needs a check.</summary>
    private void Compare(Instruction comparison)
    {
        Value left = comparison.Operands[0], right = comparison.Operands[1];
        bool IsWord(Value value) => value is Constant || _words.ContainsKey(value);
        Value[] words = [WordOf(left), WordOf(right)];
        if (!IsWord(left) || !IsWord(right))
        {
            bool isLeftOlder = ((left as Instruction)?.Index ?? -1) < ((right as Instruction)?.Index ?? -1);
            CheckFits(words[IsWord(left) || (!IsWord(right) && isLeftOlder) ? 0 : 1], SummandBits);
        }

        comparison.Become(comparison.Meaning == Meaning.Equal ? Op.Equal : Op.Less, words);
    }

    /// <summary>For a value that has not been narrowed or checked, the word may be saturated.</summary>
    private Value WordOf(Value value) => _words.GetValueOrDefault(value) ?? (value is Constant constant
        ? _words[value] = HostValues.FieldOf(constant, _wordField)
        : Emit(new(Op.Extract, IrType.I64, [value], _origin) { Target = _wordField }));

    private void CheckFits(Value word, int bits) => Check(Op.CheckFits, word, Constant.I64(bits));

    private void Check(Op op, params Value[] tested)
    {
        var live = _liveness.Before(_next);
        Value[] passed = [.. live.ConvertAll(value => _words.GetValueOrDefault(value) ?? value)];
        var resumption = _exact.Add(
            (Instruction)_cloner.CopyOf(_next), [.. live.ConvertAll(_cloner.CopyOf)], Array.ConvertAll(passed, value => value.Type));
        Emit(new(op, IrType.Void, [.. tested, .. passed], _origin) { Target = resumption });
    }

    private Instruction CallWords(string name, Value left, Value right) =>
        Emit(new(Op.CallHost, IrType.I64, [left, right], _origin) { Target = HostMethod.Of(typeof(Words), name) });

    private Instruction Emit(Op op, Value left, Value right) =>
        Emit(new(op, op.IsComparison() ? IrType.Bool : IrType.I64, [left, right], _origin));

    private Instruction Emit(Instruction instruction)
    {
        _output.Add(instruction);
        return instruction;
    }
}
