using System.Reflection.Emit;
using Toc.Core.Ir;

namespace Toc.Core.Emit.Il;

/// <summary>
/// IL for returning. The JIT merges a method's returns if there are many, and passes a struct that belongs in two registers through the
/// stack when it does. So those returns are merged here, through a local that it keeps in registers.
/// </summary>
internal sealed class ReturnIl
{
    private const int MaxKeptApart = 4;
    private const int MaxBytesInRegisters = 16;

    private readonly IlCode _code;
    private readonly IlLabel _exit = new("exit");
    private readonly IlLocal? _result;

    public ReturnIl(Body body, IlCode code)
    {
        var type = body.Function.Signature.Result;
        bool merges = type is { IsReference: false, Bytes: > sizeof(long) and <= MaxBytesInRegisters }
            && body.Instructions.Count(way => way.Op == Op.Return || way.Target is Resumption) > MaxKeptApart;
        (_code, _result) = (code, merges ? code.NewLocal(type, "result") : null);
    }

    /// <summary>Any result is on the evaluation stack.</summary>
    public void Return()
    {
        if (_result is null)
        {
            _code.Emit(OpCodes.Ret);
            return;
        }

        _code.Emit(OpCodes.Stloc, _result);
        _code.Emit(OpCodes.Br, _exit);
    }

    public void EmitExit()
    {
        if (_result is not null)
        {
            _code.Mark(IlKind.Label, _exit);
            _code.Emit(OpCodes.Ldloc, _result);
            _code.Emit(OpCodes.Ret);
        }
    }
}
