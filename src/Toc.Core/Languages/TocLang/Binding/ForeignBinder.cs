using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Library;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Binds <c>#foreign</c> declarations.</summary>
internal sealed class ForeignBinder(Binder binder, TypeBinder types, Conversions conversions) : BinderPart(binder)
{
    /// <summary>Null for a type that C cannot be given.</summary>
    public static ForeignClass? ClassOf(TocType type) => type switch
    {
        PointerType or FunctionType => ForeignClass.Pointer,
        { IsFloat: true } => ForeignClass.Float,
        { IsArithmetic: true } => ForeignClass.Integer,
        _ => null,
    };

    public BoundExpression Bind(ForeignSyntax syntax, TocScope scope, NameSyntax? declared)
    {
        string? name = conversions.ToConstantText(Binder.Bind(syntax.Name, scope), "the name of this C function");
        if (syntax.Library is not null)
        {
            conversions.ToConstantText(Binder.Bind(syntax.Library, scope), "the name of this library");
        }

        var written = syntax.Type.Parameters;
        bool isVariadic = written is [.., CTypeSyntax { Spelling: CTypeSyntax.Varargs }];
        FunctionType type = new(
            [.. written.SkipLast(isVariadic ? 1 : 0).Select(parameter => types.Bind(parameter, scope))],
            types.BindResult(syntax.Type.Result, scope),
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

    private static bool Fits(ForeignFunction function, FunctionType type)
    {
        List<ForeignClass> classes = [.. type.Parameters.Select(ClassOf).OfType<ForeignClass>()];
        var result = ClassOf(type.Result);
        return classes.Count == type.Parameters.Count
            && (result is not null || type.Result == TocType.Void)
            && function.Accepts(classes, type.IsVariadic, result);
    }
}
