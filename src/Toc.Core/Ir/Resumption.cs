namespace Toc.Core.Ir;

/// <summary>
/// Where a call goes on when a check shows that narrowed code cannot: at the same point of the code as it was before, whose result
/// is then the call's. The check's further operands are all the values that are needed from there on.
/// </summary>
/// <param name="Before">An instruction of the exact code.</param>
/// <param name="Values">Those of the exact code that the operands stand for. An i64 may stand for an exact integer.</param>
internal sealed record Resumption(ExactCode Code, int Number, Instruction Before, Value[] Values)
{
    public override string ToString() => "resume";
}
