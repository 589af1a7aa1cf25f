using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;
using Toc.Core.Lowering;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>What is known of a receiver.</summary>
/// <param name="Tags">Those it is likely to have; null for any.</param>
/// <param name="AreCertain">It has one of them for sure. A static type alone never says so, since casts are unchecked.</param>
internal readonly record struct Receivers(TagSet? Tags, bool AreCertain)
{
    public int? Exact => AreCertain && Tags is { Count: 1 } ? Tags.Ranges[0].First : null;

    public static Receivers Exactly(int tag) => new(new([tag]), AreCertain: true);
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

    private readonly ClassTags _classes = program.Classes;
    private readonly Dictionary<(Selector, TagSet?), Guess?> _guesses = [];
    private readonly Dictionary<Selector, (Constant Table, Function Miss)> _tables = [];

    public static Value TagOf(IrBuilder builder, Value receiver) =>
        builder.Call(HostMethod.Of(typeof(TomObject), nameof(TomObject.TagOf)), receiver);

    /// <param name="arguments">The receiver first.</param>
    public static Value CallThrough(IrBuilder builder, Constant table, Signature signature, params Value[] arguments) =>
        builder.CallIndirect(
            builder.Call(HostMethod.Of(typeof(Messaging), nameof(Messaging.LookUp)), table, arguments[0]), signature, arguments);

    /// <summary>The method that a send is sure to run, if there is one.</summary>
    public MethodSymbol? OnlyTarget(Selector sent, Receivers receivers) =>
        receivers.AreCertain && GuessFor(sent, receivers.Tags) is { } guess
            && guess.Tags.Count == receivers.Tags!.Count
            ? guess.Method
            : null;

    /// <summary>What is known of a send's result because it is the object that took the message.</summary>
    public Receivers? ReturnedSelf(Selector sent, Receivers receivers) =>
        OnlyTarget(sent, receivers) is { ReturnsSelf: true } ? receivers
        : GuessFor(sent, null) is { Method.ReturnsSelf: true } only ? new(only.Tags, AreCertain: true)
        : null;

    /// <param name="arguments">The receiver first.</param>
    public Value Send(IrBuilder builder, Selector sent, Receivers receivers, Value[] arguments)
    {
        if (OnlyTarget(sent, receivers) is { } target)
        {
            return program.Methods.Call(builder, target, receivers.Exact, arguments);
        }

        var selector = _classes.TargetsOf(sent).Value;
        var guess = GuessFor(sent, receivers.Tags);
        if (guess is null || guess.Tags.Ranges.Count > MostRanges)
        {
            var (table, miss) = TableFor(sent);
            return CallThrough(builder, table, miss.Signature, arguments);
        }

        Block hit = builder.NewBlock("send.hit"), missed = builder.NewBlock("send.miss");
        var only = GuessFor(sent, null);
        if (only is { Tags.Ranges.Count: <= MostRanges } && !program.Forwards)
        {
            // A miss can only fail. A path that never comes back leaves the registers of the loop around it alone.
            BranchOnTag(builder, arguments[0], only.Tags.Ranges, hit, missed);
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
            BranchOnTag(builder, arguments[0], guess.Tags.Ranges, hit, missed);
            builder.Begin(missed);
            builder.Set(receiver, Resolve(builder, arguments[0], selector));
            builder.Begin(hit);
            return program.Methods.Call(builder, guess.Method, null, [builder.Get(receiver), .. arguments[1..]]);
        }

        BranchOnTag(builder, arguments[0], guess.Tags.Ranges, hit, missed);
        var type = program.Types.ResultType(sent);
        var join = new Join(builder, "send", type == IrType.Void ? [] : [type]);
        builder.Begin(hit);
        join.Bring(program.Methods.Call(builder, guess.Method, null, arguments));
        builder.Jump(join.End);
        builder.Begin(missed);
        join.Bring(builder.Call(TableFor(sent).Miss, arguments));
        return join.Finish() is [var result] ? result : Constant.Zero(IrType.Void);
    }

    private static Value Resolve(IrBuilder builder, Value receiver, TomSelector selector) =>
        builder.Call(HostMethod.Of(typeof(Messaging), nameof(Messaging.Resolve)), receiver, Constant.Object(selector));

    private void BranchOnTag(IrBuilder builder, Value receiver, List<TagRange> ranges, Block hit, Block miss)
    {
        var tag = TagOf(builder, receiver);
        foreach (var (first, last) in ranges)
        {
            Constant least = _classes.ConstantOf(first), greatest = _classes.ConstantOf(last);
            var isInRange = first == last
                ? builder.Binary(Op.Equal, tag, least)
                : builder.Binary(
                    Op.LessOrEqual,
                    builder.Convert(builder.Binary(Op.Subtract, tag, least), IrType.U32),
                    Constant.Integer(IrType.U32, last - first).Named($"{greatest.Name}-@{least.Name}"));
            var next = first == ranges[^1].First ? miss : builder.NewBlock("send.test");
            builder.Branch(isInRange, hit, next);
            if (next != miss)
            {
                builder.Begin(next);
            }
        }
    }

    private Guess? GuessFor(Selector sent, TagSet? tags) =>
        _guesses.TryGetValue((sent, tags), out var known) ? known : _guesses[(sent, tags)] = MakeGuess(_classes.TargetsOf(sent), tags);

    /// <summary>The method that all of the tags that have one run, if they agree.</summary>
    private static Guess? MakeGuess(Targets targets, TagSet? tags)
    {
        var answering = tags?.Intersect(targets.Answering) ?? targets.Answering;
        return targets.CommonTo(answering) is { } only ? new(only, answering) : null;
    }

    private (Constant Table, Function Miss) TableFor(Selector sent)
    {
        if (_tables.TryGetValue(sent, out var known))
        {
            return known;
        }

        var (methods, selector) = _classes.TargetsOf(sent);
        var miss = program.AddFunction($"send {sent.Name}", default, sent);
        Function?[] entries = [.. Enumerable.Repeat(miss, _classes.TagCount)];
        foreach (var (tag, found) in methods)
        {
            entries[tag] = found is [var method] ? program.Methods.EntryFor(method, tag) : miss;
        }

        var table = Constant.CodeTable(entries, $"methods ({sent.Name})");
        miss.Define(builder =>
            builder.Return(
                CallThrough(builder, table, miss.Signature, [Resolve(builder, miss.Parameters[0], selector), .. miss.Parameters[1..]])));
        return _tables[sent] = (table, miss);
    }

    private sealed record Guess(MethodSymbol Method, TagSet Tags);
}
