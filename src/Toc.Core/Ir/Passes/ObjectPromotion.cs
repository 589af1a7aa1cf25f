using Toc.Core.Runtime;

namespace Toc.Core.Ir.Passes;

/// <summary>
/// Gives an object variables in place of its fields, if it is only ever used to read and write them. That is the state of a closure whose
/// code has been inlined. No phi takes such an object, so each use is of the one that was made last.
/// </summary>
internal static class ObjectPromotion
{
    private const int MaxFields = 16;
    private const int MaxFieldBytes = 256;

    public static bool IsCandidate(Instruction made) => made.Op == Op.New && made.Type is ClassType type && type.Base == IrType.Object
        && type is { Fields.Count: <= MaxFields, FieldBytes: <= MaxFieldBytes };

    public static bool Run(Body body)
    {
        var objects = body.Instructions.FindAll(IsCandidate);
        if (objects.Count == 0)
        {
            return false;
        }

        var kept = Escaping(body);
        Dictionary<Value, Local[]> variables = [];
        foreach (var made in objects.Where(made => !kept.Contains(made)))
        {
            var locals = variables[made] = [.. ((ClassType)made.Type).Fields.Select(field => new Local(field.Name, field.Type))];
            made.Block.Instructions.InsertRange(made.Block.Instructions.IndexOf(made), locals.Select(
                local => new Instruction(Op.Set, IrType.Void, [Constant.Zero(local.Type)], made.Origin) { Target = local }));
        }

        foreach (var access in body.Instructions.Where(access => access.Op != Op.FieldRef))
        {
            var named = access.Meaning == Meaning.Store && access.Operands[0] is Instruction { Op: Op.FieldRef } place ? place : access;
            if (named is { Target: Field field, Operands: [var owner, ..] } && variables.TryGetValue(owner, out var locals))
            {
                access.Become(access.Op == Op.GetField ? Op.Get : Op.Set, access.Operands[1..], locals[field.Index]);
            }
        }

        return variables.Count > 0;
    }

    /// <summary>The values that are used for anything but to get at a field at once.</summary>
    private static HashSet<Value> Escaping(Body body)
    {
        HashSet<Value> escaping = [];
        foreach (var user in body.Instructions)
        {
            bool isAccess = user.Op is Op.GetField or Op.SetField or Op.FieldRef;
            for (int i = 0; i < user.Operands.Length; i++)
            {
                if (user.Operands[i] is Instruction { Op: Op.New } made && !(i == 0 && isAccess))
                {
                    escaping.Add(made);
                }
                else if (user.Operands[i] is Instruction { Op: Op.FieldRef } place && user.Meaning != Meaning.Store)
                {
                    escaping.Add(place.Operands[0]);
                }
            }
        }

        return escaping;
    }
}
