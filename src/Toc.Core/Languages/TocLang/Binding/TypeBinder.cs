using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Where a type stands, which decides whether it may be <c>void</c>, a tuple or a bare template.</summary>
internal enum TypeUse
{
    /// <summary>The type of one value.</summary>
    Value,

    /// <summary>Behind a pointer, or measured: <c>void</c> too.</summary>
    Target,

    /// <summary>Of a declaration: a tuple too.</summary>
    Declaration,

    /// <summary>Of a function's result: <c>void</c> or a tuple too.</summary>
    Result,

    /// <summary>As a value in its own right.</summary>
    Any,
}

/// <summary>Finds the type that an expression stands for.</summary>
internal sealed class TypeBinder(Binder binder) : BinderPart(binder)
{
    public static bool CanDenoteType(BoundExpression expression) =>
        expression.Type == TocType.Type || (expression.Type is TupleType tuple && tuple.Members.All(member => member == TocType.Type));

    public TocType Bind(ExpressionSyntax syntax, TocScope scope, TypeUse use = TypeUse.Value) =>
        Denoted(Binder.Expressions.Bind(syntax, scope), use);

    public TocType Denoted(BoundExpression expression, TypeUse use = TypeUse.Any)
    {
        if (!CanDenoteType(expression))
        {
            return expression.Type.HasError ? TocType.Error : Diagnostics.NotAType(expression).Type;
        }

        var type = Binder.Constants.Evaluate(expression, "this type") switch
        {
            BoundConstant { Value: TypeValue value } => value.Type,
            BoundTuple tuple => new TupleType([.. tuple.Members.SelectMany(member => Denoted(member, TypeUse.Declaration).Values)]),
            _ => TocType.Error,
        };
        bool fits = use == TypeUse.Any || type switch
        {
            StructTemplateType => false,
            TupleType => use is TypeUse.Declaration or TypeUse.Result,
            _ => type != TocType.Void || use is TypeUse.Target or TypeUse.Result,
        };
        return fits ? type : Diagnostics.MisplacedType(expression.Span, type).Type;
    }

    public TocType Construct(TypeSyntax syntax, TocScope scope) => syntax switch
    {
        BuiltinTypeSyntax builtin => TocType.Named(builtin.Name),
        SliceTypeSyntax slice => new SliceType(Bind(slice.Element, scope)),
        ArrayTypeSyntax array => ConstructArray(array, scope),
        FunctionTypeSyntax function =>
            new FunctionType([.. function.Parameters.Select(part => Bind(part, scope))], BindResult(function.Result, scope)),
        _ => Binder.Foreign.Bind((CTypeSyntax)syntax),
    };

    public TocType BindResult(ExpressionSyntax? syntax, TocScope scope)
    {
        var type = syntax is null ? TocType.Void : Bind(syntax, scope, TypeUse.Result);
        return type.Values.Contains(TocType.Namespace) ? Diagnostics.NamespaceResult(syntax!.Span).Type : type;
    }

    public BoundExpression BindTypeof(UnarySyntax syntax, TocScope scope)
    {
        // The operand never runs, so it has no frame, and may mention any variable.
        var operand = Binder.Expressions.Bind(syntax.Operand, new(scope, ScopeKind.Block) { Frame = null });
        return operand.Type is TupleType || operand.Type == TocType.Varargs || operand.Type == TocType.Template
            ? Diagnostics.HasNoType(operand)
            : BoundConstant.Of(syntax.Span, operand.Type.Settled);
    }

    public BoundExpression BindMeasure(UnarySyntax syntax, TocScope scope)
    {
        var operand = Binder.Expressions.Bind(syntax.Operand, scope);
        if (!CanDenoteType(operand) && !operand.Type.HasError)
        {
            return Diagnostics.MeasureOfValue(operand, syntax.Operator);
        }

        var type = Denoted(operand, TypeUse.Target);
        if (type.IsCompileOnly)
        {
            return Diagnostics.HasNoSize(operand.Span, type);
        }

        if (type.HasError || !Binder.Structs.EnsureLayout(type, syntax.Span))
        {
            return new BoundError(syntax.Span, TocType.Int);
        }

        return type.Size >= TocType.LargestSize
            ? Diagnostics.TooLarge(syntax.Span, type)
            : BoundConstant.Of(syntax.Span, syntax.Operator == TokenKind.Sizeof ? type.Size : type.Alignment);
    }

    private TocType ConstructArray(ArrayTypeSyntax syntax, TocScope scope)
    {
        long? length = Binder.Constants.Integer(Binder.Expressions.Bind(syntax.Length, scope), "this array's length");
        var element = Bind(syntax.Element, scope);
        return length switch
        {
            null => TocType.Error,
            < 0 => Diagnostics.NegativeLength(syntax.Length.Span, length.Value).Type,
            _ => new ArrayType(element, length.Value),
        };
    }
}
