using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Lowering.Values;

namespace Toc.Core.Languages.TomoLang.Lowering;

/// <summary>A lambda's code, and the class whose fields hold what it captured.</summary>
internal sealed record LambdaCode(Function Code, ClassType State);

/// <param name="IsReady">Set by the declaration, if a function could run before that.</param>
/// <param name="Fixed">The number that it always holds once it is ready, if that is known.</param>
internal sealed record GlobalStorage(Global Value, Global? IsReady, Constant? Fixed);

/// <summary>
/// Turns a bound program into IR. This class has what functions share; <see cref="FunctionLowerer"/> builds their bodies.
/// </summary>
internal sealed class Lowerer(BoundProgram program, CompilationContext context)
{
    private readonly Dictionary<FunctionSymbol, Function> _functions = [];
    private readonly Dictionary<FunctionSymbol, Function> _thunks = [];
    private readonly Dictionary<FunctionSymbol, LambdaCode> _lambdas = [];
    private readonly Dictionary<FunctionSymbol, Constant> _emptyStates = [];
    private readonly Dictionary<string, int> _namesUsed = [];

    public static HostMethod Widen => HostMethod.Of(typeof(IntMath), nameof(IntMath.FromInt64));

    public TypeLayout Layout => field ??= new(target => IsDebugged || program.FieldsPointedAt.Contains(target));

    public bool IsDebugged => context.IsDebugged;

    public DiagnosticBag Diagnostics => context.Diagnostics;

    public Dictionary<VariableSymbol, GlobalStorage> Globals { get; } = [];

    /// <summary>All the globals. The storage of one that only top-level code uses is a local of that code.</summary>
    public Dictionary<VariableSymbol, Home> GlobalHomes { get; } = [];

    public Function Lower()
    {
        context.Module.Widen = Widen;
        context.Module.CountOfItems = HostMethod.Of(typeof(Lists), nameof(Lists.Count));
        context.Module.Globals = GlobalHomes.Keys.Select(global =>
            new SourceVariable(global.Name, global.Definition, VariableRole.Global, global.Type, HomeOf(global, GlobalHomes[global])));
        List<Function> initializers = [];
        foreach (var file in program.Files)
        {
            if (file.Initializer is not BoundBlock { Statements: [] })
            {
                initializers.Add(LowerInitializer(file));
            }

            foreach (var function in file.Functions)
            {
                FunctionOf(function);
            }
        }

        return Add("start", default, IrType.Void, []).Define(builder =>
        {
            initializers.ForEach(initializer => builder.Call(initializer));
            if (program.Main is { } main)
            {
                var arguments = new MainArguments(new(this, builder));
                LargeArguments.Call(builder, FunctionOf(main), arguments.Read(main, context.Entry, program.Metadata));
            }
        });
    }

    /// <summary>The type of a variable's storage: a pointer to a cell if its address is taken.</summary>
    public IrType StorageType(VariableSymbol variable) => variable.IsAddressTaken ? IrType.Of(typeof(Pointer)) : Layout.Of(variable.Type);

    public Home HomeOf(VariableSymbol variable, Home storage) => variable.IsAddressTaken
        ? new Home.Behind(HostMethod.Of(typeof(Pointers), nameof(Pointers.Target), Layout.Of(variable.Type)), storage)
        : storage;

    public Function FunctionOf(FunctionSymbol symbol)
    {
        if (!_functions.TryGetValue(symbol, out var function))
        {
            function = _functions[symbol] = Declare(symbol, symbol.QualifiedName);
            if (symbol.CacheSize == 0)
            {
                DefineBody(function, symbol);
            }
            else
            {
                var body = DefineBody(Declare(symbol, symbol.QualifiedName + ".uncached"), symbol);
                function.Define(builder =>
                {
                    var arguments = LargeArguments.Receive(builder);
                    Value CallBody() => LargeArguments.Call(builder, body, arguments);
                    builder.Return(CachedCalls.Lower(new(builder, Layout), symbol.Type, symbol.CacheSize, arguments, CallBody));
                });
            }
        }

        return function;
    }

    /// <summary>A named function in the form of a function value's code, which takes a state first.</summary>
    public Function ThunkOf(FunctionSymbol symbol)
    {
        if (!_thunks.TryGetValue(symbol, out var thunk))
        {
            thunk = _thunks[symbol] = Add(
                symbol.QualifiedName + ".value", default, Layout.Of(symbol.Type.Result), ParametersOf(symbol, hasState: true));
            thunk.Define(builder => builder.Return(LargeArguments.Call(builder, FunctionOf(symbol), [.. thunk.Parameters.Skip(1)])));
        }

        return thunk;
    }

    public LambdaCode LambdaOf(FunctionSymbol symbol)
    {
        if (!_lambdas.TryGetValue(symbol, out var lambda))
        {
            var code = Declare(symbol, symbol.Name, hasState: true);
            var state = new ClassType(code.Name + ".state", IsDebugged ? IrType.Of(typeof(FunctionState)) : null);
            foreach (var capture in symbol.Captures)
            {
                state.AddField(capture.Copy.Name, StorageType(capture.Copy));
            }

            lambda = _lambdas[symbol] = new(code.Define(builder => new FunctionLowerer(this, builder).LowerBody(symbol, state)), state);
        }

        return lambda;
    }

    /// <summary>The state of a function value that captures nothing.</summary>
    public Constant EmptyStateOf(FunctionSymbol symbol) =>
        !IsDebugged ? Constant.Zero(IrType.Object)
        : _emptyStates.TryGetValue(symbol, out var known) ? known
        : _emptyStates[symbol] = Constant.Object(new FunctionState(symbol), IrType.Object);

    private Function DefineBody(Function function, FunctionSymbol symbol) =>
        function.Define(builder => new FunctionLowerer(this, builder).LowerBody(symbol));

    private Function Declare(FunctionSymbol symbol, string name, bool hasState = false) =>
        Add(name, symbol.Definition, Layout.Of(symbol.Type.Result), ParametersOf(symbol, hasState));

    private IEnumerable<(string, IrType)> ParametersOf(FunctionSymbol symbol, bool hasState)
    {
        var own = symbol.Parameters.Select(parameter => (parameter.Name, Type: Layout.Of(parameter.Type)));
        return hasState
            ? own.Prepend(("captured", IrType.Object))
            : own.Select(each => (each.Name, LargeArguments.ParameterType(each.Type)));
    }

    /// <summary>Lambdas, converts and the functions of different files can share a name, so later ones are numbered.</summary>
    private Function Add(string name, Span span, IrType result, IEnumerable<(string, IrType)> parameters)
    {
        int count = _namesUsed[name] = _namesUsed.GetValueOrDefault(name) + 1;
        return context.Module.AddFunction(count == 1 ? name : $"{name}.{count}", span, result, parameters);
    }

    /// <summary>Built at once, because that decides how the file's globals are kept, which every other function needs to know.</summary>
    private Function LowerInitializer(BoundFile file)
    {
        var initializer = Add("top.level", file.Initializer.Span.AtStart, IrType.Void, [])
            .Define(builder => new FunctionLowerer(this, builder) { IsTopLevel = true }.Lower(file.Initializer));
        _ = initializer.Body;
        return initializer;
    }
}
