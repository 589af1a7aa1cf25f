using Toc.Core.Languages.TomLang.Binding.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>Binds one method: the names of its arguments and results, its contract and its body.</summary>
internal sealed class MethodBinder
{
    private readonly ProgramScope _program;
    private readonly MethodSymbol _method;
    private readonly Binder _binder;
    private readonly BoundMethod _bound;
    private readonly DiagnosticBag _diagnostics;

    public MethodBinder(ProgramScope program, MethodSymbol method)
    {
        (_program, _method) = (program, method);
        _binder = new(program, method.Owner, method);
        (_bound, _diagnostics) = (_binder.Bound, program.Diagnostics);
    }

    public BoundMethod Bind()
    {
        if (_method.Syntax is not { } syntax)
        {
            return BindAccessor(_method.Accessed!);
        }

        foreach (var parameter in _method.Parameters)
        {
            Destructure(parameter.Syntax!.Names!, parameter.Type.For(_method.Owner), DeclareArgument);
        }

        if (syntax.ResultNames is { } names)
        {
            Destructure(names, _binder.ResultType, DeclareResult);
        }
        else
        {
            DeclareUnnamedResults();
        }

        _binder.Names.RecordScope(syntax.Span);
        _bound.Precondition = BindClause(syntax.Precondition);
        _bound.Postcondition = BindClause(syntax.Postcondition);
        _bound.Body = syntax.Body is null ? null : _binder.Bind(syntax.Body);
        if (syntax is { ResultNames: null, Body: CompoundSyntax { Items: [.., var last] } } && LooksLikeResult(_bound.Body!.Type))
        {
            _diagnostics.ValueIsNotResult(last.Span);
        }

        return _bound;
    }

    /// <summary>A script is the body of <c>main</c>, and shows its last item's value when its end is reached.</summary>
    public BoundMethod BindScript(CompoundSyntax script)
    {
        DeclareArgument(new("argv", default), _method.Parameters[0].Type);
        DeclareUnnamedResults();
        var body = _binder.Bind(script);
        bool isShown = body.Type != TomType.Void && body.Type != _program.Classes.LibraryClass("OutputStream").InstanceSide;
        var last = isShown ? script.Items[^1].Span : default;
        _bound.Body = isShown
            ? new BoundNativeCall(last, TomType.Void, Natives.Echo, [new BoundConversion(last, TomType.Dynamic, body)])
            : body;
        return _bound;
    }

    /// <summary>Whether the body ends in a value that its author may have taken for the result, which is never set.</summary>
    private bool LooksLikeResult(TomType body) =>
        !_binder.Assignments.HasSetResult && body != TomType.Void && body != TomType.Error && _binder.ResultType != TomType.Error
        && !_method.Selector.Equals(Selector.Main) && _program.Conversions.Converts(body, _binder.ResultType);

    private BoundMethod BindAccessor(FieldSymbol field)
    {
        var span = field.Span;
        var variable = _binder.Names.Read(field, span);
        if (_method.Parameters.Length == 0)
        {
            DeclareUnnamedResults();
            _bound.Body = _bound.Results is [{ } result] ? new BoundAssignment(span, [new BoundLocal(span, result)], variable) : null;
        }
        else
        {
            _program.AssignedFields.Add(field.Storage);
            _bound.Arguments.Add(new("value", span, variable.Type));
            _bound.Body = new BoundAssignment(span, [(BoundVariable)variable], new BoundLocal(span, _bound.Arguments[0]));
        }

        return _bound;
    }

    private BoundClause? BindClause(ContractSyntax? syntax) => syntax is null ? null : new(syntax.Span, _binder.Control.BindClause(syntax));

    private void DeclareUnnamedResults() =>
        _bound.Results.AddRange(_binder.ResultType.Leaves.Select(type => new LocalSymbol("result", default, type)));

    private void Destructure(NamesSyntax names, TomType type, Action<Word, TomType> declare)
    {
        _program.Index.RecordType(names, type);
        if (type != TomType.Error && (names.Elements.Count != ((type as TupleType)?.Elements.Length ?? 0) || type == TomType.Void))
        {
            _diagnostics.NamesDoNotFit(names.Span, type);
            type = TomType.Error;
        }

        if (names.Elements.Count == 0)
        {
            declare(names.Name, type);
        }

        for (int i = 0; i < names.Elements.Count; i++)
        {
            Destructure(names.Elements[i], (type as TupleType)?.Elements[i] ?? TomType.Error, declare);
        }
    }

    private void DeclareArgument(Word name, TomType type)
    {
        if (name.Text == "self")
        {
            _diagnostics.SelfAsArgument(name.Span);
        }

        _bound.Arguments.Add(_binder.Names.Declare(name, type, isArgument: true));
    }

    private void DeclareResult(Word name, TomType type)
    {
        var argument = _bound.Arguments.Find(argument => argument.Name == name.Text);
        if (name.Text != "self" && (argument is null || _bound.Results.Contains(argument)))
        {
            _bound.Results.Add(_binder.Names.Declare(name, type));
            return;
        }

        var actual = argument?.Type ?? _method.Owner;
        if (!_program.Conversions.Converts(actual, type) || (type.IsNumber && actual.IsNumber && actual != type))
        {
            _diagnostics.TypeMismatch(
                name.Span, type.ToString()!, actual.ToString()!, "What is named as the result must have the result's type.");
        }

        if (argument is not null)
        {
            _program.Index.RecordReference(name.Span, argument);
        }

        _bound.Results.Add(argument);
    }
}
