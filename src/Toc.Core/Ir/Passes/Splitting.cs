namespace Toc.Core.Ir.Passes;

/// <summary>
/// Cuts a huge function into pieces. This is no optimisation, and always runs: the CLR limits a method's locals and handlers,
/// and takes time that grows with the square of how many types and handlers it mentions. The cuts can fall anywhere, because
/// each piece returns the number of the block that comes next, and what must outlive a piece is in a <see cref="SharedFrame"/>.
/// <code>
/// next = 0; while next &gt;= 0 { next = call piece[next &gt;&gt; 16](next &amp; 0xFFFF, frame) }; return frame.result
/// </code>
/// </summary>
internal sealed class Splitting
{
    // Sizes are in the units of SizeOf. The JIT optimises no method that is larger than the first, so cutting one up loses little.
    private const int Huge = 20_000;
    private const int PieceSize = 3000;
    private const int MaxLocals = 60_000;
    private const int MaxHandlers = 500;
    private const int MaxMentions = 1000;

    private const int EntryBits = 16;

    private readonly Body _body;
    private readonly int _pieceSize;
    private readonly Origin _origin;
    private readonly Local? _result;
    private readonly List<Piece> _pieces = [];
    private readonly Dictionary<Block, Piece> _pieceOf = [];
    private readonly Dictionary<Block, int> _numberOf = [];
    private readonly SharedFrame _frame = new();

    private Splitting(Body body, int pieceSize)
    {
        // Without a span, a call of a piece is no frame of the program's stack.
        (_body, _pieceSize, _origin) = (body, pieceSize, new(body.Function.PartOf ?? body.Function, default));
        _result = body.Function.Signature.Result is var type && type != IrType.Void ? new("result", type) : null;
    }

    public static bool Run(Body whole) => Run(whole, IsTooMuchForOneMethod, PieceSize);

    public static bool Run(Body whole, Func<Body, bool> isTooMuch, int pieceSize)
    {
        var bodies = whole.WithParts.Where(isTooMuch).ToList();
        bodies.ForEach(body => new Splitting(body, pieceSize).Split(whole));
        return bodies.Count > 0;
    }

    private static bool IsTooMuchForOneMethod(Body body)
    {
        // With that many handlers, a method has more blocks than the JIT optimises.
        bool hasManyHandlers = body.Instructions.Count(instruction => instruction.IsProtected) > MaxHandlers;
        if (hasManyHandlers || body.Instructions.Sum(SizeOf) <= Huge)
        {
            return hasManyHandlers;
        }

        // At the most, each value needs a local, and so does each variable and each receiver of a library call.
        int locals = 0;
        HashSet<object> mentions = [];
        foreach (var instruction in body.Instructions)
        {
            locals += (instruction.Type == IrType.Void ? 0 : 1) + (instruction.Target is Local or HostMethod ? 1 : 0);
            mentions.Add(instruction.Target is Function or HostMethod or Field ? instruction.Target : instruction.Type);
        }

        return locals > MaxLocals || mentions.Count > MaxMentions;
    }

    private static int SizeOf(Instruction instruction) => instruction.Op == Op.Phi ? 1 : Math.Max(instruction.Operands.Length, 1);

    private void Split(Body whole)
    {
        _body.Blocks.ForEach(FindLocationsAfresh);
        CutLongBlocks();
        DealBlocks();
        _pieces.ForEach(FindEntries);

        Local next = new("next", IrType.I32);
        var dispatch = new Block("dispatch");
        var number = Add(dispatch, Op.Get, IrType.I32, [], next);
        var entry = Add(dispatch, Op.And, IrType.I32, [number, Constant.I32((1 << EntryBits) - 1)]);
        var bodies = _pieces.ConvertAll(piece => Detach(piece, entry));
        bodies.ForEach(body => _frame.FindCrossings(body, entry, block => _pieceOf[block] == _pieceOf[body.Entry]));

        var callers = bodies.ConvertAll(body =>
        {
            var caller = new Block("piece");
            var users = _frame.MoveVariables(body, caller, _origin);
            var call = Add(caller, Op.Call, IrType.I32, []);
            var part = Parts.Add(whole, "piece", body.Entry, users, value => value == entry || value.Block == caller, call);
            part.Function.IsBulk = true;
            part.Tidy();
            Add(caller, Op.Set, IrType.Void, [call], next);
            End(caller, Op.Jump, [], dispatch);
            return caller;
        });

        var done = new Block("done");
        End(done, Op.Return, _result is null ? [] : [_frame.Read(_result, done, _origin)]);
        End(dispatch, Op.Switch, [Add(dispatch, Op.ShiftRight, IrType.I32, [number, Constant.I32(EntryBits)])], [.. callers, done]);
        _body.Entry.Terminator.Blocks = [dispatch];
        _body.Tidy();
    }

