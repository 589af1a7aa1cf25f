using System.Text;
using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>Lowers one method: its arguments, its contract with those it inherits, its body and its handlers.</summary>
/// <param name="exactTag">The receiver's, if this is a copy of the method for one class.</param>
internal sealed class MethodLowerer(Lowerer program, MethodSymbol method, int? exactTag)
{
    private readonly BoundMethod _own = method.Bound!;
    private readonly Dictionary<LocalSymbol, LocalSymbol?> _aliases = [];
    private readonly Dictionary<LocalSymbol, Field> _captured = [];

    /// <summary>Holds self and the variables that handlers use. A handler is never active twice, so one frame serves them all.</summary>
    private ClassType? _frame;

    public Lowerer Program { get; } = program;

    public Receivers Self { get; } = program.Receivers.SelfIn(method, exactTag);

    public void Lower(IrBuilder builder)
    {
        Program.Context.Deadline.Check(method.Span, method.Selector.Name);
        var parameters = builder.Function.Parameters;
        List<BoundMethod> contracts = [_own, .. Program.Contracted.Contains(method.Selector) ? InheritedContracts() : []];
        var body = new ExpressionLowerer(this, builder, parameters[0], CreateFrame(builder, contracts));
        body.Enter(method.Syntax?.Span ?? method.Span.To(_own.Body?.Span ?? default), method.Owner);
        foreach (var (argument, value) in _own.Arguments.Zip(parameters[1..]))
        {
            body.Write(argument, value);
            body.Declare(argument, VariableRole.Parameter);
        }

        foreach (var result in _own.Results.OfType<LocalSymbol>().Where(result => result.Span.IsInUserCode).Except(_own.Arguments))
        {
            body.Declare(result, VariableRole.Local);
        }

        CheckPreconditions(body, contracts);
        foreach (var contract in contracts)
        {
            Alias(contract, withResults: false);
            contract.OldValues.ForEach(body.Discard);
        }

        body.Control.LowerBody(_own.Body);
        foreach (var contract in contracts.Where(contract => contract.Postcondition is not null))
        {
            var holds = builder.NewBlock("post.holds");
            Test(body, contract, contract.Postcondition!, holds);
            Fail(body, contract.Postcondition!, "postcondition", holds);
        }

        builder.Return(Representation.Join(builder, [.. _own.Results.Select(body.Read)]));
    }

    /// <summary>The variable that a name in an inherited clause stands for; null is self.</summary>
    public LocalSymbol? Resolve(LocalSymbol? local) => local is not null && _aliases.TryGetValue(local, out var alias) ? alias : local;

    /// <summary>Where a variable is in the frame, or null if it is an ordinary local.</summary>
    public Field? CapturedField(LocalSymbol local) => _captured.GetValueOrDefault(local) ?? (local.IsCaptured ? Capture(local) : null);

    public Function LowerHandler(BoundHandler handler)
    {
        var function = Program.Context.Module.AddFunction(
            Program.UniqueName($"handler in {method.FullName}"),
            handler.Span,
            Representation.ObjectType,
            [("frame", IrType.Object), ("condition", Representation.ObjectType)]);
        function.Define(builder =>
        {
            var frame = builder.Reinterpret(function.Parameters[0], _frame!);
            var body = new ExpressionLowerer(this, builder, builder.GetField(frame, _frame!.Fields[0]), frame);
            body.Enter(handler.Span, method.Owner);
            foreach (var capture in handler.Captures.Where(capture => capture.Span.IsInUserCode || _own.Arguments.Contains(capture)))
            {
                body.Declare(capture, VariableRole.Capture);
            }

            body.Write(handler.Condition, function.Parameters[1]);
            body.Declare(handler.Condition, VariableRole.Parameter);
            builder.Return(body.LowerPlain(handler.Body));
        });

        // Built at once, since it adds to the frame and reads the aliases as they now are.
        _ = function.Body;
        return function;
    }

    private IEnumerable<BoundMethod> InheritedContracts()
    {
        var table = Program.Classes.Table;
        return table.Ancestors(method.Owner)
            .SelectMany(side => table[side].MethodsNamed(method.Name))
            .Where(other => other.Selector.Equals(method.Selector) && (other.Owner != method.Owner || !other.IsImplementation))
            .Select(other => other.Bound)
            .OfType<BoundMethod>()
            .Where(bound => bound.HasContract);
    }

    private Field Capture(LocalSymbol local) => _captured[local] = _frame!.AddField(local.Name, Representation.TypeOf(local.Type));

    private Value? CreateFrame(IrBuilder builder, List<BoundMethod> contracts)
    {
        if (!contracts.Exists(contract => contract.HasHandlers))
        {
            return null;
        }

        _frame = new($"frame of {method.FullName}");
        var self = _frame.AddField("self", Representation.ObjectType);
        if (contracts.Skip(1).Any(contract => contract.HasHandlers))
        {
            // An inherited clause's handler reaches them under other names.
            _own.Arguments.Union(_own.Results.OfType<LocalSymbol>()).ToList().ForEach(local => Capture(local));
        }

        var frame = builder.New(_frame);
        builder.SetField(frame, self, builder.Function.Parameters[0]);
        return frame;
    }

    /// <summary>
    /// Makes a declaration's names stand for this method's by position. An argument that is a result too is that on the way out.
    /// </summary>
    private void Alias(BoundMethod contract, bool withResults)
    {
        var results = contract.Results.Zip(_own.Results);
        var arguments = contract.Arguments.Zip<LocalSymbol?, LocalSymbol?>(_own.Arguments);
        foreach (var (theirs, ours) in withResults ? arguments.Concat(results) : results.Concat(arguments))
        {
            if (theirs is not null)
            {
                _aliases[theirs] = ours;
            }
        }
    }

    private void CheckPreconditions(ExpressionLowerer body, List<BoundMethod> contracts)
    {
        if (contracts.FindAll(contract => contract.Precondition is not null) is [var first, ..] alternatives)
        {
            var holds = body.Builder.NewBlock("pre.holds");
            alternatives.ForEach(contract => Test(body, contract, contract.Precondition!, holds));
            Fail(body, first.Precondition!, "precondition", holds);
        }
    }

    /// <summary>Goes to a block if the clause holds, and otherwise carries on.</summary>
    private void Test(ExpressionLowerer body, BoundMethod contract, BoundClause clause, Block holds)
    {
        Alias(contract, withResults: ReferenceEquals(clause, contract.Postcondition));
        var fails = body.Builder.NewBlock("contract.fails");
        body.Control.Test(clause.Condition)(holds, fails);
        body.Builder.Begin(fails);
    }

    private void Fail(ExpressionLowerer body, BoundClause clause, string kind, Block holds)
    {
        using var at = body.Builder.At(clause.Span);
        var message = Program.String(Encoding.UTF8.GetBytes($"the {kind} of '{method.Selector.Name}' does not hold"));
        body.Builder.Call(HostMethod.Of(typeof(TomCondition), nameof(TomCondition.BreakContract)), body.Self, message);
        body.Builder.Unreachable();
        body.Builder.Begin(holds);
    }
}
