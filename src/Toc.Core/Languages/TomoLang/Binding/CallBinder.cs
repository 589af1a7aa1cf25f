using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>Binds calls of named functions, methods and function values.</summary>
internal sealed class CallBinder(Binder binder) : BinderPart(binder)
{
    public BoundExpression Bind(CallSyntax call, TomoType? hint)
    {
        if (call.Callee is not MemberSyntax member)
        {
            return BindMeaning(call, Binder.Names.Resolve(call.Callee, hint));
        }

        var target = Binder.Names.Resolve(member.Target, null);
        return target.Symbol is TypeSymbol or ModuleSymbol
            ? BindMeaning(call, new(Binder.Names.FindInNamespace(target.Symbol, member.Name)))
            : BindMethod(call, member, Binder.Names.Receiver(target, member.Target));
    }

    /// <summary>Binds the arguments for a known callee, and reports whatever does not fit.</summary>
    /// <param name="bound">The arguments, if they are bound already.</param>
    public BoundExpression Apply(
        CallSyntax call, Callable callee, Strength strength, BoundExpression? receiver = null, IReadOnlyList<Argument>? bound = null)
    {
        int skipped = receiver is null ? 0 : 1;
        List<NameSyntax?> keywords = [.. new NameSyntax?[skipped], .. call.Arguments.Select(argument => argument.Keyword)];
        var assigned = ArgumentMatcher.Assign(callee, keywords, hasReceiver: skipped > 0);
        RecordCall(call, assigned, () => [callee.Describe(skipped)]);
        Binder.Record(call.Callee, callee.Type);
        bool isMatched = !(callee.Type.IsError && assigned.Contains(null)) && ArgumentMatcher.Check(Diagnostics, call, callee, assigned);
        var values = new BoundExpression[assigned.Length];
        for (int i = 0; i < values.Length; i++)
        {
            var type = assigned[i]?.Type ?? Types.Error;
            var value = i < skipped ? receiver! : bound?[i].Value ?? Binder.Bind(call.Arguments[i - skipped].Value, type);

            // With an argument too many or too few, the others have probably slipped out of place.
            values[i] = isMatched ? Converter.Convert(value, type, strength) : value;
        }

        return isMatched
            ? ArgumentMatcher.Build(call.Span, callee, assigned!, values)
            : new BoundRetype(callee.Type.Result, new BoundError(call.Span));
    }

    /// <summary>Gives up on a call, but binds its arguments for the sake of the mistakes and names in them.</summary>
    public BoundError Abandon(CallSyntax call)
    {
        call.Arguments.ForEach(argument => Binder.Bind(argument.Value, Types.Error));
        return new(call.Span);
    }

    /// <param name="assigned">The parameter for any receiver and for each argument.</param>
    public void RecordCall(CallSyntax call, Parameter?[] assigned, Func<IEnumerable<SignatureInfo>> signatures)
    {
        int skipped = assigned.Length - call.Arguments.Count;
        var arguments = new ArgumentInfo[call.Arguments.Count];
        foreach (var (i, argument) in call.Arguments.Index())
        {
            arguments[i] = new(argument.Span, assigned[i + skipped]?.Index - skipped ?? i);
            if (argument.Keyword is { } keyword && assigned[i + skipped] is { } parameter)
            {
                Index.RecordReference(keyword.Span, parameter);
            }
        }

        Index.RecordCall(call.Inside, arguments, signatures, Separator.CommaOrLineBreak);
    }

    private BoundExpression BindMeaning(CallSyntax call, Meaning meaning) => meaning.Symbol switch
    {
        var symbol when Callable.OfFunction(symbol) is { } function => Apply(call, function, Strength.Weak),
        Tag tag => Apply(call, Callable.Of(tag) with { OpensPrivate = tag.Enum == Binder.Namespace }, Strength.Weak),
        TypeSymbol type => Binder.Constructors.Bind(call, type),
        _ => BindIndirect(call, Binder.Names.Receiver(meaning, call.Callee)),
    };

