using Toc.Core.Diagnostics;
using Toc.Core.Ir;
using Toc.Core.Ir.Passes;
using Toc.Core.Runtime;

namespace Toc.Core.Tests.Engine;

public class CallFoldingTests
{
    private static readonly IrType[] Types = [IrType.I64, IrType.I32, IrType.U8, IrType.I8, IrType.U32, IrType.U64, IrType.F32, IrType.F64];
    private static readonly Op[] OfFloats = [Op.Add, Op.Subtract, Op.Multiply];
    private static readonly Op[] OfIntegers = [.. OfFloats, Op.And, Op.Or, Op.Xor, Op.ShiftLeft, Op.ShiftRight];

    [Fact]
    public void A_folded_call_gives_what_the_machine_does()
    {
        List<string> folded = [];
        var outcome = new IrProgram((program, main) =>
        {
            for (int seed = 0; seed < 60; seed++)
            {
                var mixer = Mixer(program.Module, new Random(seed));
                var call = Caller(program.Module, mixer, 5 + seed % 4);
                folded.Add($"{Fold(program.Module, call)!.Bits} ");
                IrProgram.Print(main, main.Call(call));
            }
        }).Run(Outcome.Unoptimized);

        Assert.Equal(string.Concat(folded), outcome.Stdout);
        Assert.InRange(folded.Distinct().Count(), 30, 60);
    }

    [Fact]
    public void A_long_call_is_left_to_the_engine()
    {
        var module = new IrModule();

        Assert.Null(Fold(module, Caller(module, Mixer(module, new Random(1)), 40)));
    }

    [Theory]
    [InlineData("return 6 / n;", "Division by zero")]
    [InlineData("return f(n) + 1;", "tack overflow")]
    public void A_fault_is_still_reported_from_the_engine(string body, string message)
    {
        var outcome = Outcome.Of("toc", $"f ::= fn(n : int) int {{ {body} }}\nX ::= f(0);\nmain ::= fn() {{ }}");

        Assert.Contains(message, Assert.Single(outcome.Errors).Message, StringComparison.OrdinalIgnoreCase);
    }

    private static Constant? Fold(IrModule module, Function function)
    {
        var diagnostics = new DiagnosticBag();
        var deadline = new Deadline(TimeSpan.FromMinutes(2), diagnostics);
        deadline.Resume(TimeSpan.FromMinutes(2));
        return ProgramThread.Run(() => CallFolding.ResultOf(function, new(module, Pass.All, deadline, diagnostics), fuel: 30_000));
    }

    private static Function Caller(IrModule module, Function callee, long argument) =>
        module.AddFunction("caller", IrProgram.Line(1), IrType.I64).Define(b => b.Return(b.Call(callee, Constant.I64(argument))));

    /// <summary>Recurses twice, and between the calls has a loop whose variables change places.</summary>
    private static Function Mixer(IrModule module, Random random)
    {
        var mixer = module.AddFunction("mixer", IrProgram.Line(1), IrType.I64, ("n", IrType.I64));
        return mixer.Define(b =>
        {
            var (n, type) = (mixer.Parameters[0], Types[random.Next(Types.Length)]);
            Value Less(long amount) => b.Call(mixer, b.Binary(Op.Subtract, n, Constant.I64(amount)));
            b.If(b.Binary(Op.Less, n, Constant.I64(2)), () => b.Return(Constant.I64(random.Next())));
            var (x, y) = (b.Declare("x", b.Convert(Less(1), type)), b.Declare("y", b.Convert(n, type)));
            b.Repeat(n, i =>
            {
                var (first, second) = (b.Get(x), b.Get(y));
                var operators = type.IsFloat ? OfFloats : OfIntegers;
                b.Set(x, second);
                b.Set(y, first);
                b.If(b.Binary(Op.Less, first, second), () =>
                    b.Set(x, b.Binary(operators[random.Next(operators.Length)], second, b.Convert(i, type))));
            });
            b.Return(b.Binary(Op.Xor, b.Convert(b.Binary(Op.Subtract, b.Get(x), b.Get(y)), IrType.I64), Less(2)));
        });
    }
}
