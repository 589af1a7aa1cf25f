using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>The run-time part of sending: table look-up, what happens on a miss, and <c>perform</c>.</summary>
internal static class Messaging
{
    /// <summary>Forwarding in a circle ends as endless recursion would.</summary>
    private const int MostForwards = 100_000;

    /// <param name="table">Has an entry for every tag, that of nil included.</param>
    [Effects(Effect.Pure)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint LookUp(nint[] table, TomObject? receiver) =>
        Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(table), (uint)TomObject.TagOf(receiver));

    /// <summary>Gives the object that takes a message, which has exactly one method for it, or raises the reason why none does.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TomObject Resolve(TomObject? receiver, TomSelector selector, Site site = Site.LastCall)
    {
        for (int forwards = 0; forwards < MostForwards; forwards++)
        {
            if (receiver is null || selector.Takers.Contains(receiver.Tag))
            {
                return receiver is null || selector.Conflicts.ContainsKey(receiver.Tag)
                    ? throw Refusal(receiver, selector, site)
                    : receiver;
            }

            var @delegate = TomRuntime.Current.Callbacks.ForwardDelegate(receiver, selector);
            if (@delegate is null || @delegate == receiver)
            {
                throw Refusal(receiver, selector, site);
            }

            receiver = @delegate;
        }

        throw Fault.StackLimit(site);
    }

    /// <summary>For a send that is known to fail. The JIT sees that this only throws, and keeps it out of the way.</summary>
    [DoesNotReturn]
    public static void Refuse(TomObject? receiver, TomSelector selector, Site site) => throw Refusal(receiver, selector, site);

    public static bool RespondsTo(TomObject self, TomSelector? selector) => selector is not null && selector.Takers.Contains(self.Tag);

    public static DynamicValue PerformWith(TomObject? self, TomSelector? selector, DynamicValue arguments, RuntimeType expected)
    {
        var wanted = ArgumentTypes(self, selector);
        if (wanted is [var only] && only == RuntimeType.Dynamic)
        {
            return Perform(self, selector!, [new(0, arguments)], expected);
        }

        var given = arguments.Type.Leaves;
        if (given.Length != wanted.Length || !given.Zip(wanted).All(pair => pair.First.ConvertsTo(pair.Second)))
        {
            throw TomCondition.Raise(ConditionKind.Type, self, $"'{selector!.Heading}' cannot be performed with {arguments.Type}");
        }

        return Perform(self, selector!, [.. arguments.Values.Select((value, i) => PassAs(wanted[i], given[i], value))], expected);
    }

    public static DynamicValue PerformWithArray(TomObject? self, TomSelector? selector, TomObject? array, RuntimeType expected)
    {
        var wanted = ArgumentTypes(self, selector);
        var elements = Arguments.Optional<TomArray>(array, "an array");
        if ((elements?.Length ?? 0) != wanted.Length)
        {
            throw TomCondition.Raise(
                ConditionKind.Type, self, $"'{selector!.Heading}' cannot be performed with {elements?.Length ?? 0} arguments");
        }

        return Perform(self, selector!, [.. wanted.Select((type, i) => Unbox(elements!.ObjectAt(i), type))], expected);
    }

    private static RuntimeType[] ArgumentTypes(TomObject? self, TomSelector? selector) => selector is null
        ? throw TomCondition.Raise(ConditionKind.Type, self, "there is no selector to perform")
        : selector.Arguments;

    private static DynamicValue Perform(TomObject? self, TomSelector selector, PlainValue[] arguments, RuntimeType expected)
    {
        var result = selector.Result;
        if (expected != RuntimeType.Void && result != RuntimeType.Dynamic && !result.ConvertsTo(expected))
        {
            throw TomCondition.Raise(ConditionKind.Type, self, $"{expected} is expected of '{selector.Heading}'");
        }

        return TomRuntime.Current.Callbacks.Invoke(selector, self, new(arguments), expected);
    }

    private static PlainValue PassAs(RuntimeType wanted, RuntimeType given, PlainValue value) =>
        wanted == RuntimeType.Dynamic ? new(0, new DynamicValue(given, [value])) : value;

    private static PlainValue Unbox(TomObject? element, RuntimeType wanted) =>
        wanted.IsInteger || wanted.IsFloating ? Arguments.Required<TomNumber>(element, "a Number").CastTo(wanted)
        : wanted.IsObject || wanted == RuntimeType.Dynamic ? PassAs(wanted, RuntimeType.Any, new(0, element))
        : throw TomCondition.Raise(ConditionKind.Type, element, $"an array cannot supply an argument of type {wanted}");

    private static FaultException Refusal(TomObject? receiver, TomSelector selector, Site site)
    {
        if (receiver is null)
        {
            return TomCondition.Raise(ConditionKind.NilReceiver, null, $"'{selector.Name}' was sent to nil", site);
        }

        string subject = Arguments.Describe(receiver);
        if (selector.Conflicts.TryGetValue(receiver.Tag, out string? owners))
        {
            return TomCondition.Raise(ConditionKind.Program, receiver, $"{subject} inherits '{selector.Name}' from {owners}", site);
        }

        var lineage = TomRuntime.Current.Classes.LineageOf(receiver);
        string? namesake = Array.Find(selector.Namesakes, method => lineage.Includes(method.Owner))?.Heading;
        string wanted = namesake is null ? $"'{selector.Name}'" : $"'{selector.Heading}', only '{namesake}'";
        return TomCondition.Raise(ConditionKind.Unrecognized, receiver, $"{subject} has no method {wanted}", site);
    }
}
