using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Finds the type that an expression stands for.</summary>
internal sealed class TypeBinder(Binder binder, Conversions conversions) : BinderPart(binder)
{
    private static readonly Dictionary<string, TocType> Spellings = new()
    {
        ["char"] = TocType.Char,
        ["signed_char"] = TocType.I8,
        ["unsigned_char"] = TocType.U8,
        ["short"] = TocType.I16,
        ["unsigned_short"] = TocType.U16,
        ["int"] = TocType.I32,
        ["unsigned"] = TocType.U32,
        ["long"] = TocType.Int,
        ["long_long"] = TocType.Int,
        ["unsigned_long"] = TocType.U64,
        ["unsigned_long_long"] = TocType.U64,
        ["size_t"] = TocType.U64,
        ["float"] = TocType.F32,
        ["double"] = TocType.F64,
        [CTypeSyntax.Pointer] = TocType.VoidPointer,
    };

    public TocType Bind(ExpressionSyntax syntax, TocScope scope, TypeUse use = TypeUse.Value) =>
        conversions.ToType(Binder.Bind(syntax, scope), use);

    public TocType Construct(TypeSyntax syntax, TocScope scope) => syntax switch
    {
        BuiltinTypeSyntax builtin => TocType.Named(builtin.Name),
        SliceTypeSyntax slice => new SliceType(Bind(slice.Element, scope)),
        ArrayTypeSyntax array => ConstructArray(array, scope),
        FunctionTypeSyntax function =>
            new FunctionType([.. function.Parameters.Select(part => Bind(part, scope))], BindResult(function.Result, scope)),
        _ => BindSpelling((CTypeSyntax)syntax),
    };

    public TocType BindResult(ExpressionSyntax? syntax, TocScope scope)
    {
        var type = syntax is null ? TocType.Void : Bind(syntax, scope, TypeUse.Result);
        return type.Values.Contains(TocType.Namespace) ? Diagnostics.NamespaceResult(syntax!.Span).Type : type;
    }

    public BoundExpression BindTypeof(UnarySyntax syntax, TocScope scope)
    {
        // The operand never runs, so it has no frame, and may mention any variable.
        var operand = Binder.Bind(syntax.Operand, new(scope, ScopeKind.Block) { Frame = null });
        return operand.Type is TupleType || operand.Type == TocType.Varargs || operand.Type == TocType.Template
            ? Diagnostics.HasNoType(operand)
            : BoundConstant.Of(syntax.Span, operand.Type.Settled);
    }

    public BoundExpression BindMeasure(UnarySyntax syntax, TocScope scope)
    {
        var operand = Binder.Bind(syntax.Operand, scope);
        if (!Conversions.CanDenoteType(operand) && !operand.Type.HasError)
        {
            return Diagnostics.MeasureOfValue(operand, syntax.Operator);
        }

        var type = conversions.ToType(operand, TypeUse.Target);
        if (type.IsCompileOnly)
        {
            return Diagnostics.HasNoSize(operand.Span, type);
        }

        if (type.HasError || !Binder.EnsureLayout(type, syntax.Span))
        {
            return new BoundError(syntax.Span, TocType.Int);
        }

        return type.Size >= TocType.LargestSize
            ? Diagnostics.TooLarge(syntax.Span, type)
            : BoundConstant.Of(syntax.Span, syntax.Operator == TokenKind.Sizeof ? type.Size : type.Alignment);
    }

    private TocType ConstructArray(ArrayTypeSyntax syntax, TocScope scope)
    {
        long? length = conversions.ToConstantInteger(Binder.Bind(syntax.Length, scope), "this array's length");
        var element = Bind(syntax.Element, scope);
        return length switch
        {
            null => TocType.Error,
            < 0 => Diagnostics.NegativeLength(syntax.Length.Span, length.Value).Type,
            _ => new ArrayType(element, length.Value),
        };
    }

    private TocType BindSpelling(CTypeSyntax syntax) =>
        Spellings.GetValueOrDefault(syntax.Spelling) ?? Diagnostics.UnknownCType(syntax.Span, syntax.Spelling, Spellings.Keys).Type;
}
