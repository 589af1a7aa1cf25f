using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>What is known of a receiver.</summary>
/// <param name="Tags">Those it is likely to have, in ascending order; null for any.</param>
/// <param name="AreCertain">It has one of them for sure. A static type alone never says so, since casts are unchecked.</param>
internal readonly record struct Receivers(List<int>? Tags, bool AreCertain)
{
    public int? Exact => AreCertain && Tags is [var only] ? only : null;

    public static Receivers Exactly(int tag) => new([tag], AreCertain: true);
}

/// <summary>
/// Turns a send into the cheapest safe call. With the whole program in view, most have one likely method:
/// <code>
///   certain receiver     call method
///   one likely method    if tag is in range then call method else call "send selector"
///   several              call table[tag], where the entries for nil and for misses are "send selector"
/// </code>
/// "send selector" raises or forwards, and then goes through the table.
/// </summary>
internal sealed class Dispatcher(Lowerer program)
{
    /// <summary>Beyond this many ranges, testing the tag costs more than the indirect call it saves.</summary>
    private const int MostRanges = 3;

    private readonly ClassDirectory _directory = program.Directory;
    private readonly Dictionary<(TomSelector, List<int>?), Guess?> _guesses = [];
    private readonly Dictionary<TomSelector, (Constant Table, Function Miss)> _tables = [];

    public static Value TagOf(IrBuilder builder, Value receiver) =>
        builder.Call(HostMethod.Of(typeof(TomObject), nameof(TomObject.TagOf)), receiver);

    /// <param name="arguments">The receiver first.</param>
    public static Value CallThrough(IrBuilder builder, Constant table, Signature signature, params Value[] arguments) =>
        builder.CallIndirect(
            builder.Call(HostMethod.Of(typeof(Messaging), nameof(Messaging.LookUp)), table, arguments[0]), signature, arguments);

    /// <summary>The method that a send is sure to run, if there is one.</summary>
    public MethodSymbol? OnlyTarget(Selector sent, Receivers receivers) =>
        receivers.AreCertain && GuessFor(_directory.SelectorFor(sent), receivers.Tags) is { } guess
            && guess.Tags.Count == receivers.Tags!.Count
            ? guess.Method
            : null;

    /// <summary>What is known of a send's result because it is the object that took the message.</summary>
    public Receivers? ReturnedSelf(Selector sent, Receivers receivers) =>
        OnlyTarget(sent, receivers) is { ReturnsSelf: true } ? receivers
        : GuessFor(_directory.SelectorFor(sent), null) is { Method.ReturnsSelf: true } only ? new(only.Tags, AreCertain: true)
        : null;

    /// <param name="arguments">The receiver first.</param>
    public Value Send(IrBuilder builder, Selector sent, Receivers receivers, Value[] arguments)
    {
        if (OnlyTarget(sent, receivers) is { } target)
        {
            return program.Methods.Call(builder, target, receivers.Exact, arguments);
        }

        var selector = _directory.SelectorFor(sent);
        var guess = GuessFor(selector, receivers.Tags);
        if (guess is null || guess.Ranges.Count > MostRanges)
        {
            var (table, miss) = TableFor(selector);
            return CallThrough(builder, table, miss.Signature, arguments);
        }

        Block hit = builder.NewBlock("send.hit"), missed = builder.NewBlock("send.miss");
        var only = GuessFor(selector, null);
        if (only is { Ranges.Count: <= MostRanges } && !program.Forwards)
        {
            // A miss can only fail. A path that never comes back leaves the registers of the loop around it alone.
            BranchOnTag(builder, arguments[0], only.Ranges, hit, missed);
            builder.Begin(missed);
            builder.Call(HostMethod.Of(typeof(Messaging), nameof(Messaging.Refuse)), arguments[0], Constant.Object(selector));
            builder.Unreachable();
            builder.Begin(hit);
            return program.Methods.Call(builder, only.Method, null, arguments);
        }

        if (only is not null)
        {
            // No other method has this selector, so whichever object takes the message runs this one.
            var receiver = builder.Declare("receiver", arguments[0], Representation.ObjectType);
            BranchOnTag(builder, arguments[0], guess.Ranges, hit, missed);
            builder.Begin(missed);
            builder.Set(receiver, Resolve(builder, arguments[0], selector));
            builder.Begin(hit);
            return program.Methods.Call(builder, guess.Method, null, [builder.Get(receiver), .. arguments[1..]]);
        }

        BranchOnTag(builder, arguments[0], guess.Ranges, hit, missed);
        return Merge(
            builder,
            program.Types.ResultType(sent),
            (hit, () => program.Methods.Call(builder, guess.Method, null, arguments)),
            (missed, () => builder.Call(TableFor(selector).Miss, arguments)));
    }

