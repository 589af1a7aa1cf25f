using Toc.Core.Ir;

namespace Toc.Core.Tests.Engine;

/// <summary>Builds a function at random from the shapes that the passes look for. It always ends, though maybe in a fault.</summary>
internal sealed class RandomIr
{
    private const int ArrayLength = 12;

    private static readonly IrType[] Types =
        [IrType.I64, IrType.I64, IrType.I64, IrType.I32, IrType.U8, IrType.I8, IrType.U16, IrType.I16,
            IrType.U32, IrType.U64, IrType.F32, IrType.F64];

    private static readonly long[] EdgeCases =
        [0, 1, -1, 2, 3, 5, 6, 7, 31, 64, 127, 255, int.MaxValue, int.MinValue, long.MaxValue, long.MinValue];

    private static readonly Op[] Comparisons = [Op.Equal, Op.NotEqual, Op.Less, Op.LessOrEqual, Op.Greater, Op.GreaterOrEqual];
    private static readonly Op[] FloatOperators = [Op.Add, Op.Subtract, Op.Multiply, Op.Divide];
    private static readonly Op[] IntegerOperators = [.. FloatOperators, Op.Remainder, Op.And, Op.Or, Op.Xor, Op.ShiftLeft, Op.ShiftRight];

    private readonly Random _random;
    private readonly IrBuilder _b;
    private readonly IReadOnlyList<Function> _callees;
    private readonly List<Local> _variables;
    private readonly List<Local> _counters = [];
    private readonly Slot[] _records = [new("p", 24, 8), new("q", 24, 8)];
    private readonly Slot _array = new("array", 8 * ArrayLength, 8);
    private readonly StructType _pair = new("Pair");
    private readonly Local _pairVariable;
    private readonly Value _unknownZero;
    private readonly Stack<(Block Continue, Block Break)> _loops = [];
    private int _line;

    private RandomIr(Random random, IrBuilder builder, IReadOnlyList<Function> callees)
    {
        (_random, _b, _callees) = (random, builder, callees);
        _variables = [.. Types.Select((type, i) => builder.Declare($"v{i}", builder.Convert(builder.Function.Parameters[i % 2], type)))];
        _unknownZero = builder.Get(new Global("zero", IrType.I64));
        _pair.AddField("first", IrType.I64);
        _pair.AddField("second", IrType.I64);
        _pairVariable = new("pair", _pair);
        Array.ForEach([.. _records, _array], slot => builder.ZeroMemory(builder.AddressOf(slot), slot.Size));
    }

    public static IrProgram Program(int seed) => new((program, main) =>
    {
        List<Function> functions = [];
        for (int i = 0; i < 4; i++)
        {
            var (random, callees, statements) = (new Random(seed * 4 + i), functions.ToList(), i == 3 && seed % 4 == 0 ? 30 : 1 + i * i);
            functions.Add(program.Module.AddFunction($"f{i}", IrProgram.Line(1), IrType.I64, ("a", IrType.I64), ("b", IrType.I64))
                .Define(builder => new RandomIr(random, builder, callees).Body(statements)));
        }

        foreach (long argument in (long[])[2, -3, long.MaxValue])
        {
            IrProgram.Print(main, main.Call(functions[^1], Constant.I64(argument), Constant.I64(seed % 7)));
        }
    });

    private T Pick<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    private void Body(int statements)
    {
        Statements(statements, depth: 3);
        _variables.Where(_ => _random.Next(16) < statements).ToList().ForEach(variable => IrProgram.Print(_b, _b.Get(variable)));
        _b.Return(Number(IrType.I64, 2));
    }

    private void Statements(int count, int depth)
    {
        for (int i = 0; i < count; i++)
        {
            _b.Span = IrProgram.Line(++_line);
            Statement(depth);
        }
    }

