using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TocLang.Lowering;

/// <summary>Lowers the statements of one function. A deferred statement is lowered again at each way out of its block.</summary>
internal sealed class StatementLowerer(Lowerer lowerer, IrBuilder builder)
{
    private readonly ExpressionLowerer _expressions = new(lowerer, builder);

    /// <summary>For each open block, outermost first, the deferred statements that have been reached.</summary>
    private readonly List<List<BoundBlock>> _deferred = [];

    private (Block Break, Block Continue, int Depth) _loop;

    private IReadOnlyList<TocType> _results = [];

    private List<VariableSymbol> _namedResults = [];

    private Storage Storage => _expressions.Storage;

    public void LowerBody(SourceFunction function)
    {
        _results = function.Type.Result.Values;
        _namedResults = [.. function.NamedResults.SelectMany(group => group.Symbols).Cast<VariableSymbol>()];
        var parameters = builder.Function.Parameters;
        foreach (var (result, address) in _namedResults.Where(result => result.Type.IsAggregate).Zip(parameters))
        {
            Storage.Adopt(result, address);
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
        }

        Lower(function.Body!);
        if (!builder.IsTerminated && _results.Count == _namedResults.Count)
        {
            builder.Span = function.Literal.Syntax.Body.ClosingBrace;
            LowerReturn(null);
        }
    }

