using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Help;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library.Catalogue;
using Toc.Core.Languages.TomoLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>What a name or a dotted name turned out to be: a symbol, or else a value such as a field.</summary>
internal readonly record struct Meaning(Symbol? Symbol, BoundExpression? Value = null);

/// <summary>Finds what names stand for: in scope, among the tags of a wanted enum, or in the namespace of a type or file.</summary>
internal sealed class NameBinder(Binder binder) : BinderPart(binder)
{
    /// <summary>The enum whose tags may be named bare where a type is wanted.</summary>
    public static EnumType? WantedEnum(TomoType? hint) => hint?.WithoutOptional as EnumType;

    public BoundExpression BindValue(ExpressionSyntax syntax, TomoType? hint) => ValueOf(Resolve(syntax, hint), syntax.Span);

    public Meaning Resolve(ExpressionSyntax syntax, TomoType? hint)
    {
        NestingGuard.EnsureStack(Diagnostics, syntax.Span);
        switch (syntax)
        {
            case NameSyntax name:
                return new(Lookup(name, hint));
            case MemberSyntax member:
                var target = Resolve(member.Target, null);
                return target.Symbol is TypeSymbol or ModuleSymbol
                    ? new(FindInNamespace(target.Symbol, member.Name))
                    : new(null, Binder.Access.BindField(member, Receiver(target, member.Target)));
            default:
                return new(null, Binder.Bind(syntax));
        }
    }

    /// <summary>The value before a dot.</summary>
    public BoundExpression Receiver(Meaning meaning, ExpressionSyntax syntax)
    {
        var value = Converter.RequireValue(ValueOf(meaning, syntax.Span));
        Binder.Record(syntax, value.Type);
        return value;
    }

    private BoundExpression ValueOf(Meaning meaning, Span span) => meaning.Symbol switch
    {
        null => meaning.Value ?? new BoundError(span),
        VariableSymbol variable when IsDeclaredLater(variable, span.Start) => Diagnostics.UsedBeforeDeclaration(span, variable),
        VariableSymbol variable => Frame.Reach(variable, span),
        FunctionSymbol function => new BoundFunctionValue(span, function),
        Tag { Payload.Fields: [] } tag => new BoundTagged(span, tag, []),
        Tag tag => Wrap(span, Callable.Of(tag)),
        BuiltinSymbol { Type: FunctionType } builtin => Wrap(span, Callable.Of(builtin)),
        BuiltinSymbol constant => new BoundBuiltinCall(span, constant.Type, constant, []),
        var other => Diagnostics.NotAValue(span, other),
    };

    /// <summary>Whether this is top-level code that runs before one of its file's globals is declared.</summary>
    public bool IsDeclaredLater(Symbol symbol, int offset) => symbol is VariableSymbol { IsTopLevel: true }
        && Frame.Root.Kind == FrameKind.TopLevel && symbol.Definition.File == File.Syntax.File && offset < symbol.VisibleFrom;

    /// <summary>Looks up <c>Type.name</c> or <c>module.name</c>, and reports if there is no such thing.</summary>
    public Symbol? FindInNamespace(Symbol container, NameSyntax name)
    {
        var type = (container as TypeSymbol)?.Type;
        var used = (container as ModuleSymbol)?.File;
        Index.RecordMembers(name.Span, () => Members().Select(member => member.Describe()));
        var found = used?.Names.LookupOwn(name.Text) ?? (type as EnumType)?.FindTag(name.Text)
            ?? (type is null ? null : FindMember(type, name.Text));
        if (found is null or BuiltinSymbol { Builtin.Kind: BuiltinKind.Field })
        {
            Diagnostics.UnknownMember(name.Span, $"'{container.Name}'", name.Text, Members().Select(member => member.Name));
            return null;
        }

        if (used is not null && !FileScope.IsExported(name.Text))
        {
            Diagnostics.PrivateMember(name.Span, used.Syntax.File.Name, found);
        }

        NoteUse(name, found, type);
        return found;

        IEnumerable<Symbol> Members() => used?.Exports ?? (type is null ? [] : MembersOf(type)
            .Where(member => member is not BuiltinSymbol { Builtin.Kind: BuiltinKind.Field }).Concat((type as EnumType)?.Tags ?? []));
    }

    /// <summary>A function, constant or built-in field that belongs to a type.</summary>
    public Symbol? FindMember(TomoType type, string name) => (type as NamedType)?.Members.GetValueOrDefault(name) ?? type switch
    {
        TextType { IsLang: true } lang => name == "from_text" ? FromText(lang) : name == "length" ? Library.Find(Types.Text, name) : null,
        _ => Library.Find(type, name),
    };

