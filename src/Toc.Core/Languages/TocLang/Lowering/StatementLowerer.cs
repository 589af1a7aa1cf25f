using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Lowering;

namespace Toc.Core.Languages.TocLang.Lowering;

/// <summary>Lowers the statements of one function.</summary>
internal sealed class StatementLowerer(Lowerer lowerer, IrBuilder builder)
{
    private readonly ExpressionLowerer _expressions = new(lowerer, builder);

    private LoopFlow? _loop;

    private IReadOnlyList<TocType> _results = [];

    /// <summary>Where a <c>return</c> without a value leads. Named results are read there, after the deferred statements.</summary>
    private Exit? _bareReturn;

    private FlowBuilder Flow => _expressions.Flow;

    private Storage Storage => _expressions.Storage;

    public void LowerBody(SourceFunction function)
    {
        _results = function.Type.Result.Values;
        List<VariableSymbol> named = [.. function.NamedResults.SelectMany(group => group.Symbols).Cast<VariableSymbol>()];
        var parameters = builder.Function.Parameters;
        foreach (var (result, address) in named.Where(result => result.Type.IsAggregate).Zip(parameters))
        {
            Storage.Adopt(result, address);
        }

        Flow.EnterScope(function.Literal.Syntax.Span);
        if (lowerer.IsDebugged)
        {
            DeclareConstantParameters(function);
        }

        foreach (var (variable, argument) in function.Parameters.Zip(parameters[^function.Parameters.Count..]))
        {
            builder.Span = variable.Span;
            if (variable.Type.IsAggregate)
            {
                Storage.Adopt(variable, argument);
            }
            else
            {
                Storage.Write(Storage.Of(variable), argument);
            }

            Declare(variable, VariableRole.Parameter);
        }

        if (named.Count == _results.Count)
        {
            var direct = named.FindAll(result => !result.Type.IsAggregate);
            _bareReturn = Flow.ExitHere(() => builder.Return(Pack(direct.ConvertAll(result => Storage.Read(Storage.Of(result))))));
        }

        // The body starts with the declarations of the named results, which are part of the heading and no statements.
        var body = function.Body!;
        foreach (var results in body.Statements.Take(function.NamedResults.Count))
        {
            builder.Span = results.Span;
            LowerDeclaration((BoundDeclaration)results);
        }

        builder.Span = function.Literal.Syntax.Body.ClosingBrace;
        LowerBlock(new(body.Span, [.. body.Statements.Skip(function.NamedResults.Count)]), _bareReturn);
    }

    public void Lower(BoundStatement statement)
    {
        using var source = Flow.At(statement.Span);
        if (statement is not (BoundBlock or BoundWhile))
        {
            Flow.Statement(statement.Span);
        }

        switch (statement)
        {
            case BoundBlock block:
                LowerBlock(block);
                break;
            case BoundExpressionStatement { Expression: var expression }:
                _expressions.Discard(expression);
                break;
            case BoundDeclaration declaration:
                LowerDeclaration(declaration);
                break;
            case BoundIf choice:
                LowerIf(choice);
                break;
            case BoundWhile loop:
                LowerLoop("while", loop.Condition.Span, _expressions.Test(loop.Condition), Later(loop.Body));
                break;
            case BoundFor loop:
                LowerFor(loop);
                break;
            case BoundReturn { Value: { } value }:
                Flow.Return(Pack(Deliver(value)));
                break;
            case BoundReturn:
                Flow.Take(_bareReturn!);
                break;
            case BoundJump jump:
                Flow.Take(jump.IsBreak ? _loop!.Break : _loop!.Continue);
                break;
            case BoundDefer defer:
                Flow.DeferInOrder(Later(defer.Body));
                break;
        }
    }

    private Action Later(BoundBlock block) => () => Lower(block);

    private void Declare(VariableSymbol variable, VariableRole role = VariableRole.Local) =>
        Flow.Declare(variable.Name, variable.Span, role, variable.Type, Storage.HomeOf(variable));

    /// <summary>They tell one instance of a template from another. They need no storage, and no code reads them from here.</summary>
    private void DeclareConstantParameters(SourceFunction function)
    {
        foreach (var name in function.Literal.Parameters.Select(parameter => parameter.Name))
        {
            var symbol = function.Scope.LookupOwn(name.Text);
            IEnumerable<BoundExpression> values = symbol is ConstantSymbol { Value: { } known }
                ? [new BoundConstant(name.Span, symbol.Type, known)]
                : (symbol as VarargsSymbol)?.Elements ?? [];
            foreach (var (index, value) in values.OfType<BoundConstant>().Index())
            {
                string shown = symbol is VarargsSymbol ? $"{name.Text}[{index}]" : name.Text;
                Flow.Declare(shown, name.Span, VariableRole.Parameter, value.Type, new Home.Fixed(Constant.Object(value, IrType.Object)));
            }
        }
    }

    /// <param name="end">Where its end leads, if not to what follows.</param>
    private void LowerBlock(BoundBlock block, Exit? end = null)
    {
        var outer = Flow.EnterScope(block.Span);
        foreach (var statement in block.Statements.TakeWhile(_ => !builder.IsTerminated))
        {
            Lower(statement);
        }

        if (end is not null)
        {
            Flow.Take(end);
        }

        Flow.LeaveScope(outer);
    }

