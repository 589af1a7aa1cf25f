using Toc.Core.Ir;

namespace Toc.Core.Lowering;

/// <summary>Builds a test that ends in a jump to one of two blocks, so that <c>and</c>, <c>or</c> and <c>not</c> make no value.</summary>
internal delegate void Condition(Block whenTrue, Block whenFalse);

/// <summary>What conditions are made of. Nothing is built until one is given its two blocks.</summary>
internal static class Conditions
{
    /// <summary>A condition of the source, which is taken apart only when its turn comes.</summary>
    public static Condition Written(this FlowBuilder flow, Span span, Func<Condition> takeApart) => (whenTrue, whenFalse) =>
    {
        using var origin = flow.At(span);
        takeApart()(whenTrue, whenFalse);
    };

    public static Condition IsTrue(this FlowBuilder flow, Func<Value> evaluate) =>
        (whenTrue, whenFalse) => flow.Builder.Branch(evaluate(), whenTrue, whenFalse);

    public static Condition Known(this FlowBuilder flow, bool truth) =>
        (whenTrue, whenFalse) => flow.Builder.Jump(truth ? whenTrue : whenFalse);

    public static Condition Negated(this Condition condition) => (whenTrue, whenFalse) => condition(whenFalse, whenTrue);

    public static Condition And(this FlowBuilder flow, Condition left, Condition right) => (whenTrue, whenFalse) =>
    {
        var rest = flow.Builder.NewBlock("and.right");
        left(rest, whenFalse);
        flow.Builder.Begin(rest);
        right(whenTrue, whenFalse);
    };

    public static Condition Or(this FlowBuilder flow, Condition left, Condition right) => (whenTrue, whenFalse) =>
    {
        var rest = flow.Builder.NewBlock("or.right");
        left(whenTrue, rest);
        flow.Builder.Begin(rest);
        right(whenTrue, whenFalse);
    };
}
