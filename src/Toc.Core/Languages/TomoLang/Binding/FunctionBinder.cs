using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>
/// Binds code that has a frame of its own (functions, lambdas, <c>defer</c> and defaults), and <c>return</c>.
/// </summary>
internal sealed class FunctionBinder(Binder binder) : BinderPart(binder)
{
    public void BindBody(FunctionSyntax syntax, FunctionSymbol function)
    {
        var type = function.Type;
        Binder.Record(syntax, type);
        var frame =
            new Frame(syntax.Name is null ? FrameKind.Convert : FrameKind.Function) { Result = type.Result, Signature = syntax.Signature };
        (function.Parameters, function.Body) = BindInFrame(frame, type.Parameters, syntax.Body, Use.Statement);
        if (type.Result != Types.Void && function.Body.Type == Types.Void && !type.Result.IsError && !File.HasSyntaxErrorIn(syntax.Span))
        {
            Diagnostics.MissingReturn(function.Definition, type.Result, syntax.Body.Statements.LastOrDefault());
        }
    }

    public BoundExpression BindLambda(LambdaSyntax syntax, TomoType? hint)
    {
        var parameters = Binder.TypeNames.BindParameters(syntax.Signature, areFields: false);
        var declared = Binder.TypeNames.BindResult(syntax.Signature);
        var frame = new Frame(FrameKind.Lambda, Frame) { Result = declared };
        var resultHint = declared ?? (hint?.WithoutOptional as FunctionType)?.Result;
        var (variables, body) = BindInFrame(frame, parameters, syntax.Body, declared == Types.Void ? Use.Statement : Use.Value(resultHint));
        var header = syntax.Span.AtStart.To(syntax.Signature.Span);
        var result = declared ?? InferResult(frame, body, resultHint);
        BoundExpression converted = body;
        if (body.Type != Types.Void && result != Types.Void)
        {
            converted = Converter.Convert(body, result, Strength.Strong);
        }
        else if (result != Types.Void && !result.IsError && !File.HasSyntaxErrorIn(syntax.Span))
        {
            Diagnostics.MissingReturn(header, result, syntax.Body.Statements.LastOrDefault());
        }

        if (declared is null)
        {
            frame.Returns.ForEach(exit => ConvertReturn(exit, result, Strength.Strong));
            File.ForbidStackPointer(header, result, "be returned");
        }

        foreach (var capture in frame.Captures)
        {
            File.ForbidStackPointer(capture.Value.Span, capture.Copy.Type, "be captured by a lambda");
        }

        return new BoundLambda(syntax.Span, new("lambda", header, new(new FunctionType(parameters, result)))
        {
            Parameters = variables,
            Captures = frame.Captures,
            Body = converted,
        });
    }

    public BoundExpression BindReturn(ReturnSyntax syntax)
    {
        var exit = new BoundReturn(syntax.Span) { Value = syntax.Value is null ? null : Binder.Bind(syntax.Value, Frame.Result) };
        if (Frame.Kind is FrameKind.TopLevel or FrameKind.Defer or FrameKind.Default)
        {
            return Diagnostics.ReturnOutsideFunction(syntax.Span, Frame.Kind);
        }

        if (Frame.Result is { } result)
        {
            ConvertReturn(exit, result, Frame.Kind == FrameKind.Convert ? Strength.Exact : Strength.Strong);
        }
        else
        {
            Frame.Returns.Add(exit);
        }

        return exit;
    }

    public BoundExpression BindDefer(DeferSyntax syntax)
    {
        var frame = new Frame(FrameKind.Defer, Frame);
        var body = Binder.Nested(frame).BindBlock(syntax.Body, Use.Statement);
        return new BoundDefer(syntax.Span, frame.Captures, body);
    }

