using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Library;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Binds <c>#foreign</c> declarations and the <c>#C</c> spellings of types.</summary>
internal sealed class ForeignBinder(Binder binder) : BinderPart(binder)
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

    /// <summary>Null for a type that C cannot be given.</summary>
    public static ForeignClass? ClassOf(TocType type) => type switch
    {
        PointerType or FunctionType => ForeignClass.Pointer,
        { IsFloat: true } => ForeignClass.Float,
        { IsArithmetic: true } => ForeignClass.Integer,
        _ => null,
    };

    public TocType Bind(CTypeSyntax syntax) =>
        Spellings.GetValueOrDefault(syntax.Spelling) ?? Diagnostics.UnknownCType(syntax.Span, syntax.Spelling, Spellings.Keys).Type;

    public BoundExpression Bind(ForeignSyntax syntax, TocScope scope, NameSyntax? declared)
    {
        string? name = Binder.Constants.Text(Binder.Expressions.Bind(syntax.Name, scope), "the name of this C function");
        if (syntax.Library is not null)
        {
            Binder.Constants.Text(Binder.Expressions.Bind(syntax.Library, scope), "the name of this library");
        }

        var written = syntax.Type.Parameters;
        bool isVariadic = written is [.., CTypeSyntax { Spelling: CTypeSyntax.Varargs }];
        FunctionType type = new(
            [.. written.SkipLast(isVariadic ? 1 : 0).Select(parameter => Binder.Types.Bind(parameter, scope))],
            Binder.Types.BindResult(syntax.Type.Result, scope),
            isVariadic);
        if (name is not null && !type.HasError)
        {
            var function = ForeignFunctions.Find(name, !syntax.Span.IsInUserCode);
            if (function is not null && Fits(function, type))
            {
                return new BoundConstant(
                    syntax.Span,
                    type,
                    new ForeignValue(function, declared?.Text ?? name, declared?.Span ?? syntax.Span, type)
                    {
                        Documentation = declared?.Documentation,
                    });
            }

            _ = function is null
                ? Diagnostics.UnknownForeignFunction(syntax.Name.Span, name, ForeignFunctions.Names)
                : Diagnostics.WrongForeignShape(syntax.Type.Span, function.Prototype);
        }

        return new BoundError(syntax.Span, type);
    }

    /// <summary>An argument for <c>#C ..</c>. C takes every float there as a double, so that is what a literal meets.</summary>
    public BoundExpression ToVararg(BoundExpression value) => value.Type switch
    {
        { HasError: true } => value,
        { IsFloat: true } => Conversions.Change(value, TocType.F64),
        PointerType or { IsArithmetic: true } => Conversions.Settle(value),
        _ => Diagnostics.BadCVararg(value),
    };

    private static bool Fits(ForeignFunction function, FunctionType type)
    {
        List<ForeignClass> classes = [.. type.Parameters.Select(ClassOf).OfType<ForeignClass>()];
        var result = ClassOf(type.Result);
        return classes.Count == type.Parameters.Count
            && (result is not null || type.Result == TocType.Void)
            && function.Accepts(classes, type.IsVariadic, result);
    }
}