    private void Statement(int depth)
    {
        var variable = Pick(_variables);
        switch (_random.Next(depth > 0 ? 14 : 8))
        {
            case 0:
                var (type, offset) = RecordField();
                _b.Store(_b.AddressOf(Pick(_records)), offset, Number(type, 2));
                break;
            case 1:
                _b.CopyMemory(Offset(Pick(_records), 8 * _random.Next(2)), Offset(Pick(_records), 8 * _random.Next(2)), 16);
                break;
            case 2:
                _b.Store(Element(), 0, Number(IrType.I64, 2));
                break;
            case 3:
                _b.Set(_pairVariable, _b.Insert(_b.Get(_pairVariable), Pick(_pair.Fields), Number(IrType.I64, 2)));
                break;
            case 4:
                Value first = _b.Get(_variables[0]), second = _b.Get(_variables[1]);
                _b.Set(_variables[0], second);
                _b.Set(_variables[1], first);
                break;
            case 5 when _loops.TryPeek(out var loop):
                _b.If(Condition(1), () => _b.Jump(_random.Next(2) == 0 ? loop.Break : loop.Continue));
                break;
            case < 8:
                _b.Set(variable, Number(variable.Type, 3));
                break;
            case 8 or 9:
                _b.If(Condition(2), () => Statements(_random.Next(3), depth - 1), _random.Next(2) == 0 ? null : () =>
                    Statements(1, depth - 1));
                break;
            case 10:
                Switch(depth);
                break;
            case 11:
                _b.If(_b.Binary(Op.NotEqual, _unknownZero, Constant.I64(0)), () => IdleLoop(depth));
                break;
            default:
                Loop(depth);
                break;
        }
    }

    private void Switch(int depth)
    {
        Block[] cases = [_b.NewBlock("case"), _b.NewBlock("case"), _b.NewBlock("end")];
        _b.Switch(_b.Binary(Op.Remainder, Number(IrType.I32, 1), Constant.I32(4)), [Pick(cases), Pick(cases), Pick(cases)], Pick(cases));
        foreach (var next in cases)
        {
            _b.Begin(next);
            Statements(_random.Next(2), depth - 1);
        }
    }

    private void Loop(int depth)
    {
        bool rises = _random.Next(3) > 0;
        Value Bound(int usual) => _random.Next(8) > 0 ? Disguised(usual) : _b.Binary(Op.Remainder, Number(IrType.I64, 1), Constant.I64(14));
        var counter = _b.Declare("i", Bound(rises ? 0 : ArrayLength - 1));
        var end = Bound(rises ? ArrayLength : 0);
        Block test = _b.NewBlock("test"), body = _b.NewBlock("body"), step = _b.NewBlock("step"), exit = _b.NewBlock("exit");
        _b.Begin(test);
        _b.Branch(
            _b.Binary(rises ? (_random.Next(8) > 0 ? Op.Less : Op.LessOrEqual) : Op.GreaterOrEqual, _b.Get(counter), end), body, exit);
        _b.Begin(body);
        _loops.Push((step, exit));
        _counters.Add(counter);
        Statements(1 + _random.Next(3), depth - 1);
        _counters.Remove(counter);
        _loops.Pop();
        _b.Begin(step);
        _b.Set(counter, _b.Binary(rises ? Op.Add : Op.Subtract, _b.Get(counter), Constant.I64(1 + _random.Next(2))));
        _b.Jump(test);
        _b.Begin(exit);
    }

    /// <summary>Has ways round that change nothing, so it may never end. It is compiled, but must not be reached.</summary>
    private void IdleLoop(int depth)
    {
        var state = _b.Declare("k", Disguised(_random.Next(8)));
        Value Test() => _b.Binary(Pick(Comparisons), _b.Get(state), Constant.I64(_random.Next(8)));
        Block test = _b.NewBlock("test"), body = _b.NewBlock("body"), exit = _b.NewBlock("exit");
        _b.Begin(test);
        _b.Branch(Test(), body, exit);
        _b.Begin(body);
        _loops.Push((test, exit));
        for (int i = _random.Next(3); i >= 0; i--)
        {
            _b.If(Test(), () => _b.Jump(test));
            Statements(_random.Next(2), depth - 1);
        }

        _loops.Pop();
        _b.Set(state, _b.Binary(Op.Add, _b.Get(state), Constant.I64(_random.Next(2))));
        _b.Jump(test);
        _b.Begin(exit);
    }