    /// <param name="type">Null if the default decides the type.</param>
    /// <param name="seesLocals">A table's default is in the scope where it is written; a parameter's is in the file's.</param>
    public DefaultValue BindDefault(ExpressionSyntax syntax, TomoType? type, bool seesLocals)
    {
        seesLocals &= Binder.Scope != File.Names;
        var binder = new Binder(
            File, new(FrameKind.Default, seesLocals ? Frame : null), seesLocals ? Binder.Scope : File.Names, Binder.Namespace);
        if (type is null || seesLocals)
        {
            var bound = Bind();
            return new(syntax.Span, bound.Type.Result, new(bound)) { Locals = bound.Captures };
        }

        // With its type written it can wait, and so may mention the very struct or function that it belongs to.
        var function = new Deferred<FunctionSymbol>(
            Bind, () => throw new InvalidOperationException("Binding never asks for a default's code."));
        File.Postpone(() => _ = function.Value);
        return new(syntax.Span, type, function);

        FunctionSymbol Bind()
        {
            var value = type is null ? binder.BindValue(syntax) : binder.BindAs(syntax, type, Strength.Strong);
            var captures = binder.Frame.Captures;
            var signature = new FunctionType(
                [.. captures.Select((local, i) => new Parameter(local.Copy.Name, i, local.Copy.Type))], type ?? value.Type);
            return new("default", syntax.Span, new(signature))
            {
                Parameters = [.. captures.Select(local => local.Copy)],
                Captures = captures,
                Body = value,
            };
        }
    }

    /// <summary>Evaluates a table's default here, with the present values of any local variables that it mentions.</summary>
    public BoundExpression UseDefault(Span span, DefaultValue value)
    {
        var locals = value.Locals.Select(local => local.Original);
        if (locals.FirstOrDefault(local => !Binder.Scope.Outward().Any(scope => scope.LookupOwn(local.Name) == local)) is { } hidden)
        {
            Diagnostics.DefaultOutOfScope(span, hidden);
            return new BoundRetype(value.Type, new BoundError(span));
        }

        return new BoundDefault(span, value, [.. locals.Select(local => Frame.Reach(local, span))]);
    }

    private (List<VariableSymbol> Parameters, BoundBlock Body) BindInFrame(
        Frame frame, IReadOnlyList<Parameter> parameters, BlockSyntax body, Use use)
    {
        var binder = Binder.Nested(frame);
        using var scope = binder.EnterScope(body.Reach);
        List<VariableSymbol> variables =
            [.. parameters.Select(p => new VariableSymbol(p.Name, p.Definition, VariableKind.Parameter, p.Type) { Owner = frame })];
        foreach (var variable in variables.Where(variable => variable.Name is not ("" or "_")))
        {
            binder.Scope.Replace(variable.Name, variable);
        }

        return (variables, binder.BindBlock(body, use));
    }

    /// <summary>The type of a lambda's last statement, or of what that returns.</summary>
    private TomoType InferResult(Frame frame, BoundBlock body, TomoType? hint)
    {
        var last = body.Statements is [.., BoundReturn { Value: { } returned }] ? returned : body;
        var type = last.Type;
        if (type == Types.Abort || !type.IsComplete)
        {
            type = frame.Returns.Aggregate(type, (merged, exit) => Types.Merge(merged, exit.Value?.Type ?? Types.Void) ?? merged);
        }

        return type.IsComplete ? type : hint is { HasValues: true } ? hint : Converter.RequireValue(last).Type;
    }

    private void ConvertReturn(BoundReturn exit, TomoType result, Strength strength)
    {
        if (result.IsError || exit.Value?.Type.IsError == true || (exit.Value is null && result == Types.Void))
        {
            return;
        }

        if (exit.Value is not null && result.HasValues)
        {
            exit.Value = Converter.Convert(exit.Value, result, strength);
        }
        else
        {
            var signature = Frame.Signature is { } written && !File.HasSyntaxErrorIn(written.Span) ? written : null;
            Diagnostics.BadReturn(exit.Span, result, exit.Value?.Type, signature);
        }
    }
}
