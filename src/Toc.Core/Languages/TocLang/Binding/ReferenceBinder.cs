using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Turns the use of a symbol that has been found into a value.</summary>
internal sealed class ReferenceBinder(Binder binder, DeclarationBinder declarations) : BinderPart(binder)
{
    public BoundExpression Bind(Symbol symbol, Span span, TocScope scope)
    {
        Index.RecordReference(span, symbol);
        return symbol.Declaration is { IsReached: false } declaration && IsTooEarly(declaration, span, scope)
            ? Diagnostics.UsedBeforeDeclaration(span, symbol)
            : ValueOf(symbol, span);
    }

    public BoundExpression ValueOf(Symbol symbol, Span span)
    {
        if (!declarations.EnsureType(symbol, span))
        {
            return new BoundError(span);
        }

        return symbol switch
        {
            VariableSymbol variable => variable.Type == TocType.Error ? new BoundError(span) : new BoundVariable(span, variable),
            VarargsSymbol varargs => new BoundVarargs(span, varargs),
            _ => ValueOfConstant((ConstantSymbol)symbol, span),
        };
    }

    /// <summary>A function literal, a foreign function or a type as such can be used above its declaration.</summary>
    private static bool CanBeUsedEarly(ExpressionSyntax? initializer) => initializer switch
    {
        UnarySyntax { Operator: TokenKind.Ampersand } pointer => pointer.Operand is NameSyntax || CanBeUsedEarly(pointer.Operand),
        ParenthesizedSyntax parenthesized => CanBeUsedEarly(parenthesized.Inner),
        _ => initializer is FunctionSyntax or ForeignSyntax or TypeSyntax or ErrorSyntax,
    };

    private static bool IsTooEarly(Declaration declaration, Span use, TocScope scope)
    {
        var (syntax, home) = (declaration.Syntax, declaration.Scope);
        return home.Kind != ScopeKind.Struct
            && !(use.File == syntax.Span.File && use.Start >= syntax.Span.End)
            && !(syntax.IsConstant && CanBeUsedEarly(syntax.Value))
            && !(home.IsGlobal && scope.FunctionDepth > home.FunctionDepth);
    }

    private BoundExpression ValueOfConstant(ConstantSymbol symbol, Span span)
    {
        // Computing it out of turn would reorder what compile-time code prints and changes.
        if (symbol.Declaration is { IsReached: false, Scope.IsGlobal: true, Evaluation: Progress.NotStarted } declaration
            && symbol.Type is not FunctionType and { IsCompileOnly: false }
            && declarations.EnsureInitializer(declaration, span)
            && declaration.Initializer is not (BoundConstant or null))
        {
            return symbol.Type == TocType.Error ? new BoundError(span) : new BoundLaterConstant(span, symbol);
        }

        return declarations.EnsureValue(symbol, span) && symbol.Value is { } value
            ? new BoundConstant(span, symbol.Type, value)
            : new BoundError(span, symbol.Type);
    }
}