    /// <summary>A number that the optimiser may not know.</summary>
    private Value Disguised(long number) => _random.Next(2) == 0
        ? Constant.I64(number)
        : _b.Binary(Op.Add, _unknownZero, Constant.I64(number));

    private Value Offset(Slot slot, long offset) => _b.Binary(Op.Add, _b.AddressOf(slot), Constant.I64(offset));

    private (IrType Type, int Offset) RecordField() => _random.Next(12) switch
    {
        0 => (IrType.U8, 3),
        < 4 => (IrType.I64, 0),
        < 8 => (IrType.I64, 8),
        _ => (IrType.I32, 16),
    };

    private Value Element()
    {
        var index = _counters.Count > 0 && _random.Next(4) > 0
            ? _b.Get(Pick(_counters))
            : _b.Binary(_random.Next(12) > 0 ? Op.And : Op.Remainder, Number(IrType.I64, 1), Constant.I64(_random.Next(12) > 0 ? 7 : 13));
        index = _random.Next(6) > 0 ? index : _b.Binary(Op.Subtract, Disguised(ArrayLength - 1 - _random.Next(8) / 7), index);
        _b.CheckIndex(index, Disguised(ArrayLength));
        return _b.Binary(Op.Add, _b.AddressOf(_array), _b.Binary(Op.Multiply, index, Constant.I64(8)));
    }

    private Value Condition(int depth)
    {
        var type = Pick(Types);
        return _random.Next(depth > 0 ? 6 : 1) switch
        {
            1 => _b.AndAlso(Condition(depth - 1), () => Condition(depth - 1)),
            2 => _b.OrElse(Condition(depth - 1), () => Condition(depth - 1)),
            3 => _b.Not(Condition(depth - 1)),
            _ => _b.Binary(Pick(Comparisons), Number(type, depth), Number(type, 0)),
        };
    }

    private Value Number(IrType type, int depth) => _b.Convert(_random.Next(depth > 0 ? 16 : 4) switch
    {
        0 => type.IsFloat ? Constant.Float(type, Pick(EdgeCases) / 2.0) : Constant.Integer(type, Pick(EdgeCases)),
        1 when _counters.Count > 0 => _b.Get(Pick(_counters)),
        < 4 => _b.Get(Pick(_variables.FindAll(variable => variable.Type == type))),
        4 => Number(Pick(Types), depth - 1),
        5 when RecordField() is var (stored, offset) => _b.Load(stored, _b.AddressOf(Pick(_records)), offset),
        6 => _b.Load(IrType.I64, Element()),
        7 => _b.GetField(_b.Get(_pairVariable), Pick(_pair.Fields)),
        8 when _callees.Count > 0 => _b.Call(Pick(_callees), Number(IrType.I64, depth - 1), Number(IrType.I64, 0)),
        9 => _b.Choose(type, Condition(depth - 1), () => Number(type, depth - 1), () => Number(type, 0)),
        10 => _random.Next(2) == 0 ? Condition(depth - 1) : _b.Select(Condition(0), Number(type, depth - 1), Number(type, 0)),
        11 => type.IsFloat || _random.Next(2) == 0 ? _b.Negate(Number(type, depth - 1)) : _b.Not(Number(type, depth - 1)),
        _ => Arithmetic(type, depth - 1),
    }, type);

    private Value Arithmetic(IrType type, int depth)
    {
        var op = Pick(type.IsFloat ? FloatOperators : IntegerOperators);
        Value left = Number(type, depth), right = Number(type, depth);
        bool avoidZero = op is Op.Divide or Op.Remainder && !type.IsFloat && _random.Next(10) > 0;
        return _b.Binary(op, left, avoidZero ? _b.Binary(Op.Or, right, Constant.Integer(type, 1)) : right);
    }
}
