namespace Toc.Core.Ir.Passes;

/// <summary>
/// Folds a whole call that only computes with numbers, and not for long. The JIT takes a millisecond or two over even the smallest, at
/// every keystroke. Nothing here has an effect, so at any other instruction it can give up and leave the call to the engine.
/// </summary>
internal sealed class CallFolding(Optimizer optimizer, int fuel)
{
    private int _fuel = fuel;

    /// <summary>Null if it takes running. The function has no parameters.</summary>
    /// <param name="fuel">How many instructions to go through before giving up.</param>
    public static Constant? ResultOf(Function function, Optimizer optimizer, int fuel) =>
        new CallFolding(optimizer, fuel).Call(function, []);

    private Constant? Call(Function function, Constant[] arguments)
    {
        var body = optimizer.BodyOf(function);
        var frame = new Frame(arguments, new Constant[body.InstructionCount]);
        for (Block? from = null, block = body.Entry; (_fuel -= block.Instructions.Count) > 0;)
        {
            for (int i = frame.Enter(block, from); i < block.Instructions.Count - 1; i++)
            {
                if (Compute(block.Instructions[i], frame) is not { } value)
                {
                    return null;
                }

                frame.Values[block.Instructions[i].Index] = value;
            }

            var (terminator, targets) = (block.Terminator, block.Successors);
            var operand = terminator.Operands is [var only] ? frame[only] : Constant.False;
            if (targets.Length == 0)
            {
                return terminator.Op == Op.Return ? operand : null;
            }

            (from, block) = (block, Folding.TargetOf(terminator, operand));
        }

        return null;
    }

    private Constant? Compute(Instruction instruction, Frame frame) => (instruction.Op, instruction.Operands) switch
    {
        (Op.Call, var arguments) when !instruction.IsProtected => Call((Function)instruction.Target!, frame.All(arguments)),
        (Op.CheckDivisor, [var divisor]) => frame[divisor].IsZero ? null : Constant.False,
        (Op.IsCompileTime, _) => Constant.True,
        _ when instruction.Type is not ScalarType => null,
        (Op.Select, [var condition, var whenTrue, var whenFalse]) => frame[frame[condition].IsZero ? whenFalse : whenTrue],
        (Op.Negate or Op.Not, [var operand]) => ConstantFolding.Unary(instruction.Op, frame[operand]),
        (Op.Convert, [var operand]) => ConstantFolding.Convert(frame[operand], instruction.Type),
        (Op.Reinterpret, [var operand]) => ConstantFolding.FromBits(instruction.Type, ConstantFolding.ToBits(frame[operand])),
        (var op, [var left, var right]) when op.Category() is OpCategory.Arithmetic or OpCategory.Comparison =>
            ConstantFolding.Binary(op, frame[left], frame[right]),
        _ => null,
    };

    private sealed record Frame(Constant[] Arguments, Constant[] Values)
    {
        public Constant this[Value value] => value switch
        {
            Instruction instruction => Values[instruction.Index],
            Parameter parameter => Arguments[parameter.Index],
            _ => (Constant)value,
        };

        public Constant[] All(Value[] values) => Array.ConvertAll(values, value => this[value]);

        /// <summary>Gives the phis their values, all at once, since one can be another's operand.</summary>
        /// <returns>How many there are.</returns>
        public int Enter(Block block, Block? from)
        {
            var incoming = new Constant[block.Instructions.FindIndex(instruction => instruction.Op != Op.Phi)];
            for (int i = 0; i < incoming.Length; i++)
            {
                incoming[i] = this[block.Instructions[i].IncomingFrom(from!)];
            }

            incoming.CopyTo(Values, block.Instructions[0].Index);
            return incoming.Length;
        }
    }
}
