using CsCheck;
using Toc.Core.Diagnostics;
using Toc.Core.Ir;

namespace Toc.Core.Tests.Engine;

public class OptimizerTests
{
    [Fact]
    public void Random_programs_behave_the_same_with_and_without_it()
    {
        int finished = 0;
        int count = RandomSources.Count(usually: 150);
        for (int seed = 0; seed < count; seed++)
        {
            static string Summary(Outcome outcome) =>
                $"{outcome.Status} {outcome.Stdout} {outcome.Stderr.Split('\n').ElementAtOrDefault(1)}";
            var plain = RandomIr.Program(seed).Run(Outcome.Unoptimized);
            Assert.Equal($"{seed} {Summary(plain)}", $"{seed} {Summary(RandomIr.Program(seed).Run())}");
            finished += plain.Status == Status.Ok ? 1 : 0;
        }

        Assert.InRange(finished, count / 5, count - 1);
    }

    [Fact]
    public void Constants_flow_through_variables_branches_and_calls()
    {
        var program = new IrProgram((p, b) =>
        {
            var twice = p.Module.AddFunction("twice", IrProgram.Line(1), IrType.I64, ("n", IrType.I64));
            twice.Define(f => f.Return(f.Binary(Op.Multiply, twice.Parameters[0], Constant.I64(2))));
            var x = b.Declare("x", Constant.I64(20));
            b.If(b.Binary(Op.Less, b.Get(x), Constant.I64(21)), () => b.Set(x, b.Binary(Op.Add, b.Get(x), Constant.I64(1))));
            IrProgram.Print(b, b.Call(twice, b.Get(x)));
        });

        Assert.Equal(["call.library.TestLibrary.PrintInteger", "return"], program.Optimized("main"));
        Assert.Equal("42 ", program.Run().Stdout);
    }

    [Fact]
    public void A_struct_that_no_pointer_reaches_leaves_memory()
    {
        var ops = FunctionOf((b, n) =>
        {
            Value first = b.AddressOf(new("first", 16, 8)), second = b.AddressOf(new("second", 16, 8));
            b.ZeroMemory(first, 16);
            b.Store(first, 8, n);
            b.CopyMemory(second, first, 16);
            return b.Binary(Op.Add, b.Load(IrType.I64, second, 0), b.Load(IrType.I64, second, 8));
        });

        Assert.Equal(["return"], ops);
    }

    [Fact]
    public void One_address_check_serves_every_field()
    {
        var ops = FunctionOf((b, pointer) => b.Binary(Op.Add, b.Load(IrType.I64, pointer, 0), b.Load(IrType.I64, pointer, 8)));

        Assert.Single(ops, "check.address");
    }

    [Theory]
    [InlineData(0, "Less", 1, false)]
    [InlineData(3, "Less", 1, false)]
    [InlineData(-1, "Less", 1, true)]
    [InlineData(0, "LessOrEqual", 1, true)]
    [InlineData(0, "Less", -1, true)]
    [InlineData(0, "Less", 2, true)] // Near the greatest length, the counter could wrap round and go on.
    public void An_index_check_goes_only_if_the_loop_keeps_the_index_in_range(long start, string test, long step, bool stays)
    {
        var ops = FunctionOf((b, length) =>
        {
            var i = b.Declare("i", Constant.I64(start));
            b.While(() => b.Binary(Enum.Parse<Op>(test), b.Get(i), length), () =>
            {
                b.CheckIndex(b.Get(i), length);
                b.Set(i, b.Binary(Op.Add, b.Get(i), Constant.I64(step)));
            });
            return length;
        });

        Assert.Equal(stays, ops.Contains("check.index"));
    }

    [Theory]
    [InlineData(0, 100, 1, 1, 100, null)]
    [InlineData(0, 101, 1, 1, 100, 100L)]
    [InlineData(-1, 100, 1, 1, 100, -1L)]
    [InlineData(0, 51, 1, 2, 100, 100L)]
    [InlineData(0, 50, 1, -1, 100, -1L)]
    [InlineData(0, 50, -1, 1, 100, -1L)]
    [InlineData(0, 17, 1, 1L << 60, 100, 1L << 60)] // The last index wraps round to the first.
    [InlineData(long.MaxValue - 20, long.MaxValue, 7, 1, long.MaxValue, long.MinValue)]
    public void A_loop_with_a_twin_fails_where_it_would_have(long start, long end, long step, long stride, long length, long? badIndex)
    {
        var program = new IrProgram((_, b) =>
        {
            Value Unknown(long number) => b.Binary(Op.Add, b.Get(new Global("zero", IrType.I64)), Constant.I64(number));
            var (i, bound, by, scale, limit) =
                (b.Declare("i", Unknown(start)), Unknown(end), Unknown(step), Unknown(stride), Unknown(length));
            b.While(() => b.Binary(Op.Less, b.Get(i), bound), () =>
            {
                b.CheckIndex(b.Binary(Op.Multiply, b.Get(i), scale), limit);
                b.Set(i, b.Binary(Op.Add, b.Get(i), by));
            });
        });

        Assert.Contains("ge", program.Optimized("main"));
        Assert.Equal(badIndex is null
            ? null
            : $"Index {badIndex} is out of range for a length of {length}.", program.Run().Errors.SingleOrDefault()?.Message);
    }

    [Fact]
    public void A_loop_moved_out_of_a_large_function_adds_no_frame_to_a_fault()
    {
        var program = new IrProgram((_, b) =>
        {
            Enumerable.Range(0, 200).ToList().ForEach(n => IrProgram.Print(b, Constant.I64(n)));
            b.Span = IrProgram.Line(7);
            b.Repeat(Constant.I64(50), i => b.CheckIndex(i, Constant.I64(3)));
        });

        Assert.Contains("call", program.Optimized("main"));
        Assert.Equal("error: Index 3 is out of range for a length of 3.\n  at main (test.ir:7:1)\n", program.Run().Stderr);
    }

    [Fact]
    public void Folding_a_conversion_agrees_with_the_machine()
    {
        IrType[] types =
            [IrType.I8, IrType.U8, IrType.I16, IrType.U16, IrType.I32, IrType.U32, IrType.I64, IrType.U64, IrType.F32, IrType.F64];
        Gen.Long.Select(Gen.Int[0, 63], (bits, shift) => bits >> shift).Sample(
            bits =>
            {
                var program = new IrProgram((_, b) => types.SelectMany(from => types, (from, to) => (from, to)).ToList()
                    .ForEach(pair =>
                        IrProgram.Print(b, b.Convert(b.Get(b.Declare("x", ConstantFolding.FromBits(pair.from, bits))), pair.to))));
                Assert.Equal(program.Run(Outcome.Unoptimized).Stdout, program.Run().Stdout);
            },
            seed: "0000000000a1",
            iter: 25,
            threads: 1);
    }

    private static List<string> FunctionOf(Func<IrBuilder, Value, Value> result) => new IrProgram((p, _) => p.Module
        .AddFunction("f", IrProgram.Line(1), IrType.I64, ("n", IrType.I64))
        .Define(b => b.Return(result(b, b.Function.Parameters[0])))).Optimized("f");
}