    public void Lower(BoundStatement statement)
    {
        NestingGuard.EnsureStack(lowerer.Diagnostics, statement.Span);
        using var source = builder.At(statement.Span);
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
                LowerLoop("while", loop.Body, (body, end) => _expressions.Branch(loop.Condition, body, end));
                break;
            case BoundFor { Source: BoundRange range } loop:
                LowerRangeLoop(loop, range);
                break;
            case BoundFor loop:
                LowerElementLoop(loop, (BoundExpression)loop.Source);
                break;
            case BoundReturn exit:
                LowerReturn(exit.Value);
                break;
            case BoundJump jump:
                RunDeferred(_loop.Depth);
                builder.Jump(jump.IsBreak ? _loop.Break : _loop.Continue);
                break;
            case BoundDefer defer:
                _deferred[^1].Add(defer.Body);
                break;
        }
    }

    private void LowerBlock(BoundBlock block)
    {
        _deferred.Add([]);
        foreach (var statement in block.Statements.TakeWhile(_ => !builder.IsTerminated))
        {
            Lower(statement);
        }

        RunDeferred(_deferred.Count - 1);
        _deferred.RemoveAt(_deferred.Count - 1);
    }

    /// <summary>Leaves the blocks from the innermost out to a depth. Within each, the deferred statements run as written.</summary>
    private void RunDeferred(int depth)
    {
        for (int block = _deferred.Count - 1; block >= depth && !builder.IsTerminated; block--)
        {
            foreach (var statement in _deferred[block])
            {
                lowerer.Deadline.Check(statement.Span, builder.Function.Name);
                Lower(statement);
            }
        }
    }

    private void LowerDeclaration(BoundDeclaration declaration)
    {
        List<Place> places = [.. declaration.Variables.Select(Storage.Of)];
        if (declaration.Initializer is not { } initializer)
        {
            places.ForEach(Storage.Clear);
            return;
        }

        int given = initializer.Type.Values.Count;
        _expressions.Initialize(places[..given], initializer);
        foreach (var copy in places[given..])
        {
            Storage.Write(copy, Storage.Read(places[0]));
        }
    }

    private void LowerIf(BoundIf choice)
    {
        var end = builder.NewBlock("if.end");
        foreach (var (index, (condition, body)) in choice.Branches.Index())
        {
            var next = index == choice.Branches.Count - 1 ? end : builder.NewBlock("if.else");
            if (condition is not null)
            {
                var then = builder.NewBlock("if.then");
                _expressions.Branch(condition, then, next);
                builder.Begin(then);
            }

            Lower(body);
            builder.Jump(end);
            builder.Begin(next);
        }
    }

    //   test: branch to body or end     body: enter; statements     next: advance; jump test     end:
    private void LowerLoop(string label, BoundBlock statements, Action<Block, Block> test, Action? enter = null, Action? advance = null)
    {
        Block start = builder.NewBlock($"{label}.test"), body = builder.NewBlock($"{label}.body"), end = builder.NewBlock($"{label}.end");
        var next = advance is null ? start : builder.NewBlock($"{label}.next");
        builder.Begin(start);
        test(body, end);
        builder.Begin(body);
        enter?.Invoke();

        var outer = _loop;
        _loop = (end, next, _deferred.Count);
        Lower(statements);
        _loop = outer;

        if (advance is not null)
        {
            builder.Begin(next);
            advance();
        }

        builder.Jump(start);
        builder.Begin(end);
    }

    private void LowerRangeLoop(BoundFor loop, BoundRange range)
    {
        builder.Span = loop.Variable.Span.To(range.Span);
        var (from, step) = (_expressions.Lower(range.From), _expressions.Lower(range.Step));
        var to = range.To is null ? null : _expressions.Lower(range.To);
        var variable = Storage.Of(loop.Variable);
        var passes = loop.Counter is null ? null : builder.Declare("passes", Constant.I64(0));
        Storage.Write(variable, range.IncludesFrom ? from : builder.Binary(Op.Add, from, step));

        var goesOn = range.IncludesTo ? Op.LessOrEqual : Op.Less;
        goesOn = range.CountsDown ? goesOn.Mirrored() : goesOn;
        LowerLoop(
            "for",
            loop.Body,
            test: (body, end) => builder.Branch(to is null ? Constant.True : builder.Binary(goesOn, Storage.Read(variable), to), body, end),
            enter: () => SetCounter(loop, passes),
            advance: () =>
            {
                Storage.Write(variable, builder.Binary(Op.Add, Storage.Read(variable), step));
                Increment(passes);
            });
    }

    private void LowerElementLoop(BoundFor loop, BoundExpression source)
    {
        builder.Span = loop.Variable.Span.To(source.Span);
        var type = (SequenceType)MemberBinder.Followed(source.Type);
        bool givesPointers = source.Type is PointerType;
        var sequence = _expressions.Lower(source);
        var (data, length) = _expressions.Elements.View(type, givesPointers ? Storage.Read(Place.At(type, sequence)) : sequence);
        var index = builder.Declare("index", Constant.I64(0));
        LowerLoop(
            "for",
            loop.Body,
            test: (body, end) => builder.Branch(builder.Binary(Op.Less, builder.Get(index), length), body, end),
            enter: () =>
            {
                var element = _expressions.Elements.Element(data, builder.Get(index), type.Element);
                Storage.Write(Storage.Of(loop.Variable), givesPointers ? Storage.AddressOf(element) : Storage.Read(element));
                SetCounter(loop, index);
            },
            advance: () => Increment(index));
    }

    private void SetCounter(BoundFor loop, Local? passes)
    {
        if (loop.Counter is not null)
        {
            Storage.Write(Storage.Of(loop.Counter), builder.Get(passes!));
        }
    }

    private void Increment(Local? counter)
    {
        if (counter is not null)
        {
            builder.Set(counter, builder.Binary(Op.Add, builder.Get(counter), Constant.I64(1)));
        }
    }

    /// <summary>A value is computed before the deferred statements run; named results are read after them.</summary>
    private void LowerReturn(BoundExpression? value)
    {
        List<Value> direct = value is null ? [] : Deliver(value);
        RunDeferred(0);
        direct.AddRange(_namedResults.Where(result => !result.Type.IsAggregate).Select(result => Storage.Read(Storage.Of(result))));
        var type = builder.Function.Signature.Result;
        builder.Return(direct.Count > 1 ? builder.MakeStruct((StructType)type, [.. direct]) : direct.FirstOrDefault());
    }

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
