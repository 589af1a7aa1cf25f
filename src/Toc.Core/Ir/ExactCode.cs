namespace Toc.Core.Ir;

/// <summary>
/// A function as it was before its integers were narrowed, with a way in for each <see cref="Resumption"/>. It is built only for a
/// run, and the JIT compiles it only if it is called. The ways in share parameters where their types allow.
/// </summary>
/// <param name="original">A copy that nothing else uses.</param>
internal sealed class ExactCode(Body original, HostMethod widen)
{
    private readonly List<Resumption> _resumptions = [];
    private readonly List<IrType> _parameters = [IrType.I32];
    private readonly List<int[]> _positions = [];

    /// <summary>Takes a resumption's number first. All must have been added by now.</summary>
    public Function Function => field ??= new(
        original.Function.Name + ".exact", default, original.Function.Signature.Result, _parameters.Select(type => ("value", type)))
    {
        PartOf = original.Function.PartOf ?? original.Function,
    };

    public Body Body => field ??= Build();

    public Resumption Add(Instruction before, Value[] values, IrType[] types)
    {
        int[] positions = new int[types.Length];
        Dictionary<IrType, int> latest = [];
        for (int i = 0; i < types.Length; i++)
        {
            int free = _parameters.IndexOf(types[i], latest.GetValueOrDefault(types[i]) + 1);
            if (free < 0)
            {
                free = _parameters.Count;
                _parameters.Add(types[i]);
            }

            positions[i] = latest[types[i]] = free;
        }

        _positions.Add(positions);
        _resumptions.Add(new(this, _resumptions.Count, before, values));
        return _resumptions[^1];
    }

    public Value[] ArgumentsFor(Resumption resumption, ReadOnlySpan<Value> values)
    {
        Value[] arguments = [Constant.I32(resumption.Number), .. _parameters.Skip(1).Select(Constant.Zero)];
        for (int i = 0; i < values.Length; i++)
        {
            arguments[_positions[resumption.Number][i]] = values[i];
        }

        return arguments;
    }

    // A value that a way in supplies no longer has one definition, so it becomes a variable.
    private Body Build()
    {
        original.Tidy();
        var points = _resumptions.Select(resumption => resumption.Before).Distinct().ToDictionary(before => before, StartBlockAt);
        original.Tidy();
        var variables = Demotion.ToVariables(original, _resumptions.SelectMany(resumption => resumption.Values));
        var origin = new Origin(Function.PartOf!, default);
        var entry = new Block("entry");
        entry.Append(new(Op.Switch, IrType.Void, [Function.Parameters[0]], origin)).Blocks = [.. _resumptions.Select(resumption =>
        {
            var wayIn = new Block("resume");
            foreach (var (i, value) in resumption.Values.Index())
            {
                Value given = Function.Parameters[_positions[resumption.Number][i]];
                given = given.Type != value.Type
                    ? wayIn.Append(new(Op.CallHost, value.Type, [given], origin) { Target = widen })
                    : given;
                wayIn.Append(new(Op.Set, IrType.Void, [given], origin) { Target = variables[value] });
            }

            wayIn.Append(new(Op.Jump, IrType.Void, [], origin)).Blocks = [points[resumption.Before]];
            return wayIn;
        })];

        var body = new Body(Function, entry);
        body.Tidy();
        return body;
    }

    private static Block StartBlockAt(Instruction first)
    {
        var block = first.Block;
        var jump = block.Insert(block.Instructions.IndexOf(first), new(Op.Jump, IrType.Void, [], first.Origin));
        jump.Blocks = [block.SplitAfter(jump, block.Label)];
        return jump.Blocks[0];
    }
}
