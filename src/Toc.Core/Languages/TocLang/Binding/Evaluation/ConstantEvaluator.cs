using Toc.Core.Emit;
using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Model;

namespace Toc.Core.Languages.TocLang.Binding.Evaluation;

/// <summary>Computes what must be known while compiling. What is not plain from the tree is lowered and run by the engine.</summary>
internal sealed class ConstantEvaluator(Binder binder, Dependencies dependencies, ICompileTimeLowerer lowerer, Evaluator evaluator)
    : BinderPart(binder)
{
    /// <summary>A constant is held in the compiler's own memory, and again in the program's.</summary>
    public const long LargestConstant = 128 << 20;

    /// <summary>Gives a constant, a tuple of constants, or an error that has been reported.</summary>
    /// <param name="subject">What the expression is, for messages.</param>
    public BoundExpression Evaluate(BoundExpression expression, string subject)
    {
        var result = expression is BoundError ? expression : Shortcut(expression) ?? Compute(expression, subject);
        var values = result is BoundTuple tuple ? tuple.Members : [result];
        if (values.Any(value => value is BoundConstant { Type: PointerType, Number.IsZero: false }))
        {
            Diagnostics.PointerInConstant(expression.Span, subject);
            return new BoundError(expression.Span, expression.Type);
        }

        return result;
    }

    /// <summary>The value of a constant that has no initialiser.</summary>
    public ConstantValue? Zero(TocType type, Span span)
    {
        if (type.HasError || !Binder.EnsureLayout(type, span))
        {
            return null;
        }

        if (type.IsCompileOnly && type is not SliceType)
        {
            Diagnostics.NeedsValue(span, type);
            return null;
        }

        return FitsInCompiler(type, span) ? ConstantValue.Zero(type) : null;
    }

    /// <summary>Runs a statement, and says whether all went well.</summary>
    public bool Run(BoundBlock statement) =>
        dependencies.Prepare(statement)
        && evaluator.Evaluate(lowerer.LowerStatement(statement), "this statement", statement.Span) is not null;

    private bool FitsInCompiler(TocType type, Span span)
    {
        if (type.Size > LargestConstant)
        {
            Diagnostics.TooLarge(span, type);
        }

        return type.Size <= LargestConstant;
    }

    private BoundExpression? Shortcut(BoundExpression expression) => expression switch
    {
        BoundConstant => expression,
        BoundIsCompiling => BoundConstant.Of(expression.Span, true),
        BoundLaterConstant { Symbol: var symbol } => Binder.EnsureValue(symbol, expression.Span) && symbol.Value is { } value
            ? new BoundConstant(expression.Span, symbol.Type, value)
            : new BoundError(expression.Span, symbol.Type),
        BoundTuple tuple when tuple.Members.All(member => member is BoundConstant) => tuple,
        BoundSlice slice => SliceOfConstant(slice),
        BoundCall { Function: SourceFunction function, Arguments: [] }
            when !evaluator.CountsSteps
                && Binder.EnsureBody(function) is { Statements: [BoundReturn { Value: BoundConstant constant }] } =>
            constant with { Span = expression.Span },
        _ => null,
    };

    private static BoundConstant? SliceOfConstant(BoundSlice slice)
    {
        var (elements, length) = MemberBinder.ConstantElements(slice.Target);
        long? from = slice.From is null ? 0 : (slice.From as BoundConstant)?.Number?.Bits;
        long? to = slice.To is null ? length : (slice.To as BoundConstant)?.Number?.Bits;
        if (elements is null || from is not ({ } start and >= 0) || to is not { } end || start > end || end > length)
        {
            return null;
        }

        long size = ((SliceType)slice.Type).Element.Size;
        return new(slice.Span, slice.Type, new SliceValue(elements.Part(start * size, (end - start) * size), end - start));
    }

    private BoundExpression Compute(BoundExpression expression, string subject)
    {
        var (span, type) = (expression.Span, expression.Type);
        if (type == TocType.Void || type == TocType.Varargs)
        {
            return Diagnostics.NotAValue(expression);
        }

        if (expression.Descendants().OfType<BoundVariable>().FirstOrDefault(use => !use.Variable.IsGlobal) is { } variable)
        {
            Diagnostics.NotConstant(variable, subject);
        }
        else if (!type.HasError && dependencies.Prepare(expression)
            && type.Values.All(value => FitsInCompiler(value, span))
            && evaluator.Evaluate(lowerer.LowerInitializer(expression), subject, span) is { } result
            && Read(result, expression, subject) is { } values)
        {
            List<BoundExpression> constants = [.. values.Zip(type.Values, (value, member) => new BoundConstant(span, member, value))];
            return type is TupleType ? new BoundTuple(span, constants) : constants[0];
        }

        return new BoundError(span, type);
    }

    private List<ConstantValue>? Read(long result, BoundExpression expression, string subject)
    {
        if (expression.Type.IsArithmetic)
        {
            var type = expression.Type.Ir;
            return [new NumberValue(ConstantFolding.Convert(ConstantFolding.FromBits(type.IsFloat ? IrType.F64 : type, result), type))];
        }

        return new ConstantReader(Binder, evaluator.Memory, lowerer, expression.Span, subject).ReadValues(result, expression.Type);
    }
}
