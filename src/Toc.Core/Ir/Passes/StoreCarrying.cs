using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Where each pass of a loop loads what the pass before it stored, as <c>row[j - 1]</c> or <c>sums[i] += x</c> does, hands that on in a
/// variable. The stores stay. The first pass becomes a copy before the loop, so nothing is loaded that was not before.
/// </summary>
internal static class StoreCarrying
{
    public static bool Run(Body body, Optimizer optimizer)
    {
        var loops = Loops.Innermost(body, step => step.Op is Op.Store or Op.StoreRef, LoopPlan.IsCheck);
        var plans = loops.ConvertAll(loop => new Plan(loop, CarriedIn(loop, body.Remarks))).FindAll(plan => plan.Loads.Count > 0);
        if (plans.Count == 0)
        {
            return false;
        }

        optimizer.KeepForInlining(body);
        plans.ForEach(plan => plan.Loop.AddPreheader("loop.start"));
        body.Tidy();
        LoopCopies.Prepare(body, plans.ConvertAll(plan => plan.Loop), []);
        plans.ForEach(plan => plan.Loads.ForEach(SetAtEachStore));
        body.Tidy();
        plans.ForEach(plan => PeelFirstPass(body, plan.Loop));
        plans.ForEach(plan => plan.Loads.ForEach(carried => GetInPlaceOfLoad(carried, plan.Loop)));
        LoopCopies.Finish(body, optimizer.Module);
        return true;
    }

    private static List<Carried> CarriedIn(Loop loop, Remarks? remarks)
    {
        List<Carried> found = [];
        var inductions = new Inductions(loop);
        List<Instruction> writes = [.. loop.WorkingInstructions.Where(Aliasing.IsWrite)];
        List<Place> places = [.. loop.WorkingInstructions.Select(step => Place.Of(step, inductions)).OfType<Place>()];
        foreach (var load in places.Where(place => !place.IsStore && (place.Step == 0 || !place.Overlaps(place, place.Step))))
        {
            var stores = places.FindAll(store => store.IsStore && store.Type == load.Type && load.DistanceTo(store) == load.Step)
                .ConvertAll(store => store.Access);
            if (stores.Count == 0 || !EveryPassMakes(stores, loop))
            {
                continue;
            }

            if (writes.Except(stores).All(write => Misses(write, load, places)))
            {
                remarks?.Did(load.Access.Origin, "carried in a register: this reads what the loop has just stored");
                found.Add(new(load.Access, stores, load.Step != 0, new(load.Access.Name ?? "carried", load.Type)));
            }
            else
            {
                remarks?.Declined(load.Access.Origin, "kept in memory: the loop has just stored this, but another store may change it");
            }
        }

        return found;
    }

    /// <summary>Both where a load is in this pass and where it is in the next. <see cref="Aliasing"/> measures only within one.</summary>
    private static bool Misses(Instruction write, Place load, List<Place> places) =>
        places.Find(place => place.Access == write) is { } store && load.DistanceTo(store) is { } distance
            ? !load.Overlaps(store, distance) && !load.Overlaps(store, distance - load.Step)
            : (write.Op, load.Access.Op) is not (Op.Store, Op.Load) && !Aliasing.MayChange(write, load.Access);

    private static bool EveryPassMakes(List<Instruction> stores, Loop loop)
    {
        HashSet<Block> after = [.. stores.Select(store => store.Block)];
        after.UnionWith(loop.Blocks.Skip(1).Where(block => block.Predecessors.TrueForAll(after.Contains)));
        return loop.Header.Predecessors.TrueForAll(from => after.Contains(from) || !loop.Contains(from));
    }

    private static void SetAtEachStore(Carried carried) => carried.Stores.ForEach(store => store.Block.Insert(
        store.Block.Instructions.IndexOf(store),
        new(Op.Set, IrType.Void, [store.Operands[1]], store.Origin) { Target = carried.Variable }));

    private static void PeelFirstPass(Body body, Loop loop)
    {
        var copy = LoopCopies.Copy(body, loop, "first:");
        LoopCopies.Redirect(loop.Header.Predecessors.Where(from => !loop.Contains(from)), loop.Header, copy.CopyOf(loop.Header));
        LoopCopies.Redirect(loop.Blocks.Select(copy.CopyOf), copy.CopyOf(loop.Header), loop.Header);
    }

    /// <summary>If the place moves, this pass's own store is to the next one, so the variable is read before that.</summary>
    private static void GetInPlaceOfLoad(Carried carried, Loop loop)
    {
        var load = carried.Load.Become(Op.Get, [], carried.Variable);
        load.Immediate = 0;
        if (carried.Moves)
        {
            load.Block.Instructions.Remove(load);
            loop.Header.Insert(0, load);
        }
    }

    private sealed record Plan(Loop Loop, List<Carried> Loads);

    private sealed record Carried(Instruction Load, List<Instruction> Stores, bool Moves, Local Variable);
}
