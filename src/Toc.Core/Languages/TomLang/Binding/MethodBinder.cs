using Toc.Core.Languages.TomLang.Binding.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>Binds one method: the names of its arguments and results, its contract and its body.</summary>
internal sealed class MethodBinder(ProgramScope program, MethodSymbol method)
{
    private readonly Binder _binder = new(program, method.Owner, method);

    private BoundMethod Bound => _binder.Bound;

    public BoundMethod Bind()
    {
        if (method.Syntax is not { } syntax)
        {
            return BindAccessor(method.Accessed!);
        }

        foreach (var parameter in method.Parameters)
        {
            Destructure(parameter.Syntax!.Names!, parameter.Type.For(method.Owner), DeclareArgument);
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
        Bound.Precondition = BindClause(syntax.Precondition);
        Bound.Postcondition = BindClause(syntax.Postcondition);
        Bound.Body = syntax.Body is null ? null : _binder.Bind(syntax.Body);
        if (syntax is { ResultNames: null, Body: CompoundSyntax { Items: [.., var last] } } && LooksLikeResult(Bound.Body!.Type))
        {
            program.Diagnostics.ValueIsNotResult(last.Span);
        }

        return Bound;
    }

    /// <summary>A script is the body of <c>main</c>, and shows its last item's value when its end is reached.</summary>
    public BoundMethod BindScript(CompoundSyntax script)
    {
        DeclareArgument(new("argv", default), method.Parameters[0].Type);
        DeclareUnnamedResults();
        var body = _binder.Bind(script);
        bool isShown = body.Type != TomType.Void && body.Type != program.Classes.LibraryClass("OutputStream").InstanceSide;
        var last = isShown ? script.Items[^1].Span : default;
        Bound.Body = isShown
            ? new BoundNativeCall(last, TomType.Void, Natives.Echo, [new BoundConversion(last, TomType.Dynamic, body)])
            : body;
        return Bound;
    }

    /// <summary>Whether the body ends in a value that its author may have taken for the result, which is never set.</summary>
    private bool LooksLikeResult(TomType body) =>
        !_binder.Assignments.HasSetResult && body != TomType.Void && body != TomType.Error && _binder.ResultType != TomType.Error
        && !method.Selector.Equals(Selector.Main) && program.Conversions.Converts(body, _binder.ResultType);

    private BoundMethod BindAccessor(FieldSymbol field)
    {
        var span = field.Span;
        var variable = _binder.Names.Read(field, span);
        if (method.Parameters.Length == 0)
        {
            DeclareUnnamedResults();
            Bound.Body = Bound.Results is [{ } result] ? new BoundAssignment(span, [new BoundLocal(span, result)], variable) : null;
        }
        else
        {
            program.AssignedFields.Add(field.Storage);
            Bound.Arguments.Add(new("value", span, variable.Type));
            Bound.Body = new BoundAssignment(span, [(BoundVariable)variable], new BoundLocal(span, Bound.Arguments[0]));
        }

        return Bound;
    }

    private BoundClause? BindClause(ContractSyntax? syntax) => syntax is null ? null : new(syntax.Span, _binder.Control.BindClause(syntax));

    private void DeclareUnnamedResults() =>
        Bound.Results.AddRange(_binder.ResultType.Leaves.Select(type => new LocalSymbol("result", default, type)));

    private void Destructure(NamesSyntax names, TomType type, Action<Word, TomType> declare)
    {
        program.Index.RecordType(names, type);
        if (type != TomType.Error && (names.Elements.Count != ((type as TupleType)?.Elements.Length ?? 0) || type == TomType.Void))
        {
            program.Diagnostics.NamesDoNotFit(names.Span, type);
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
            program.Diagnostics.SelfAsArgument(name.Span);
        }

        Bound.Arguments.Add(_binder.Names.Declare(name, type, isArgument: true));
    }

    private void DeclareResult(Word name, TomType type)
    {
        var argument = Bound.Arguments.Find(argument => argument.Name == name.Text);
        if (name.Text != "self" && (argument is null || Bound.Results.Contains(argument)))
        {
            Bound.Results.Add(_binder.Names.Declare(name, type));
            return;
        }

        var actual = argument?.Type ?? method.Owner;
        if (!program.Conversions.Converts(actual, type) || (type.IsNumber && actual.IsNumber && actual != type))
        {
            program.Diagnostics.TypeMismatch(
                name.Span, type.ToString()!, actual.ToString()!, "What is named as the result must have the result's type.");
        }

        if (argument is not null)
        {
            program.Index.RecordReference(name.Span, argument);
        }

        Bound.Results.Add(argument);
    }
}
