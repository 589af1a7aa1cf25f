using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding;
using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Evaluation;
using Toc.Core.Languages.TocLang.Binding.Model;

namespace Toc.Core.Languages.TocLang.Lowering;

/// <summary>
/// Turns bound code into the IR, one function at a time and only when the engine asks. Compile time and run time share
/// its handles and static data. All that it is given, and all that this reaches, must be bound and free of errors.
/// While compiling it assumes nothing of the rest of the program, and for the run it lowers every function afresh.
/// </summary>
internal sealed class Lowerer : ICompileTimeLowerer
{
    private const string CompileTimeName = "(compile time)";

    private readonly IrModule _module;
    private readonly Dictionary<FunctionValue, Function> _functions = [];

    public Lowerer(IrModule module, DiagnosticBag diagnostics)
    {
        (_module, Diagnostics) = (module, diagnostics);
        Constants = new(this, module);
        module.Globals = Describe(Constants.StoredGlobals);
    }

    public DiagnosticBag Diagnostics { get; }

    public bool IsDebugged { get; init; }

    public CallingConvention Convention { get; } = new();

    public ConstantLowerer Constants { get; }

    /// <summary>
    /// An unsigned bounds check would miss a negative <c>len</c>. Only the whole program can show that nothing sets one.
    /// </summary>
    public bool LengthsCanBeNegative { get; private set; } = true;

    public FunctionValue? FunctionWithHandle(long handle) => Constants.FunctionWithHandle(handle);

    public ConstantValue? CompileOnlyValue(long handle, TocType type) => Constants.CompileOnlyValue(handle, type);

    public Function FunctionOf(FunctionValue value)
    {
        if (!_functions.TryGetValue(value, out var function))
        {
            var names = (value as SourceFunction)?.Parameters.Select(parameter => parameter.Name)
                ?? value.Type.Parameters.Select((_, index) => $"argument{index + 1}");
            var signature = Convention.SignatureOf(value.Type);
            var results = CallingConvention.ResultAddresses(value.Type.Result).Select(_ => "result");
            var span = value is SourceFunction ? value.Span : default;
            function = _module.AddFunction(value.Name, span, signature.Result, results.Concat(names).Zip(signature.Parameters));
            _functions[value] = function;
            function.Define(builder => Build(value, builder));
        }

        return function;
    }

    public Function LowerInitializer(BoundExpression expression) =>
        new Function(CompileTimeName, expression.Span, IrType.I64, []).Define(builder => builder.Return(Compute(expression, builder)));

    public Function LowerStatement(BoundBlock statement) => Running(statement, new(CompileTimeName, statement.Span, IrType.Void, []));

    /// <summary>Gives the entry point, once binding has finished.</summary>
    public Function LowerProgram(BoundProgram program)
    {
        var (functions, globals, initializations, callOfMain) = program;
        _module.Globals = Describe(globals);
        var code = functions.Select(function => function.Body!).Concat(initializations);
        LengthsCanBeNegative = code.SelectMany(body => body.Descendants()).Any(MaySetLength);
        foreach (var value in _functions.Keys.Union(functions).ToList())
        {
            FunctionOf(value).Define(builder => Build(value, builder));
        }

        List<Function> steps = [.. initializations.Select(init => Running(init, _module.AddFunction("#init", init.Span, IrType.Void)))];
        return _module.AddFunction("(start)", default(Span), IrType.Void).Define(builder =>
        {
            steps.ForEach(step => builder.Call(step));
            if (callOfMain is not null)
            {
                new ExpressionLowerer(this, builder).LowerAll(callOfMain);
            }
        });
    }

    private static bool MaySetLength(BoundNode node) => node is BoundAddressOf { Place: BoundSliceField { IsLength: true } }
        || (node is BoundAssignment assignment && assignment.Places.Any(place => place is BoundSliceField { IsLength: true }));

    private IEnumerable<SourceVariable> Describe(IEnumerable<VariableSymbol> globals) => globals
        .Where(global => !global.IsBuiltIn)
        .Select(global => new SourceVariable(global.Name, global.Span, VariableRole.Global, global.Type, HomeOf(global)));

    /// <summary>Giving storage to a global that no code uses would change the run that is being looked at.</summary>
    private Home HomeOf(VariableSymbol global) => IsDebugged && !Constants.IsStored(global)
        ? new Home.Fixed(Constant.Object(global, IrType.Object))
        : new Home.AtAddress(Constants.AddressOf(global));

    private Function Running(BoundBlock statement, Function function) =>
        function.Define(builder => new StatementLowerer(this, builder).Lower(statement));

    private void Build(FunctionValue function, IrBuilder builder)
    {
        if (function is SourceFunction { IsRunnable: false } unprepared)
        {
            // Only compile-time code that forges a function value out of bytes gets here.
            Diagnostics.RunsUnfinishedFunction(unprepared.Span, unprepared);
            throw new CompilationStoppedException(Status.CompileError);
        }

        if (function is SourceFunction source)
        {
            new StatementLowerer(this, builder).LowerBody(source);
        }
        else
        {
            var arguments = function.Type.Parameters.Zip(builder.Function.Parameters, (type, value) => new PassedValue(type, value));
            builder.Return(new ExpressionLowerer(this, builder).Calls.CallForeign((ForeignValue)function, arguments));
        }
    }

    private Value Compute(BoundExpression expression, IrBuilder builder)
    {
        ExpressionLowerer expressions = new(this, builder);
        expressions.Flow.Statement(expression.Span);
        var type = expression.Type;
        if (type.IsArithmetic)
        {
            var number = expressions.Lower(expression);
            return type.IsFloat
                ? builder.Reinterpret(builder.Convert(number, IrType.F64), IrType.I64)
                : builder.Convert(number, IrType.I64);
        }

        var offsets = ConstantReader.ResultOffsets(type);
        var address = builder.AddressOf(new("result", offsets[^1], sizeof(long)));
        expressions.Initialize([.. type.Values.Zip(offsets, (member, offset) => Place.At(member, address, offset))], expression);
        return address;
    }
}