    private static Value Merge(IrBuilder builder, IrType type, params (Block Start, Func<Value> Call)[] paths)
    {
        var end = builder.NewBlock("send.end");
        var result = type == IrType.Void ? null : new Local("result", type);
        foreach (var (start, call) in paths)
        {
            builder.Begin(start);
            var value = call();
            if (result is not null)
            {
                builder.Set(result, value);
            }

            builder.Jump(end);
        }

        builder.Begin(end);
        return result is null ? Constant.Zero(IrType.Void) : builder.Get(result);
    }

    private static Value Resolve(IrBuilder builder, Value receiver, TomSelector selector) =>
        builder.Call(HostMethod.Of(typeof(Messaging), nameof(Messaging.Resolve)), receiver, Constant.Object(selector));

    private static void BranchOnTag(IrBuilder builder, Value receiver, List<(int First, int Last)> ranges, Block hit, Block miss)
    {
        var tag = TagOf(builder, receiver);
        foreach (var (first, last) in ranges)
        {
            var isInRange = first == last
                ? builder.Binary(Op.Equal, tag, Constant.I32(first))
                : builder.Binary(
                    Op.LessOrEqual,
                    builder.Convert(builder.Binary(Op.Subtract, tag, Constant.I32(first)), IrType.U32),
                    Constant.Integer(IrType.U32, last - first));
            var next = first == ranges[^1].First ? miss : builder.NewBlock("send.test");
            builder.Branch(isInRange, hit, next);
            if (next != miss)
            {
                builder.Begin(next);
            }
        }
    }

    private Guess? GuessFor(TomSelector selector, List<int>? tags) =>
        _guesses.TryGetValue((selector, tags), out var known) ? known : _guesses[(selector, tags)] = MakeGuess(selector, tags);

    /// <summary>The method that all of the tags that have one run, if they agree.</summary>
    private static Guess? MakeGuess(TomSelector selector, List<int>? tags)
    {
        List<int> answering =
            [.. (tags ?? (IEnumerable<int>)selector.Targets.Keys.Order()).Where(tag => selector.TargetFor(tag) is not null)];
        if (answering.Count == 0 || answering.Exists(tag => selector.TargetFor(tag) != selector.TargetFor(answering[0])))
        {
            return null;
        }

        List<(int First, int Last)> ranges = [];
        foreach (int tag in answering)
        {
            if (ranges is [.., var (first, last)] && last == tag - 1)
            {
                ranges[^1] = (first, tag);
            }
            else
            {
                ranges.Add((tag, tag));
            }
        }

        return new(selector.TargetFor(answering[0])!, answering, ranges);
    }

    private (Constant Table, Function Miss) TableFor(TomSelector selector)
    {
        if (_tables.TryGetValue(selector, out var known))
        {
            return known;
        }

        var miss = program.AddFunction($"send {selector.Selector.Name}", default, selector.Selector);
        Function?[] entries = [.. Enumerable.Repeat(miss, _directory.TagCount)];
        foreach (int tag in selector.Targets.Keys)
        {
            entries[tag] = selector.TargetFor(tag) is { } method ? program.Methods.EntryFor(method, tag) : miss;
        }

        var table = Constant.CodeTable(entries, $"methods ({selector.Selector.Name})");
        miss.Define(builder =>
            builder.Return(
                CallThrough(builder, table, miss.Signature, [Resolve(builder, miss.Parameters[0], selector), .. miss.Parameters[1..]])));
        return _tables[selector] = (table, miss);
    }

    private sealed record Guess(MethodSymbol Method, List<int> Tags, List<(int First, int Last)> Ranges);
}
