using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>Lowers a whole program: holds what its functions share, and builds its entry point.</summary>
internal sealed class Lowerer
{
    private static readonly Dictionary<Callback, Selector> CallbackSelectors = new()
    {
        [Callback.Write] = new(TomType.Any, ["write"], TomType.Any),
        [Callback.Equal] = new(TomType.Boolean, ["equal"], TomType.Any),
        [Callback.Hash] = new(TomType.Int, ["hash"]),
        [Callback.Compare] = Selector.Compare,
        [Callback.ForwardDelegate] = new(TomType.Any, ["forwardDelegate"], TomType.Selector),
    };

    private readonly BoundProgram _program;
    private readonly Dictionary<string, int> _functionNames = [];
    private readonly Dictionary<byte[], Constant> _strings = [];

    public Lowerer(CompilationContext context, BoundProgram program)
    {
        (Context, _program) = (context, program);
        Forwards = program.Methods.Exists(method => method.Name == "forwardDelegate");
        Contracted = [.. program.Methods.Where(method => method.Bound is { HasContract: true }).Select(method => method.Selector)];
        Classes = new(program.Scope);
        (Fields, Methods, Dispatcher, Receivers) = (new(Classes, program.Scope, context.IsDebugged), new(this), new(this), new(this));
    }

    public CompilationContext Context { get; }

    /// <summary>Whether any object could pass on a message that it has no method for.</summary>
    public bool Forwards { get; }

    /// <summary>The selectors that have a precondition or a postcondition somewhere.</summary>
    public HashSet<Selector> Contracted { get; }

    public ClassTags Classes { get; }

    public Representation Types { get; } = new();

    public FieldStorage Fields { get; }

    public MethodTable Methods { get; }

    public Dispatcher Dispatcher { get; }

    public ReceiverAnalysis Receivers { get; }

    public Function Lower()
    {
        Context.Module.CountOfItems = HostMethod.Of(typeof(TomCollection), nameof(TomCollection.Length));
        foreach (var method in _program.Methods.Where(method => method.IsImplementation))
        {
            Methods.FunctionFor(method, null);
        }

        Context.Module.Globals = Fields.Globals;
        return Context.Module.AddFunction("start", default, IrType.Void).Define(BuildStart);
    }

    /// <summary>A function with a selector's signature.</summary>
    public Function AddFunction(string name, Span span, Selector selector, IEnumerable<string>? argumentNames = null)
    {
        string[] names = ["self", .. argumentNames ?? []];
        var parameters = Representation.ParameterTypes(selector).Select((type, i) => (i < names.Length ? names[i] : $"argument{i}", type));
        return Context.Module.AddFunction(UniqueName(name), span, Types.ResultType(selector), parameters);
    }

    /// <summary>Overloads and replaced methods share a name, so the later ones are numbered.</summary>
    public string UniqueName(string name)
    {
        int count = _functionNames[name] = _functionNames.GetValueOrDefault(name) + 1;
        return count == 1 ? name : $"{name} #{count}";
    }

    /// <summary>One object for each string constant in the source, however often a <c>const</c> repeats it.</summary>
    public Constant String(byte[] bytes) =>
        _strings.TryGetValue(bytes, out var known) ? known : _strings[bytes] = Representation.Object(Classes.Directory.String(bytes));

    private static Value CallRuntime(IrBuilder builder, string name, params Value[] arguments) =>
        builder.Call(HostMethod.Of(typeof(TomRuntime), name), arguments);

    private void BuildStart(IrBuilder builder)
    {
        var arguments = CallRuntime(builder, nameof(TomRuntime.Start), Constant.Object(Classes.Directory));
        Fields.Initialise(builder);
        InstallCallbacks(builder);
        if (CanTellHashes())
        {
            CallRuntime(builder, nameof(TomRuntime.SeedIdentityHashes));
        }

        Value Run(MethodSymbol method) =>
            Methods.Call(builder, method, null, Representation.Object(Classes.ClassObject(method.Owner.Class)), arguments);
        foreach (var load in Implementations(Selector.Load).Where(method => method.Owner.IsClassSide))
        {
            Run(load);
        }

        CallRuntime(builder, nameof(TomRuntime.Finish), Run(_program.Main!));
    }

    /// <summary>The program's own, replaced ones too.</summary>
    private IEnumerable<MethodSymbol> Implementations(Selector selector) => _program.Methods.Where(method => method.Implements(selector));

    /// <summary>By asking for one, or by being asked whether two objects whose hashes collide are equal.</summary>
    private bool CanTellHashes() => Implementations(CallbackSelectors[Callback.Equal]).Any()
        || _program.Scope.SelectorValues.Concat(_program.Scope.SentSelectors).Contains(CallbackSelectors[Callback.Hash]);

    private void InstallCallbacks(IrBuilder builder)
    {
        foreach (var (callback, selector) in CallbackSelectors)
        {
            if (Implementations(selector).Any())
            {
                var sender = AddFunction($"callback {selector.Name}", default, selector);
                sender.Define(body => body.Return(Dispatcher.Send(body, selector, default, sender.Parameters)));
                builder.Call(
                    HostMethod.Of(typeof(Callbacks), nameof(Callbacks.Install)), Constant.I32((int)callback), Constant.Code(sender));
            }
        }

        foreach (var selector in PerformableSelectors())
        {
            _program.Scope.CheckTime(_program.Main!);
            builder.Call(
                HostMethod.Of(typeof(TomSelector), nameof(TomSelector.SetInvoker)),
                Constant.Object(Classes.TargetsOf(selector).Value),
                Constant.Code(Invoker(selector)));
        }
    }

    /// <summary>The selectors that can reach <c>perform</c>: those used as values and, once a proxy sees them, all that are sent.</summary>
    private IEnumerable<Selector> PerformableSelectors()
    {
        var scope = _program.Scope;
        var named = scope.SelectorValues.Concat(scope.SentSelectors);
        bool performs = named.Any(selector => selector.Parts[0] is "perform" or "makeElementsPerform");
        return !performs ? []
            : Forwards ? named.Union(LibraryScope.Shared.SentSelectors).Union(CallbackSelectors.Values)
            : scope.SelectorValues;
    }

    /// <summary>Unpacks arguments that the library has checked, sends the selector, and packs the result.</summary>
    private Function Invoker(Selector selector)
    {
        var invoker = Context.Module.AddFunction(
            UniqueName($"perform {selector.Name}"),
            default,
            Representation.DynamicType,
            ("receiver", Representation.ObjectType),
            ("arguments", IrType.Of(typeof(PlainValues))),
            ("expected", Representation.TypeType));
        return invoker.Define(builder =>
        {
            bool isDynamic = selector.Result == TomType.Dynamic;
            var arguments = Representation.Unpack(
                builder, invoker.Parameters[1], selector.Arguments.SelectMany(argument => argument.Leaves));
            Value[] expectedType = isDynamic ? [invoker.Parameters[2]] : [];
            var result = Dispatcher.Send(builder, selector, default, [invoker.Parameters[0], .. arguments, .. expectedType]);
            builder.Return(isDynamic ? result : Representation.Pack(builder, selector.Result, Representation.Split(builder, result)));
        });
    }
}
