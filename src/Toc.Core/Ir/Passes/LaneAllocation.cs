using System.Runtime.Intrinsics;
using Toc.Core.Ir.Analysis;
using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Keeps a minimum or maximum that each pass of a loop hands to the next in a vector register. There it is one instruction, where a
/// <c>select</c> is six that wait for each other. The way in and out is slow, so all that the next pass waits for must stay there.
/// </summary>
internal sealed class LaneAllocation
{
    private readonly Dictionary<Value, Instruction> _lanes = [];

    public static bool Run(Body body, Optimizer optimizer)
    {
        List<Instruction> moved = [];
        foreach (var loop in Loops.Innermost(body, IsExtreme))
        {
            foreach (var extreme in loop.Instructions.Where(step => IsExtreme(step) && !moved.Contains(step)))
            {
                var cycle = CycleThrough(extreme, loop);
                if (cycle.Exists(step => step.Op is not (Op.Phi or Op.Add or Op.Subtract) && !IsExtreme(step)))
                {
                    body.Remarks?.Declined(extreme.Origin, "kept as a select: the next pass also waits for other arithmetic on it");
                }
                else if (cycle.Count > 0)
                {
                    body.Remarks?.Did(extreme.Origin, "moved to a vector register: the next pass waits for this, and there it is one step");
                    cycle.ForEach(step => AddWithExtremesItTakes(step, loop, moved));
                }
            }
        }

        if (moved.Count > 0)
        {
            optimizer.KeepForInlining(body);
            new LaneAllocation().Move(moved, body);
        }

        return moved.Count > 0;
    }

    private static bool IsExtreme(Instruction step) => ExtremeChains.IsLeast(step) is not null && step.Type.Bytes >= sizeof(int);

    private static Value[] InputsOf(Instruction step) => IsExtreme(step) ? step.Operands[1..] : step.Operands;

    /// <summary>What both depends on a value and is needed for its next one.</summary>
    private static List<Instruction> CycleThrough(Instruction value, Loop loop)
    {
        List<Instruction> needed = [value], cycle = [];
        for (int i = 0; i < needed.Count; i++)
        {
            needed.AddRange(InputsOf(needed[i]).OfType<Instruction>().Where(input => loop.Contains(input.Block)).Except(needed).ToList());
        }

        for (int i = -1; i < cycle.Count; i++)
        {
            var source = i < 0 ? value : cycle[i];
            cycle.AddRange(needed.FindAll(user => InputsOf(user).Contains(source) && !cycle.Contains(user)));
        }

        return cycle;
    }

    private static void AddWithExtremesItTakes(Instruction step, Loop loop, List<Instruction> moved)
    {
        if (!moved.Contains(step))
        {
            moved.Add(step);
            foreach (var input in InputsOf(step).OfType<Instruction>().Where(input => loop.Contains(input.Block) && IsExtreme(input)))
            {
                AddWithExtremesItTakes(input, loop, moved);
            }
        }
    }

    private static Instruction Call(string name, IrType integer, Value[] operands, Origin origin)
    {
        var method = HostMethod.Of(typeof(Lanes), name, integer);
        return new(Op.CallHost, method.Signature.Result, operands, origin) { Target = method };
    }

    private static Instruction InLane(Instruction step) => step.Op switch
    {
        Op.Phi => new(Op.Phi, IrType.Of(typeof(Vector128<>), step.Type), [.. step.Operands], step.Origin) { Blocks = step.Blocks },
        Op.Select => Call(
            ExtremeChains.IsLeast(step) == true ? nameof(Lanes.Least) : nameof(Lanes.Greatest), step.Type, InputsOf(step), step.Origin),
        _ => Call(step.Op == Op.Add ? nameof(Lanes.Add) : nameof(Lanes.Subtract), step.Type, [.. step.Operands], step.Origin),
    };

    /// <summary>At the use, so that the JIT makes one instruction of it and a load or store.</summary>
    private static Instruction Cross(string way, Value value, Instruction user, int operand)
    {
        var place = user.Op == Op.Phi ? user.Blocks[operand].Terminator : user;
        var crossing = Call(way, user.Operands[operand].Type, [value], user.Origin);
        return place.Block.Insert(place.Block.Instructions.LastIndexOf(place), crossing);
    }

    private void Move(List<Instruction> moved, Body body)
    {
        foreach (var step in moved)
        {
            var lane = _lanes[step] = InLane(step);
            (lane.Block, lane.Name) = (step.Block, step.Name);
            step.Block.Instructions[step.Block.Instructions.IndexOf(step)] = lane;
        }

        foreach (var user in body.Instructions)
        {
            var lane = _lanes.GetValueOrDefault(user);
            var operands = (lane ?? user).Operands;
            for (int i = 0; i < operands.Length; i++)
            {
                var source = _lanes.GetValueOrDefault(operands[i]);
                operands[i] = lane is not null ? source ?? Cross(nameof(Lanes.Enter), operands[i], lane, i)
                    : source is not null ? Cross(nameof(Lanes.Leave), source, user, i)
                    : operands[i];
            }
        }
    }
}
