using Toc.Core.Diagnostics;
using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Tests.Engine;

public class EngineTests
{
    private static readonly HostMethod Fail = HostMethod.Of(typeof(TestLibrary), nameof(TestLibrary.Fail));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_fault_names_every_call_whether_or_not_it_was_inlined(bool optimize)
    {
        var outcome = new IrProgram((p, b) =>
        {
            var inner = p.Module.AddFunction("inner", IrProgram.Line(10), IrType.Void).Define(f => At(f, 11).Call(Fail));
            var down = p.Module.AddFunction("down", IrProgram.Line(20), IrType.I64, ("n", IrType.I64));
            down.Define(f =>
            {
                f.If(At(f, 21).Binary(Op.Equal, down.Parameters[0], Constant.I64(0)), () => At(f, 22).Call(inner));
                var rest = At(f, 23).Call(down, f.Binary(Op.Subtract, down.Parameters[0], Constant.I64(1)));
                f.Return(At(f, 24).Binary(Op.Add, rest, Constant.I64(1)));
            });
            var result = At(b, 2).Call(down, Constant.I64(9));
            IrProgram.Print(At(b, 3), result);
        }).Run(optimize ? Outcome.Optimized : Outcome.Unoptimized);

        Assert.Equal(
            """
            error: It failed.
              at inner (test.ir:11:1)
              at down (test.ir:22:1)
              at down (test.ir:23:1), 9 times
              at main (test.ir:2:1)

            """,
            outcome.Stderr);
        Assert.Equal(("failed", 11), (outcome.Errors.Single().Code, outcome.Errors.Single().Span.Line));
    }

    [Fact]
    public void Endless_recursion_fails_at_the_call()
    {
        var outcome = new IrProgram((p, b) =>
        {
            var again = p.Module.AddFunction("again", IrProgram.Line(10), IrType.Void);
            b.Call(again.Define(f => At(f, 11).Call(again)));
        }).Run();

        Assert.Equal(
            (Status.RuntimeError, "stack-overflow", 11), (outcome.Status, outcome.Errors.Single().Code, outcome.Errors.Single().Span.Line));
    }

    [Theory]
    [InlineData(0, "null-pointer")]
    [InlineData(LinearMemory.Start - 1, "invalid-pointer")]
    [InlineData(-8, "invalid-pointer")]
    [InlineData(long.MaxValue, "invalid-pointer")]
    public void An_address_outside_memory_fails(long address, string code)
    {
        var outcome = new IrProgram((_, b) => b.Store(Constant.I64(address), 0, Constant.I64(1))).Run();

        Assert.Equal(code, outcome.Errors.Single().Code);
    }

    [Theory]
    [InlineData(-1, true)]
    [InlineData(0, false)]
    public void The_last_address_is_safe_at_any_field_offset_and_the_next_fails(long fromEnd, bool isSafe)
    {
        long end = LinearMemory.EndFor(new Limits().LinearMemoryBytes);
        var outcome = new IrProgram((_, b) => b.Store(Constant.I64(end + fromEnd), LinearMemory.Slack - 8, Constant.I64(1))).Run();

        Assert.Equal(isSafe ? Status.Ok : Status.RuntimeError, outcome.Status);
    }

    [Fact]
    public void A_throw_resumes_at_the_handler_with_the_variables_as_they_were()
    {
        var outcome = new IrProgram((_, b) =>
        {
            Block handler = b.NewBlock("handler"), end = b.NewBlock("end");
            var stage = b.Declare("stage", Constant.I64(1));
            b.UnwindTarget = handler;
            IrProgram.Print(b, b.Get(stage));
            b.Set(stage, Constant.I64(2));
            b.Call(HostMethod.Of(typeof(TestLibrary), nameof(TestLibrary.Throw)));
            b.Set(stage, Constant.I64(3));
            b.UnwindTarget = null;
            b.Jump(end);
            b.Begin(handler);
            IrProgram.Print(b, b.Get(stage));
            b.Begin(end);
        }).Run();

        Assert.Equal((Status.Ok, "1 2 "), (outcome.Status, outcome.Stdout));
    }

    [Theory]
    [InlineData(0, 7, "5 ")]
    [InlineData(0, 8, "invalid-function")]
    [InlineData(1, 7, "invalid-function")]
    public void A_handle_calls_its_function_unless_it_is_forged(long offset, int tag, string expected)
    {
        var outcome = new IrProgram((p, b) =>
        {
            var five = p.Module.AddFunction("five", IrProgram.Line(1), IrType.I64).Define(f => f.Return(Constant.I64(5)));
            var stored = new Global("stored", IrType.I64);
            b.Set(stored, Constant.I64(p.Module.HandleOf(five, 7) + offset));
            IrProgram.Print(b, b.CallIndirect(b.ResolveHandle(b.Get(stored), tag), five.Signature));
        }).Run(Outcome.Unoptimized);

        Assert.Equal(expected, outcome.Errors.SingleOrDefault()?.Code ?? outcome.Stdout);
    }

    [Fact]
    public void Types_can_refer_to_each_other_through_library_generics()
    {
        var outcome = new IrProgram((_, b) =>
        {
            StructType tree = new("Tree"), branch = new("Branch");
            var box = new ClassType("Box");
            var (link, weight) = (tree.AddField("link", IrType.Of(typeof(Handle<>), branch)), branch.AddField("weight", IrType.I64));
            var content = box.AddField("content", tree);
            branch.AddField("tree", tree);
            var root = new Global("root", box);
            b.Set(root, b.New(box));
            var handle =
                b.Call(HostMethod.Of(typeof(Handle<>), ".ctor", branch), b.MakeStruct(branch, Constant.I64(6), Constant.Zero(tree)));
            b.SetField(b.Get(root), content, b.MakeStruct(tree, handle));
            var found =
                b.Call(HostMethod.Of(typeof(Handle<>), nameof(Handle<>.Value), branch), b.GetField(b.GetField(b.Get(root), content), link));
            IrProgram.Print(b, b.GetField(found, weight));
        }).Run(Outcome.Unoptimized);

        Assert.Equal("6 ", outcome.Stdout);
    }

    [Theory]
    [InlineData(4, "Ok")]
    [InlineData(3, "OutputLimit")]
    public void Output_is_kept_up_to_its_limit(int limit, string status)
    {
        var outcome = new IrProgram((_, b) => IrProgram.Print(b, Constant.I64(123)))
            .Run(new() { Limits = Outcome.Optimized.Limits with { OutputBytes = limit } });

        Assert.Equal((status, "123 "[..limit]), (outcome.Status.ToString(), outcome.Stdout));
    }

    private static IrBuilder At(IrBuilder builder, int line)
    {
        builder.Span = IrProgram.Line(line);
        return builder;
    }
}
