using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// What the pieces of a function share after <see cref="Splitting"/>: its variables, and the values that one call of a piece
/// computes and another uses. They are fields of structs, the pages, which stay with the function's slots in the caller's frame.
/// </summary>
internal sealed class SharedFrame
{
    private const int FieldsPerPage = 256;

    private readonly Dictionary<Instruction, Local> _crossing = [];
    private readonly Dictionary<Instruction, List<Instruction>> _readsBefore = [];
    private readonly Dictionary<Local, Field> _fields = [];
    private readonly Dictionary<IrType, Local> _pages = [];
    private StructType? _openPage;

    /// <summary>Notes the values that a piece uses without having computed them since it was called. All pieces do this first.</summary>
    /// <param name="given">A value that the caller will pass.</param>
    public void FindCrossings(Body piece, Value given, Func<Block, bool> isInPiece)
    {
        var dominators = new Dominators(piece);
        foreach (var user in piece.Instructions)
        {
            for (int i = 0; i < user.Operands.Length; i++)
            {
                var use = user.Op == Op.Phi ? user.Blocks[i].Terminator : user;
                if (user.Operands[i] is Instruction value && value != given
                    && !(isInPiece(value.Block) && dominators.Dominates(value.Block, use.Block)))
                {
                    var variable = _crossing.GetValueOrDefault(value) ?? (_crossing[value] = new(value.Name ?? "value", value.Type));
                    var read = new Instruction(Op.Get, value.Type, [], user.Origin) { Target = variable };
                    (_readsBefore.GetValueOrDefault(use) ?? (_readsBefore[use] = [])).Add(read);
                    user.Operands[i] = read;
                }
            }
        }
    }

    /// <summary>Makes a piece reach its variables and slots through locations that its caller takes. Gives its instructions.</summary>
    public List<Instruction> MoveVariables(Body piece, Block caller, Origin origin)
    {
        piece.Blocks.ForEach(AddCrossings);
        piece.Tidy();
        Dictionary<object, Instruction> locations = [];
        Instruction Locate(Op op, IrType type, object place) =>
            locations.GetValueOrDefault(place) ?? (locations[place] = caller.Append(new(op, type, [], origin) { Target = place }));

        foreach (var access in piece.Instructions)
        {
            if (access.Target is Slot slot)
            {
                access.ReplaceWith(Locate(Op.SlotAddress, IrType.I64, slot));
            }
            else if (access.Target is Local variable && FieldOf(variable) is var field)
            {
                var op = access.Op switch { Op.Get => Op.GetField, Op.Set => Op.SetField, _ => Op.FieldRef };
                access.Become(op, [Locate(Op.LocalRef, new RefType(field.Owner), _pages[field.Owner]), .. access.Operands], field);
            }
        }

        piece.Tidy();
        return piece.Instructions;
    }

    /// <summary>Adds to a block of the caller the reading of a variable.</summary>
    public Instruction Read(Local variable, Block block, Origin origin)
    {
        var field = FieldOf(variable);
        var page = block.Append(new(Op.LocalRef, new RefType(field.Owner), [], origin) { Target = _pages[field.Owner] });
        return block.Append(new(Op.GetField, field.Type, [page], origin) { Target = field });
    }

    // A store waits until the block's phis, or a protected call and its `unwound`, are over.
    private void AddCrossings(Block block)
    {
        List<Instruction> all = [], stores = [];
        foreach (var instruction in block.Instructions)
        {
            if (instruction.Op is not (Op.Phi or Op.Unwound))
            {
                all.AddRange(stores);
                stores.Clear();
            }

            all.AddRange(_readsBefore.GetValueOrDefault(instruction) ?? []);
            all.Add(instruction);
            if (_crossing.TryGetValue(instruction, out var variable))
            {
                stores.Add(new(Op.Set, IrType.Void, [instruction], instruction.Origin) { Target = variable });
            }
        }

        block.Instructions = all;
    }

    private Field FieldOf(Local variable)
    {
        if (!_fields.TryGetValue(variable, out var field))
        {
            if (_openPage is not { Fields.Count: < FieldsPerPage })
            {
                _openPage = new("Page");
                _pages[_openPage] = new("page", _openPage);
            }

            _fields[variable] = field = _openPage.AddField(variable.Name, variable.Type);
        }

        return field;
    }
}
