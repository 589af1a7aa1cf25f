using Toc.Core.Ir.Analysis;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Copies loops. While that goes on, what one pass hands to the next or to the code after it is kept in variables, so that edges can be
/// moved freely. SSA construction then works out the phis.
/// </summary>
internal static class LoopCopies
{
    /// <param name="variables">For each of the headers' phis that has been given one already.</param>
    public static void Prepare(Body body, List<Loop> loops, Dictionary<Instruction, Local> variables)
    {
        foreach (var phi in loops.SelectMany(loop => loop.Header.Phis).ToList())
        {
            Demotion.ReplacePhi(phi, variables.GetValueOrDefault(phi));
        }

        body.Tidy();
        var outputs = Loops.UsesOutside(body, loops).SelectMany(ofLoop => ofLoop.GroupBy(use => use.User.Operands[use.Operand]));
        foreach (var uses in outputs.ToList())
        {
            var variable = Demotion.Store(uses.Key);
            foreach (var (user, operand) in uses)
            {
                Demotion.Read(variable, user, operand);
            }
        }

        body.Tidy();
    }

    /// <summary>Nothing leads to the copy yet.</summary>
    public static Cloner Copy(Body body, Loop loop, string labelPrefix)
    {
        var cloner = new Cloner(body) { LabelPrefix = labelPrefix };
        cloner.Copy(loop.Blocks);
        foreach (var (from, to) in loop.Exits)
        {
            to.Phis.ToList().ForEach(phi => phi.AddIncoming(cloner.CopyOf(from), cloner.CopyOf(phi.IncomingFrom(from))));
        }

        return cloner;
    }

    public static void Redirect(IEnumerable<Block> sources, Block from, Block to)
    {
        foreach (var source in sources)
        {
            source.Successors.AsSpan().Replace(from, to);
        }
    }

    public static void Finish(Body body, IrModule module)
    {
        body.Tidy();
        body.Apply(SsaConstruction.Run);
        Folding.Run(body, module);
        body.Apply(edited => CommonSubexpressions.Run(edited, module));
    }
}
