using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>
/// The IR function of each method, made when first asked for. A small method whose messages to self depend on the class gets a
/// copy for each class known to receive it, in which they are direct calls. So <c>[Foo new]</c> is an allocation and Foo's init.
/// </summary>
internal sealed class MethodTable(Lowerer program)
{
    // These bound how far copying can multiply a program.
    private const int LargestCopied = 60;
    private const int MostCopies = 8;

    private readonly ClassTags _classes = program.Classes;
    private readonly Dictionary<MethodSymbol, bool> _isWorthCopying = [];
    private readonly Dictionary<(MethodSymbol, int?), Function> _functions = [];

    public static bool IsAllocation(MethodSymbol? method) => method is { Native: not null } && method.Selector.Equals(Selector.Alloc);

    /// <param name="arguments">Only the first may be taken for a narrower class than it is declared with, and only if it is self.</param>
    public static Value CallNative(IrBuilder builder, HostMethod native, Value[] arguments, TomType resultType)
    {
        var parameters = native.Signature.Parameters;
        var passed = arguments[^parameters.Length..].Zip(
            parameters, (value, type) => value.Type.Fits(type) ? value : Representation.Adapt(builder, value, type));
        var result = ArrayAccess.Lower(builder, native, arguments) ?? builder.Call(native, [.. passed]);
        return resultType == TomType.Void ? result : Representation.Adapt(builder, result, Representation.TypeOf(resultType));
    }

    /// <param name="exactTag">The receiver's, if it is known.</param>
    /// <param name="arguments">The receiver first, which must be known to inherit the method.</param>
    public Value Call(IrBuilder builder, MethodSymbol method, int? exactTag, params Value[] arguments) =>
        method.Native is null || (IsAllocation(method) && exactTag is null) ? builder.Call(FunctionFor(method, exactTag), arguments)
        : IsAllocation(method) && IsGenerated(exactTag!.Value) ? Allocate(builder, exactTag.Value)
        : CallNative(builder, method.Native, arguments, method.Result);

    /// <summary>What a dispatch table holds. The library's methods are not copied for every class that could receive them.</summary>
    public Function EntryFor(MethodSymbol method, int tag) => FunctionFor(method, method.Span.IsInUserCode ? tag : null);

    public Function FunctionFor(MethodSymbol method, int? exactTag)
    {
        exactTag = exactTag is not null && IsWorthCopying(method) ? exactTag : null;
        if (_functions.TryGetValue((method, exactTag), out var known))
        {
            return known;
        }

        string name = exactTag is { } tag ? $"{method.FullName} for {_classes.ClassAt(tag)}" : method.FullName;
        var function = program.AddFunction(name, method.Span, method.Selector, method.Bound?.Arguments.Select(argument => argument.Name));
        return _functions[(method, exactTag)] = function.Define(builder =>
        {
            if (method.Native is null)
            {
                new MethodLowerer(program, method, exactTag).Lower(builder);
            }
            else if (IsAllocation(method) && exactTag is null)
            {
                builder.Return(Dispatcher.CallThrough(builder, Allocators(method), function.Signature, function.Parameters));
            }
            else
            {
                builder.Return(Call(builder, method, exactTag, function.Parameters));
            }
        });
    }

    private bool IsWorthCopying(MethodSymbol method)
    {
        if (!method.Span.IsInUserCode)
        {
            return method.Owner.IsClassSide && method.Accessed is null;
        }

        if (!_isWorthCopying.TryGetValue(method, out bool isWorth))
        {
            var self = program.Receivers.SelfIn(method, null);
            bool Gains(BoundSend send) => send.IsDirect
                ? IsWorthCopying(send.Method)
                : program.Dispatcher.OnlyTarget(send.Method.Selector, program.Receivers.Of(send.Receiver, self)) is not { } target
                    || (!target.Span.IsInUserCode && IsWorthCopying(target));
            _isWorthCopying[method] = isWorth =
                method.Bound!.Size <= LargestCopied && self.Tags!.Count is > 1 and <= MostCopies && method.Bound.OwnSends.Exists(Gains);
        }

        return isWorth;
    }

    /// <summary>Whether a class object's instances have a layout of the program's own.</summary>
    private bool IsGenerated(int classTag) =>
        !_classes.SideOf(classTag).Class.IsLibrary && _classes.ClassAt(classTag).InstanceTag != ClassDirectory.NilTag;

    private Value Allocate(IrBuilder builder, int classTag)
    {
        int tag = _classes.ClassAt(classTag).InstanceTag;
        var fresh = builder.New(program.Fields.Layout.TypeOf(tag));
        return builder.Call(HostMethod.Of(typeof(TomObject), nameof(TomObject.Tagged)), fresh, Constant.I32(tag));
    }

    private Constant Allocators(MethodSymbol alloc)
    {
        var native = program.AddFunction("library alloc", default, Selector.Alloc);
        native.Define(builder => builder.Return(CallNative(builder, alloc.Native!, native.Parameters, alloc.Result)));
        var entries = new Function?[_classes.TagCount];
        foreach (int tag in _classes.Descendants(alloc.Owner).All)
        {
            entries[tag] = IsGenerated(tag) ? FunctionFor(alloc, tag) : native;
        }

        return Constant.CodeTable(entries, "allocators");
    }
}
