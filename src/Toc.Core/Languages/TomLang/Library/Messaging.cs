using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Toc.Core.Languages.TomLang.Binding;
using Toc.Core.Languages.TomLang.Binding.Model;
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
            if (receiver is null || selector.Targets.ContainsKey(receiver.Tag))
            {
                return selector.TargetFor(TomObject.TagOf(receiver)) is null ? throw Refusal(receiver, selector, site) : receiver!;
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

    public static bool RespondsTo(TomObject self, TomSelector? selector) => selector is not null && selector.Targets.ContainsKey(self.Tag);

    public static DynamicValue PerformWith(TomObject? self, TomSelector? selector, DynamicValue arguments, TomType expected)
    {
        var wanted = ArgumentTypes(self, selector);
        if (wanted is [var only] && only == TomType.Dynamic)
        {
            return Perform(self, selector!, [new(0, arguments)], expected);
        }

        var given = arguments.Type.Leaves;
        if (given.Length != wanted.Length || !given.Zip(wanted, Conversions.AtRunTime.Converts).All(converts => converts))
        {
            throw TomCondition.Raise(ConditionKind.Type, self, $"'{selector!.Selector}' cannot be performed with {arguments.Type}");
        }

        return Perform(self, selector!, [.. arguments.Values.Select((value, i) => PassAs(wanted[i], given[i], value))], expected);
    }

    public static DynamicValue PerformWithArray(TomObject? self, TomSelector? selector, TomObject? array, TomType expected)
    {
        var wanted = ArgumentTypes(self, selector);
        var elements = Arguments.Optional<TomArray>(array, "an array");
        if ((elements?.Length ?? 0) != wanted.Length)
        {
            throw TomCondition.Raise(
                ConditionKind.Type, self, $"'{selector!.Selector}' cannot be performed with {elements?.Length ?? 0} arguments");
        }

        return Perform(self, selector!, [.. wanted.Select((type, i) => Unbox(elements!.ObjectAt(i), type))], expected);
    }

    private static TomType[] ArgumentTypes(TomObject? self, TomSelector? selector) => selector is null
        ? throw TomCondition.Raise(ConditionKind.Type, self, "there is no selector to perform")
        : [.. selector.Selector.Arguments.SelectMany(argument => argument.Leaves)];

    private static DynamicValue Perform(TomObject? self, TomSelector selector, PlainValue[] arguments, TomType expected)
    {
        var result = selector.Selector.Result;
        if (expected != TomType.Void && result != TomType.Dynamic && !Conversions.AtRunTime.Converts(result, expected))
        {
            throw TomCondition.Raise(ConditionKind.Type, self, $"{expected} is expected of '{selector.Selector}'");
        }

        return TomRuntime.Current.Callbacks.Invoke(selector, self, new(arguments), expected);
    }

    private static PlainValue PassAs(TomType wanted, TomType given, PlainValue value) =>
        wanted == TomType.Dynamic ? new(0, new DynamicValue(given, [value])) : value;

    private static PlainValue Unbox(TomObject? element, TomType wanted) =>
        wanted.IsNumber ? Arguments.Required<TomNumber>(element, "a Number").CastTo(wanted)
        : wanted.IsObject || wanted == TomType.Dynamic ? PassAs(wanted, TomType.Any, new(0, element))
        : throw TomCondition.Raise(ConditionKind.Type, element, $"an array cannot supply an argument of type {wanted}");

    private static FaultException Refusal(TomObject? receiver, TomSelector selector, Site site) =>
        receiver is null ? TomCondition.Raise(ConditionKind.NilReceiver, null, $"'{selector.Selector.Name}' was sent to nil", site)
        : selector.Targets.TryGetValue(receiver.Tag, out var methods) ? Conflict(receiver, methods, site)
        : Unrecognized(receiver, selector.Selector, site);

    private static FaultException Unrecognized(TomObject receiver, Selector selector, Site site)
    {
        var classes = TomRuntime.Current.Classes;
        var namesake = classes.Table.Ancestors(classes.SideOf(receiver.Tag))
            .SelectMany(side => classes.Table[side].MethodsNamed(selector.Parts[0]))
            .FirstOrDefault(method => method.IsImplementation && method.Selector.Name == selector.Name);
        string wanted = namesake is null ? $"'{selector.Name}'" : $"'{selector}', only '{namesake.Heading}'";
        return TomCondition.Raise(ConditionKind.Unrecognized, receiver, $"{Arguments.Describe(receiver)} has no method {wanted}", site);
    }

    private static FaultException Conflict(TomObject receiver, List<MethodSymbol> methods, Site site)
    {
        string owners = string.Join(" and from ", methods.Select(method => method.Owner.Class.Name));
        return TomCondition.Raise(
            ConditionKind.Program, receiver, $"{Arguments.Describe(receiver)} inherits '{methods[0].Selector.Name}' from {owners}", site);
    }
}
