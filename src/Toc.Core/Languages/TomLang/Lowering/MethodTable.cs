using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>
/// The IR function of each method, made when first asked for. The library's class methods get a copy for each class that is
/// known to receive them, so that <c>[Foo new]</c> becomes an allocation and a direct call of Foo's <c>init</c>.
/// </summary>
internal sealed class MethodTable(Lowerer program)
{
    private readonly ClassDirectory _directory = program.Directory;
    private readonly Dictionary<(MethodSymbol, int?), Function> _functions = [];

    public static bool IsAllocation(MethodSymbol? method) => method is { Native: not null } && method.Selector.Equals(Selector.Alloc);

    /// <param name="arguments">Only the first may be taken for a narrower class than it is declared with, and only if it is self.</param>
    public static Value CallNative(IrBuilder builder, HostMethod native, Value[] arguments, TomType resultType)
    {
        var parameters = native.Signature.Parameters;
        var passed = arguments[^parameters.Length..].Zip(parameters, (value, type) => value.Type.Fits(type) ? value : Representation.Adapt(builder, value, type));
        var result = builder.Call(native, [.. passed]);
        return resultType == TomType.Void ? result : Representation.Adapt(builder, result, Representation.TypeOf(resultType));
    }

    /// <param name="exactTag">The receiver's, if it is known.</param>
    /// <param name="arguments">The receiver first, which must be known to inherit the method.</param>
    public Value Call(IrBuilder builder, MethodSymbol method, int? exactTag, params Value[] arguments) =>
        method.Native is null || (IsAllocation(method) && exactTag is null) ? builder.Call(FunctionFor(method, exactTag), arguments)
        : IsAllocation(method) && IsGenerated(exactTag!.Value) ? Allocate(builder, exactTag.Value)
        : CallNative(builder, Natives.Of(method), arguments, method.Result);

    public Function FunctionFor(MethodSymbol method, int? exactTag)
    {
        exactTag = method.Owner.IsClassSide && !method.Span.IsInUserCode ? exactTag : null;
        if (_functions.TryGetValue((method, exactTag), out var known))
        {
            return known;
        }

        string name = exactTag is { } tag ? $"+[{_directory.ClassAt(tag)} {method.Selector.Name}]" : method.FullName;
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

    /// <summary>Whether a class object's instances have a layout of the program's own.</summary>
    private bool IsGenerated(int classTag) => _directory.ClassAt(classTag) is { Symbol.IsLibrary: false, InstanceTag: not ClassDirectory.NilTag };

    private Value Allocate(IrBuilder builder, int classTag)
    {
        int tag = _directory.ClassAt(classTag).InstanceTag;
        var fresh = builder.New(program.Fields.Layout.TypeOf(tag));
        return builder.Call(HostMethod.Of(typeof(TomObject), nameof(TomObject.Tagged)), fresh, Constant.I32(tag));
    }

    private Constant Allocators(MethodSymbol alloc)
    {
        var native = program.AddFunction("library alloc", default, Selector.Alloc);
        native.Define(builder => builder.Return(CallNative(builder, Natives.Of(alloc), native.Parameters, alloc.Result)));
        var entries = new Function?[_directory.TagCount];
        foreach (int tag in _directory.Descendants(alloc.Owner))
        {
            entries[tag] = IsGenerated(tag) ? FunctionFor(alloc, tag) : native;
        }

        return Constant.CodeTable(entries, "allocators");
    }
}
