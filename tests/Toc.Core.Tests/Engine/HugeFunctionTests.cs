using Toc.Core.Diagnostics;
using Toc.Core.Ir;
using Toc.Core.Ir.Passes;

namespace Toc.Core.Tests.Engine;

/// <summary>Functions and programs that are too large for one of the CLR's methods, types or modules.</summary>
public class HugeFunctionTests
{
    private const int BeyondTheClr = 66_000;

    [Fact]
    public void Random_programs_behave_the_same_when_cut_into_small_pieces()
    {
        Pass split = new("split", "", (body, _) =>
            body.Function.PartOf is null && Splitting.Run(body, piece => piece.InstructionCount > 30, pieceSize: 25));
        for (int seed = 0; seed < 30; seed++)
        {
            var whole = RandomIr.Program(seed).Run(Outcome.Unoptimized);
            var cut = RandomIr.Program(seed).Run(Outcome.Optimized with { Passes = [.. seed % 3 == 0 ? [] : Pass.All, split] });
            Assert.Equal((seed, whole.Status, whole.Stdout, whole.Stderr), (seed, cut.Status, cut.Stdout, cut.Stderr));
        }
    }

    [Fact]
    public void More_values_can_be_live_than_a_method_has_locals() => AssertPrints($"0 {(long)BeyondTheClr * (BeyondTheClr - 1) / 2} ", b =>
    {
        var zero = Unknown(b, 0);
        var values = Enumerable.Range(0, BeyondTheClr).Select(i => b.Binary(Op.Xor, zero, Constant.I64(i))).ToList();
        b.Begin(b.NewBlock("later"));
        IrProgram.Print(b, zero);
        IrProgram.Print(b, values.Aggregate((sum, value) => b.Binary(Op.Add, sum, value)));
    });

    [Fact]
    public void A_class_can_have_more_fields_than_the_CLR_allows() => AssertPrints("7 8 ", b =>
    {
        var wide = new ClassType("Wide");
        var fields = Enumerable.Range(0, BeyondTheClr).Select(i => wide.AddField($"f{i}", IrType.I64)).ToList();
        var instance = b.New(wide);
        b.SetField(instance, fields[1], Unknown(b, 7));
        b.StoreRef(b.RefTo(instance, fields[^1]), Unknown(b, 8));
        IrProgram.Print(b, b.GetField(instance, fields[1]));
        IrProgram.Print(b, b.GetField(instance, fields[^1]));
    });