    /// <summary>A ref cannot be kept in the shared frame, so each use is given its own, directly before it.</summary>
    private static void FindLocationsAfresh(Block block)
    {
        var original = block.Instructions;
        block.Instructions = new(original.Count);
        Value Afresh(Value value) => value is Instruction { Type: RefType, Op: not Op.Phi } location
            ? block.Append(new(location.Op, location.Type, Array.ConvertAll(location.Operands, Afresh), location.Origin)
            {
                Target = location.Target,
            })
            : value;

        foreach (var user in original.Where(instruction => instruction.Type is not RefType || instruction.Op == Op.Phi))
        {
            user.Operands = user.Op == Op.Phi ? user.Operands : Array.ConvertAll(user.Operands, Afresh);
            block.Append(user);
        }
    }

    /// <summary>Also moves the code out of the entry block, which stays behind.</summary>
    private void CutLongBlocks()
    {
        foreach (var block in _body.Blocks)
        {
            for (int i = block.Instructions.Count - 2, size = 0; i >= 0; i--)
            {
                size += SizeOf(block.Instructions[i]);
                if (size > _pieceSize && block.Instructions[i + 1].Op is not (Op.Phi or Op.Unwound)
                    && block.Instructions[i].Type is not RefType)
                {
                    End(block, Op.Jump, [], block.SplitAfter(block.Instructions[i], block.Label));
                    size = 0;
                }
            }
        }

        var jump = _body.Entry.Insert(0, new(Op.Jump, IrType.Void, [], _origin));
        jump.Blocks = [_body.Entry.SplitAfter(jump, "start")];
        _body.Tidy();
    }

    private void DealBlocks()
    {
        int size = _pieceSize;
        foreach (var block in _body.Blocks.Skip(1))
        {
            if (size >= _pieceSize)
            {
                _pieces.Add(new(_pieces.Count));
                size = 0;
            }

            size += block.Instructions.Sum(SizeOf);
            _pieceOf[block] = _pieces[^1];
            _pieces[^1].Blocks.Add(block);
        }
    }

    private void FindEntries(Piece piece)
    {
        foreach (var block in piece.Blocks.Where(block => block.Predecessors.Exists(from => _pieceOf.GetValueOrDefault(from) != piece)))
        {
            _numberOf[block] = piece.Number << EntryBits | piece.Entries.Count;
            piece.Entries.Add(block);
            block.Phis.ToList().ForEach(phi => Demotion.ReplacePhi(phi));
        }
    }

    /// <summary>Gives a piece a way in to each of its entries, and turns each way out into a return.</summary>
    private Body Detach(Piece piece, Value entryNumber)
    {
        Dictionary<Block, Block> exits = [];
        Block ExitTo(Block target)
        {
            if (exits.TryAdd(target, new("to." + target.Label)))
            {
                End(exits[target], Op.Return, [Constant.I32(_numberOf[target])]);
            }

            return exits[target];
        }

        foreach (var block in piece.Blocks)
        {
            var last = block.Terminator;
            last.Blocks = Array.ConvertAll(last.Blocks, target => _pieceOf[target] == piece ? target : ExitTo(target));
            if (last is { Op: Op.Return, Operands: [var result] })
            {
                block.InsertBeforeTerminator(new(Op.Set, IrType.Void, [result], last.Origin) { Target = _result });
            }

            last.Operands = last.Op == Op.Return ? [Constant.I32(-1)] : last.Operands;
        }

        var entry = new Block("entry");
        End(entry, Op.Switch, [entryNumber], [.. piece.Entries]);
        _pieceOf[entry] = piece;
        var body = new Body(_body.Function, entry);
        body.Tidy();
        return body;
    }

    private Instruction Add(Block block, Op op, IrType type, Value[] operands, object? target = null) =>
        block.Append(new(op, type, operands, _origin) { Target = target });

    private void End(Block block, Op op, Value[] operands, params Block[] targets) =>
        Add(block, op, IrType.Void, operands).Blocks = targets;

    private sealed class Piece(int number)
    {
        public int Number { get; } = number;

        public List<Block> Blocks { get; } = [];

        /// <summary>The blocks that another piece leads to.</summary>
        public List<Block> Entries { get; } = [];
    }
}
