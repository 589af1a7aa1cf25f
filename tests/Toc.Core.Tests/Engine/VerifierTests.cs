using Toc.Core.Ir;

namespace Toc.Core.Tests.Engine;

public class VerifierTests
{
    [Fact]
    public void Rejects_operands_of_different_types() =>
        Assert.Contains("do not fit", Problem(b => b.Binary(Op.Add, Constant.I64(1), Constant.I32(1))));

    [Fact]
    public void Rejects_a_result_that_the_function_does_not_have() =>
        Assert.Contains("gives void", Problem(b => b.Return(Constant.I64(1))));

    [Fact]
    public void Rejects_a_field_of_another_class()
    {
        var field = new ClassType("A").AddField("x", IrType.I64);

        Assert.Contains("i64 of A", Problem(b => b.GetField(b.New(new ClassType("B")), field)));
    }

    [Fact]
    public void Rejects_a_value_from_a_path_that_may_not_have_run() => Assert.Contains("not computed on every path", Problem(b =>
    {
        Value? inside = null;
        b.If(b.IsCompileTime(), () => inside = b.Negate(Constant.I64(1)));
        b.Negate(inside!);
    }));

    [Fact]
    public void Rejects_a_target_of_the_wrong_kind() => Assert.Contains("its target must be Local", Problem(
        b => ((Instruction)b.Get(new Local("x", IrType.I64))).Target = new Global("x", IrType.I64)));

    [Fact]
    public void Every_instruction_has_its_row() => Assert.Equal(Enum.GetValues<Op>(), OpInfo.All.Select(row => row.Op));

    private static string Problem(Action<IrBuilder> build) =>
        Assert.Throws<InvalidIrException>(() => Verifier.Verify(new Function("f", default, IrType.Void, []).Define(build).Body, "test"))
            .Message;
}