    [Theory]
    [InlineData(9000, 1)]
    [InlineData(3, 4000)]
    public void Arguments_can_take_more_room_than_the_JIT_allows(int count, int fieldsEach)
    {
        var outcome = new IrProgram((p, b) =>
        {
            var type = StructOf(fieldsEach, IrType.I64);
            var last = p.Module.AddFunction("last", IrProgram.Line(1), IrType.I64, Enumerable.Repeat(("p", (IrType)type), count));
            last.Define(f => f.Return(f.GetField(last.Parameters[^1], type.Fields[^1])));
            Value[] Arguments(long number) =>
                [.. Enumerable.Repeat(Constant.Zero(type), count - 1), b.Insert(Constant.Zero(type), type.Fields[^1], Unknown(b, number))];
            IrProgram.Print(b, b.Call(last, Arguments(5)));
            IrProgram.Print(b, b.CallIndirect(Constant.Code(last), last.Signature, Arguments(6)));
        }).Run(Outcome.Unoptimized);

        Assert.Equal("5 6 ", outcome.Stdout);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Variables_larger_than_any_stack_or_object_overflow_the_stack(bool isInObject)
    {
        var outcome = new IrProgram((_, b) =>
        {
            var large = StructOf(100, StructOf(100, StructOf(100, IrType.I64)));
            var holder = new ClassType("Holder");
            var fields = Enumerable.Range(0, 30).Select(i => holder.AddField($"f{i}", large)).ToList();
            var instance = isInObject ? b.New(holder) : null;
            fields.ForEach(
                field => b.GetField(instance is null ? b.RefTo(new Local("v", large)) : b.RefTo(instance, field), large.Fields[0]));
        }).Run(Outcome.Unoptimized);

        Assert.Equal("stack-overflow", outcome.Errors.Single().Code);
    }

    [Fact]
    public void A_long_chain_of_calls_is_not_inlined_from_end_to_end()
    {
        var program = new IrProgram((p, b) => b.Call(Enumerable.Range(0, 100).Aggregate(
            p.Module.AddFunction("first", IrProgram.Line(1), IrType.Void).Define(f => IrProgram.Print(f, Constant.I64(1))),
            (callee, i) => p.Module.AddFunction($"f{i}", IrProgram.Line(1), IrType.Void).Define(f => f.Call(callee)))));

        Assert.Equal(["call", "return"], program.Optimized("main"));
        Assert.Equal("1 ", program.Run().Stdout);
    }

    [Fact]
    public void A_ref_and_a_throw_can_cross_pieces() => AssertPrints("1000 ", b =>
    {
        var handler = b.NewBlock("handler");
        var counter = b.RefTo(b.Declare("counter", Unknown(b, 0)));
        b.UnwindTarget = handler;
        for (int i = 0; i < 4000; i++)
        {
            b.StoreRef(counter, b.Binary(Op.Add, b.LoadRef(counter), Constant.I64(1)));
            b.Call(HostMethod.Of(typeof(TestLibrary), i == 999 ? nameof(TestLibrary.Throw) : nameof(TestLibrary.Pass)));
        }

        b.UnwindTarget = null;
        b.Return();
        b.Begin(handler);
        IrProgram.Print(b, b.LoadRef(counter));
    }, Outcome.Unoptimized);

    [Fact]
    public void Functions_and_their_types_can_be_in_different_assemblies()
    {
        var outcome = new IrProgram((p, b) =>
        {
            var total = Unknown(b, 0);
            var inner = new StructType("Inner");
            var number = inner.AddField("number", IrType.I64);
            for (int i = 0; i < 700; i++)
            {
                var box = new StructType($"Box{i}");
                var content = box.AddField("content", inner);
                var make = p.Module.AddFunction($"make{i}", IrProgram.Line(1), box)
                    .Define(f => f.Return(f.MakeStruct(box, f.MakeStruct(inner, Constant.I64(2)))));
                total = b.Binary(Op.Add, total, b.GetField(b.GetField(b.Call(make), content), number));
            }

            IrProgram.Print(b, total);
        }).Run(Outcome.Unoptimized);

        Assert.Equal("1400 ", outcome.Stdout);
    }

    [Fact]
    public void A_library_still_finds_the_fields_of_wide_types()
    {
        var numbers = Enumerable.Range(0, 300).ToList();
        string parts = string.Concat(numbers.Select(i => $"struct P{i}(x={i})\n"));
        string fields = string.Join(", ", numbers.Select(i => $"p{i}=P{i}()"));

        var outcome = Outcome.Of("tomo", $"{parts}struct Whole({fields})\nfunc main()\n    say(\"$(Whole())\")\n");

        Assert.Equal($"Whole({string.Join(", ", numbers.Select(i => $"p{i}=P{i}({i})"))})\n", outcome.Stdout);
    }

    [Fact]
    public void A_fault_in_a_piece_adds_no_frame()
    {
        var outcome = new IrProgram((p, b) =>
        {
            var huge = p.Module.AddFunction("huge", IrProgram.Line(10), IrType.Void).Define(f =>
            {
                var sum = Enumerable.Range(0, BeyondTheClr).Aggregate(Unknown(f, 1), (value, _) => f.Binary(Op.Multiply, value, value));
                f.Span = IrProgram.Line(11);
                f.CheckIndex(sum, Constant.I64(1));
            });
            b.Span = IrProgram.Line(2);
            b.Call(huge);
        }).Run();

        Assert.Equal(
            "error: Index 1 is out of range for a length of 1.\n  at huge (test.ir:11:1)\n  at main (test.ir:2:1)\n", outcome.Stderr);
    }

    [Fact]
    public void Variables_that_all_meet_on_many_paths_do_not_get_an_operand_for_each()
    {
        const int Count = 1000;
        var body = new Function("f", default, IrType.Void, []).Define(b =>
        {
            var end = b.NewBlock("end");
            var variables = Enumerable.Range(0, Count).Select(i => b.Declare($"v{i}", Constant.I64(0))).ToList();
            foreach (var variable in variables)
            {
                b.Set(variable, Constant.I64(1));
                b.If(b.IsCompileTime(), () => b.Jump(end));
            }

            b.Begin(end);
            variables.ForEach(variable => IrProgram.Print(b, b.Get(variable)));
        }).Body;

        body.Apply(SsaConstruction.Run);

        Verifier.Verify(body, "ssa");
        Assert.InRange(body.Instructions.Sum(instruction => instruction.Operands.Length), Count, 50 * Count);
    }

    private static StructType StructOf(int fields, IrType type)
    {
        var structure = new StructType("Wide");
        Enumerable.Range(0, fields).ToList().ForEach(i => structure.AddField($"f{i}", type));
        return structure;
    }

    private static Value Unknown(IrBuilder b, long number) => b.Binary(Op.Add, b.Get(new Global("zero", IrType.I64)), Constant.I64(number));

    private static void AssertPrints(string expected, Action<IrBuilder> main, CompileOptions? options = null)
    {
        var outcome = new IrProgram((_, b) => main(b)).Run(options);
        Assert.Equal((Status.Ok, expected), (outcome.Status, outcome.Stdout));
    }
}
