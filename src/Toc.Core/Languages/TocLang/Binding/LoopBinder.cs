using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Evaluation;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Binds <c>while</c> and every kind of <c>for</c>, unrolling those that are decided while compiling.</summary>
internal sealed class LoopBinder(
    Binder binder, DeclarationBinder declarations, TypeBinder types, Conversions conversions, ConstantEvaluator constants)
    : BinderPart(binder)
{
    public BoundStatement Bind(WhileSyntax syntax, TocScope scope)
    {
        var condition = conversions.ToTruth(Binder.Bind(syntax.Condition, scope));
        return new BoundWhile(syntax.Span, condition, BindBody(syntax.Body, NewScope(scope, syntax.Body)));
    }

    public BoundStatement Bind(ForSyntax syntax, TocScope scope)
    {
        var header = syntax.Header;
        var annotation = BindAnnotation(header, scope);
        if (header.Value is RangeSyntax rangeSyntax)
        {
            var range = BindRange(rangeSyntax, annotation, scope);
            return header.IsConstant ? Unroll(syntax, range, scope) : BindLoop(syntax, range.From.Type, range, scope);
        }

        var source = header.Value is null ? new BoundError(header.Span) : Binder.Bind(header.Value, scope);
        if (header.IsConstant && !source.Type.HasError)
        {
            source = Diagnostics.BadStaticLoop(header.Span, "goes over a range");
        }

        if (source is BoundVarargs varargs)
        {
            return Unroll(syntax, varargs, annotation, scope);
        }

        var type = MemberBinder.Followed(source.Type) switch
        {
            SequenceType sequence => source.Type is PointerType ? new PointerType(sequence.Element) : sequence.Element,
            _ => source.Type.HasError ? TocType.Error : Diagnostics.CannotLoopOver(source).Type,
        };
        if (annotation is { HasError: false } && !type.HasError && !Conversions.IsImplicit(type, annotation))
        {
            Diagnostics.LoopVariableMismatch(header.Type!.Span, type, annotation);
        }

        return BindLoop(syntax, annotation ?? type, source, scope);
    }

    /// <summary>The type that the header gives the first name, if any.</summary>
    private TocType? BindAnnotation(DeclarationSyntax header, TocScope scope)
    {
        if (header.Names.Count > 2)
        {
            Diagnostics.TooManyLoopNames(header.Names[2].Span);
        }

        if (header.Type is null)
        {
            return null;
        }

        var type = types.Bind(header.Type, scope, header.Names.Count == 1 ? TypeUse.Value : TypeUse.Declaration);
        if (header.Names.Count == 1 || type.HasError)
        {
            return type;
        }

        return type is TupleType { Members: [var value, var counter] } && counter == TocType.Int
            ? value
            : Diagnostics.LoopAnnotationNeedsTuple(header.Type.Span).Type;
    }

    private BoundRange BindRange(RangeSyntax syntax, TocType? annotation, TocScope scope)
    {
        var from = Binder.Bind(syntax.From, scope);
        var step = syntax.Step is null
            ? BoundConstant.Of(syntax.Span, TocType.FlexibleInteger, Constant.I64(1))
            : constants.Evaluate(Binder.Bind(syntax.Step, scope), "the loop's step");
        var to = syntax.To is null ? null : Binder.Bind(syntax.To, scope);

        BoundExpression[] parts = to is null ? [from, step] : [from, step, to];
        var decisive = Array.Find(parts, part => !part.Type.IsFlexible) ?? Array.Find(parts, part => part.Type.IsFloat) ?? from;
        var type = annotation ?? decisive.Type.Settled;
        if (!type.IsNumber && !type.HasError)
        {
            type = Diagnostics.RangeNeedsNumbers(annotation is null ? decisive.Span : syntax.Span, type).Type;
        }

        var converted = Array.ConvertAll(parts, part => conversions.Convert(part, type));
        return new(syntax.Span, converted[0], converted[1], converted.ElementAtOrDefault(2))
        {
            IncludesFrom = syntax.IncludesFrom,
            IncludesTo = syntax.IncludesTo,
            CountsDown = step is BoundConstant { Number: { } by } && (by.Type.IsFloat ? by.AsDouble < 0 : by.Type.IsSigned && by.Bits < 0),
        };
    }

    private BoundFor BindLoop(ForSyntax syntax, TocType type, BoundNode source, TocScope outer)
    {
        var scope = NewScope(outer, syntax.Body);
        var variable = DeclareVariable(syntax.Header, 0, type, scope);
        var counter = syntax.Header.Names.Count > 1 ? DeclareVariable(syntax.Header, 1, TocType.Int, scope) : null;
        if (syntax.Header.Type is null)
        {
            declarations.RecordTypeHint(variable);
        }

        return new(syntax.Span, variable, counter, source, BindBody(syntax.Body, scope));
    }

    private VariableSymbol DeclareVariable(DeclarationSyntax header, int position, TocType type, TocScope scope)
    {
        var name = header.Names[position];
        VariableSymbol variable = new(name, scope.Frame) { Type = declarations.RequireRunTimeType(type, name) };
        declarations.Declare(variable, scope);
        if (position == 0)
        {
            declarations.Open(header, variable, scope);
        }

        return variable;
    }

    private BoundBlock BindBody(BlockSyntax syntax, TocScope scope)
    {
        var frame = scope.Frame!;
        bool wasInLoop = frame.IsInLoop;
        frame.IsInLoop = true;
        var body = BindBlock(syntax, scope, out _);
        frame.IsInLoop = wasInLoop;
        return body;
    }

    private BoundStatement Unroll(ForSyntax syntax, BoundRange range, TocScope scope)
    {
        string? broken = syntax.Header.Names.Count > 1 ? "has only one name"
            : range.From.Type != TocType.Int && !range.From.Type.HasError ? "counts in int"
            : range is { To: null } or { Step: BoundConstant { Number.IsZero: true } } ? "needs a range that ends"
            : null;
        if (broken is not null)
        {
            return new BoundExpressionStatement(Diagnostics.BadStaticLoop(syntax.Header.Span, broken));
        }

        if (conversions.ToConstantInteger(range.From, "the start of this range") is not { } from
            || conversions.ToConstantInteger(range.To!, "the end of this range") is not { } to
            || range.Step is not BoundConstant { Number.Bits: var step })
        {
            return new BoundExpressionStatement(new BoundError(syntax.Span));
        }

        List<BoundStatement> copies = [];
        int errors = Diagnostics.ErrorCount;
        for (var value = (Int128)from + (range.IncludesFrom ? 0 : step);
            (value == to ? range.IncludesTo : value < to != range.CountsDown) && Diagnostics.ErrorCount == errors;
            value += step)
        {
            var copy = NewCopy(syntax, scope, copies.Count);
            DeclareConstant(syntax.Header, BoundConstant.Of(syntax.Span, (long)value), copy);
            copies.Add(BindBlock(syntax.Body, copy, out _));
        }

        return new BoundBlock(syntax.Span, copies);
    }

    private BoundBlock Unroll(ForSyntax syntax, BoundVarargs varargs, TocType? annotation, TocScope scope)
    {
        var header = syntax.Header;
        List<BoundStatement> copies = [];
        foreach (var argument in varargs.Elements)
        {
            var copy = NewCopy(syntax, scope, copies.Count);
            var value = annotation is null ? argument : conversions.Convert(argument, annotation);
            List<BoundStatement> statements = [];
            if (value is BoundConstant { Type.IsCompileOnly: true } constant)
            {
                DeclareConstant(header, constant, copy);
            }
            else
            {
                statements.Add(new BoundDeclaration(header.Span, [DeclareVariable(header, 0, value.Type, copy)], value));
            }

            if (header.Names.Count > 1)
            {
                var counter = DeclareVariable(header, 1, TocType.Int, copy);
                statements.Add(new BoundDeclaration(header.Span, [counter], BoundConstant.Of(header.Span, copies.Count)));
            }

            Binder.BindAll(syntax.Body.Statements, copy, statements);
            copies.Add(new BoundBlock(syntax.Span, statements));
        }

        return new(syntax.Span, copies);
    }

    private void DeclareConstant(DeclarationSyntax header, BoundConstant constant, TocScope scope)
    {
        ConstantSymbol symbol = new(header.Names[0]) { Type = constant.Type, Value = constant.Value };
        declarations.Open(header, declarations.Declare(symbol, scope), scope);
    }

    private TocScope NewCopy(ForSyntax syntax, TocScope outer, int number)
    {
        Binder.Deadline.Check(syntax.Header.Span, outer.Frame!.Name);
        return number == 0 ? NewScope(outer, syntax.Body) : new(outer, ScopeKind.Block);
    }
}