    private BoundExpression BindIndirect(CallSyntax call, BoundExpression callee)
    {
        callee = AccessBinder.ThroughPointers(callee);
        switch (callee.Type)
        {
            case FunctionType type:
                // The callee is evaluated first, whatever the order of the arguments.
                var held = BoundDeclaration.Hold("callee", callee);
                string name =
                    call.Callee switch { NameSyntax variable => variable.Text, MemberSyntax field => field.Name.Text, _ => "func" };
                var callable = new Callable(name, type, (span, values) => new BoundIndirectCall(span, held.Read, values));
                return BoundBlock.Sequence(call.Span, held, Apply(call, callable, Strength.Strong));
            case OptionalType { Value: FunctionType }:
                Diagnostics.MayBeNone(callee.Span, callee.Type);
                break;
            case { IsError: false }:
                Diagnostics.NotCallable(call.Callee.Span, callee.Type);
                break;
        }

        return Abandon(call);
    }

    private BoundExpression BindMethod(CallSyntax call, MemberSyntax member, BoundExpression receiver)
    {
        var type = receiver.Type.WithoutPointers;
        var method = Binder.Names.FindMember(type, member.Name.Text);
        if (method is not (FunctionSymbol or BuiltinSymbol { Type: FunctionType })
            || AccessBinder.FindField(type, member.Name.Text) is Parameter { Type: FunctionType })
        {
            return BindIndirect(call, Binder.Access.BindField(member, receiver));
        }

        Binder.Access.RecordMembers(member.Name, receiver.Type);
        Binder.Names.NoteUse(member.Name, method, type);
        if (method is FunctionSymbol function)
        {
            return Apply(call, Callable.Of(function), Strength.Strong, receiver);
        }

        var builtin = (BuiltinSymbol)method;
        var signature = (FunctionType)builtin.Type;
        if (signature.Parameters is [{ Type: PointerType }, ..] && receiver.Type is not PointerType)
        {
            Diagnostics.NeedsPointer(call.Callee.Span, $"'{builtin.Name}' changes", receiver);
            receiver = new BoundNewCell(receiver.Span, receiver, IsStack: true);
        }
        else if (signature.Parameters is [{ Type: not PointerType }, ..])
        {
            receiver = AccessBinder.ThroughPointers(receiver);
        }

        var callable = type is TableType table && builtin.Name == "get_or_set"
            ? GetOrSet(builtin, table)
            : Callable.Of(builtin, AccessBinder.KeepDefault(signature.Result, type));
        return Apply(call, callable, Strength.Strong, receiver);
    }

    /// <summary>The one built-in that evaluates an argument only if it needs to, and so cannot be a plain call.</summary>
    private Callable GetOrSet(BuiltinSymbol builtin, TableType table)
    {
        var parameters = ((FunctionType)builtin.Type).Parameters;
        var initial = new Parameter(parameters[2].Name, 2, table.Value) { Default = table.Default };
        return new(builtin.Name, new([parameters[0], parameters[1], initial], table.Value), Expand, builtin) { IsLazyInLast = true };

        // table[key] or (value := default; table[key] = value; value)
        BoundExpression Expand(Span span, BoundExpression[] values)
        {
            BoundDeclaration pointer = BoundDeclaration.Hold("table", values[0]), key = BoundDeclaration.Hold("key", values[1]);
            var value = BoundDeclaration.Hold(
                "value", values[2] is BoundDefault own ? Binder.Functions.UseDefault(span, own.Default) : values[2]);
            var entry = new BoundIndex(span, new OptionalType(table.Value), AccessBinder.ThroughPointers(pointer.Read), key.Read);
            var insert = BoundBlock.Sequence(span, value, new BoundAssignment(span, entry, value.Read), value.Read);
            return BoundBlock.Sequence(span, pointer, key, new BoundOr(span, entry, insert, table.Value));
        }
    }
}