    /// <summary>Those of a type's members that may be named from here.</summary>
    public IEnumerable<Symbol> MembersOf(TomoType type)
    {
        IEnumerable<Symbol> builtIn = type is TextType { IsLang: true } lang
            ? [FromText(lang), Library.Find(Types.Text, "length")!]
            : Library.MembersOf(type);
        return ((type as NamedType)?.Members.Values.Where(member => !IsPrivate(member.Name, type)) ?? []).Concat(builtIn);
    }

    /// <summary>Records the use of a type's member, which is an error if it is private.</summary>
    public void NoteUse(NameSyntax name, Symbol member, TomoType? owner)
    {
        Index.RecordReference(name.Span, member);
        if (owner is not null && member is not Tag && IsPrivate(name.Text, owner))
        {
            Diagnostics.PrivateMember(name.Span, owner.ToString()!, member);
        }
    }

    private static FunctionSymbol Synthesize(Callable callee)
    {
        VariableSymbol[] parameters = [.. callee.Type.Parameters.Select(each => VariableSymbol.Temporary(each.Name, each.Type))];
        return new(callee.Name, default, new(callee.Type))
        {
            Parameters = parameters,
            Body = callee.Make(default, [.. parameters.Select(parameter => new BoundVariable(default, parameter))]),
        };
    }

    private static FunctionSymbol FromText(TextType lang) =>
        Synthesize(new("from_text", new([new("text", 0, Types.Text)], lang), (_, arguments) => new BoundRetype(lang, arguments[0])));

    private bool IsPrivate(string name, TomoType owner) => name.StartsWith('_') && owner != Binder.Namespace;

    private BoundFunctionValue Wrap(Span span, Callable callee) =>
        new(span, Library.Wrappers.GetValueOrDefault(callee.Symbol!) ?? (Library.Wrappers[callee.Symbol!] = Synthesize(callee)));

    private Symbol? Lookup(NameSyntax name, TomoType? hint)
    {
        var wanted = WantedEnum(hint);
        if (wanted is not null)
        {
            var scope = Binder.Scope;
            Index.RecordScope(name.Span, offset => wanted.Tags.Select(tag => tag.Describe())
                .Concat(Completions.Visible(scope, File, offset, Frame.Root.Kind == FrameKind.TopLevel)));
        }

        if ((Binder.Scope.Lookup(name.Text) ?? FindWantedTag(name.Text) ?? FindEarlierMember(name)) is { } symbol)
        {
            Index.RecordReference(name.Span, symbol);
            return symbol;
        }

        if (!name.IsMissing && !File.MayLackNames && hint?.IsError != true)
        {
            ReportUndeclared(name, wanted);
        }

        return null;
    }

    private Tag? FindWantedTag(string name) => Binder.WantedEnums.Select(type => type.FindTag(name)).FirstOrDefault(tag => tag is not null);

    /// <summary>The initialiser of a namespace's constant needs no prefix for the tags and members above it.</summary>
    private Symbol? FindEarlierMember(NameSyntax name) => Frame.Root.Kind == FrameKind.TopLevel
        && (Binder.Namespace?.Members.GetValueOrDefault(name.Text) ?? (Binder.Namespace as EnumType)?.FindTag(name.Text)) is { } member
        && member.Definition.Start < name.Span.Start
            ? member
            : null;

    private void ReportUndeclared(NameSyntax name, EnumType? wanted)
    {
        var owner = Binder.Namespace?.Members.ContainsKey(name.Text) == true
            ? Binder.Namespace
            : (Diagnostics.WantsAdvice ? File.Names.Visible : []).Select(entry => (entry.Value as TypeSymbol)?.Type as EnumType)
                .FirstOrDefault(type => type?.FindTag(name.Text) is not null);
        if (owner is not null && wanted is null)
        {
            Diagnostics.NeedsQualifying(name.Span, owner);
        }
        else if (Diagnostics.WantsAdvice && Library.Providers.UseDeclaring(name.Span) is { } use)
        {
            Diagnostics.NeedsUse(name.Span, use);
        }
        else
        {
            var tags = wanted?.Tags.Select(tag => tag.Name) ?? [];
            Diagnostics.UnknownName(name.Span, tags.Concat(Binder.Scope.Visible.Select(entry => entry.Key)).Concat(SyntaxFacts.Words));
        }
    }
}