    private void LowerDeclaration(BoundDeclaration declaration)
    {
        List<Place> places = [.. declaration.Variables.Select(Storage.Of)];
        if (declaration.Initializer is { Type.Values.Count: var given } initializer)
        {
            _expressions.Initialize(places[..given], initializer);
            places[given..].ForEach(copy => Storage.Write(copy, Storage.Read(places[0])));
        }
        else
        {
            places.ForEach(Storage.Clear);
        }

        foreach (var variable in declaration.Variables)
        {
            Declare(variable);
        }
    }

    private void LowerIf(BoundIf choice)
    {
        List<Arm> arms = [];
        foreach (var (condition, body) in choice.Branches)
        {
            if (condition is not null)
            {
                arms.Add(new(_expressions.Test(condition), Later(body)));
            }
        }

        Flow.If(new(builder, "if"), arms, choice.Branches[^1] is (null, var otherwise) ? Later(otherwise) : null);
    }

    private void LowerLoop(string label, Span test, Condition goesOn, Action body, Action? advance = null)
    {
        var (outer, loop) = (_loop, Flow.NewLoop(new(builder, label), advance is not null));
        _loop = loop;
        Flow.Repeat(loop, test, goesOn, body, advance);
        _loop = outer;
        loop.Join.Finish();
    }

    private void LowerFor(BoundFor loop)
    {
        var outer = Flow.EnterScope(loop.Span);
        builder.Span = loop.Variable.Span.To(loop.Source.Span);
        if (loop.Source is BoundRange range)
        {
            LowerRangeLoop(loop, range);
        }
        else
        {
            LowerElementLoop(loop, (BoundExpression)loop.Source);
        }

        Flow.LeaveScope(outer);
    }

    private void LowerRangeLoop(BoundFor loop, BoundRange range)
    {
        var (from, step) = (_expressions.Lower(range.From), _expressions.Lower(range.Step));
        var to = range.To is null ? null : _expressions.Lower(range.To);
        var variable = Storage.Of(loop.Variable);
        var passes = loop.Counter is null ? null : builder.Declare("passes", Constant.I64(0));
        Storage.Write(variable, range.IncludesFrom ? from : builder.Binary(Op.Add, from, step));
        Declare(loop.Variable);

        var goesOn = range.IncludesTo ? Op.LessOrEqual : Op.Less;
        goesOn = range.CountsDown ? goesOn.Mirrored() : goesOn;
        LowerLoop(
            "for",
            builder.Span,
            to is null ? Flow.Known(true) : Flow.IsTrue(() => builder.Binary(goesOn, Storage.Read(variable), to)),
            body: () => LowerPass(loop, passes),
            advance: () =>
            {
                Storage.Write(variable, builder.Binary(Op.Add, Storage.Read(variable), step));
                Increment(passes);
            });
    }

    private void LowerElementLoop(BoundFor loop, BoundExpression source)
    {
        var type = (SequenceType)MemberBinder.Followed(source.Type);
        bool givesPointers = source.Type is PointerType;
        var sequence = _expressions.Lower(source);
        var (data, length) = _expressions.Elements.View(type, givesPointers ? Storage.Read(Place.At(type, sequence)) : sequence);
        var index = builder.Declare("index", Constant.I64(0));
        LowerLoop(
            "for",
            builder.Span,
            Flow.IsTrue(() => builder.Binary(Op.Less, builder.Get(index), length)),
            body: () =>
            {
                var element = _expressions.Elements.Element(data, builder.Get(index), type.Element);
                Storage.Write(Storage.Of(loop.Variable), givesPointers ? Storage.AddressOf(element) : Storage.Read(element));
                Declare(loop.Variable);
                LowerPass(loop, index);
            },
            advance: () => Increment(index));
    }

    private void LowerPass(BoundFor loop, Local? passes)
    {
        if (loop.Counter is { } counter)
        {
            Storage.Write(Storage.Of(counter), builder.Get(passes!));
            Declare(counter);
        }

        Lower(loop.Body);
    }

    private void Increment(Local? counter)
    {
        if (counter is not null)
        {
            builder.Set(counter, builder.Binary(Op.Add, builder.Get(counter), Constant.I64(1)));
        }
    }

    private Value? Pack(List<Value> direct) =>
        direct.Count > 1 ? builder.MakeStruct((StructType)builder.Function.Signature.Result, [.. direct]) : direct.FirstOrDefault();

    /// <summary>Stores the results that go through memory, and gives the others.</summary>
    private List<Value> Deliver(BoundExpression value)
    {
        var addresses = builder.Function.Parameters;
        if (value.Type.IsAggregate)
        {
            _expressions.Initialize([Place.At(value.Type, addresses[0])], value);
            return [];
        }

        var results = _results.Zip(_expressions.LowerAll(value)).ToLookup(result => result.First.IsAggregate);
        foreach (var ((type, result), address) in results[true].Zip(addresses))
        {
            Storage.Write(Place.At(type, address), result);
        }

        return [.. results[false].Select(result => result.Second)];
    }
}
