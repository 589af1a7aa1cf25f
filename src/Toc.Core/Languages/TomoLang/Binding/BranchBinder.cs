using Toc.Core.Languages.TomoLang.Binding.Diagnostics;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Syntax;

namespace Toc.Core.Languages.TomoLang.Binding;

/// <summary>Binds conditions, guards, <c>if</c> and <c>when</c>.</summary>
internal sealed class BranchBinder(Binder binder) : BinderPart(binder)
{
    public BoundExpression BindCondition(ExpressionSyntax syntax) => AsCondition(Binder.BindValue(syntax), isNegated: false);

    public BoundExpression BindGuard(GuardSyntax guard) => AsCondition(Binder.BindValue(guard.Condition), guard.IsUnless);

    public BoundExpression BindGuarded(GuardedSyntax syntax) =>
        BoundIf.Guarding(BindGuard(syntax.Guard), Binder.BindStatement(syntax.Statement)) with { Span = syntax.Span };

    public BoundExpression BindIf(IfSyntax syntax, Use use)
    {
        BoundExpression condition, then;
        BoundDeclaration? declaration;
        using (Binder.EnterScope(syntax.Then.Reach))
        {
            declaration = syntax.Condition is DeclarationSyntax declared ? Binder.Variables.BindDeclaration(declared) : null;
            var tested = declaration?.Read ?? Binder.BindValue(syntax.Condition);
            condition = AsCondition(tested, syntax.IsUnless);
            if (!syntax.IsUnless && tested.Type is OptionalType optional && tested is BoundVariable { Variable: var variable }
                && (declaration is not null || syntax.Condition.WithoutParentheses() is NameSyntax))
            {
                var narrowed = new VariableSymbol(variable.Name, variable.Definition, VariableKind.Local, optional.Value)
                {
                    Owner = Frame,
                    Narrows = tested,
                };
                Binder.Scope.Replace(variable.Name, narrowed);
            }

            then = Binder.BindBlock(syntax.Then, use);
        }

        var (type, bodies, otherwise) = Unify(syntax.Span, [then], BindElse(syntax.Else, use), isExhaustive: false, use);
        var branch = new BoundIf(syntax.Span, type, [new(condition, bodies[0])], otherwise);
        return declaration is null ? branch : BoundBlock.Sequence(syntax.Span, declaration, branch);
    }

    public BoundExpression BindWhen(WhenSyntax syntax, Use use)
    {
        var subject = BoundDeclaration.Hold("subject", Binder.BindValue(syntax.Subject));
        if (subject.Variable.Type is EnumType || subject.Variable.Type.IsError)
        {
            return BindWhenTag(syntax, subject, use);
        }

        if (subject.Variable.Type.WithoutOptional.WithoutPointers is EnumType inner && syntax.Clauses.Exists(HasNewNames))
        {
            Diagnostics.PatternNeedsEnum(syntax.Subject.Span, subject.Variable.Type);
            return BindWhenTag(syntax, BoundDeclaration.Hold("subject", new BoundRetype(inner, subject.Read)), use);
        }

        List<BoundExpression> conditions = [], written = [];
        foreach (var clause in syntax.Clauses)
        {
            conditions.Add(clause.Patterns.Select(pattern => Matches(subject.Read, pattern))
                .Aggregate((earlier, test) => new BoundBinary(test.Span, BinaryOperator.Or, earlier, test)));
            written.Add(Binder.BindBlock(clause.Body, use));
        }

        var (type, bodies, otherwise) = Unify(syntax.Span, written, BindElse(syntax.Else, use), isExhaustive: false, use);
        return BoundBlock.Sequence(
            syntax.Span,
            subject,
            new BoundIf(syntax.Span, type, [.. conditions.Zip(bodies, (test, body) => new Branch(test, body))], otherwise));
    }

    /// <summary>The expression that gives a block its value, or else the block.</summary>
    private static Span ResultSpan(BoundExpression body) =>
        body is BoundBlock { Statements: [.., var last] } ? ResultSpan(last) : body.Span;

    private BoundExpression AsCondition(BoundExpression value, bool isNegated)
    {
        if (value.Type is OptionalType or TextType or ListType or TableType)
        {
            value = new BoundTruth(value);
        }
        else if (value.Type != Types.Bool && !value.Type.IsError)
        {
            Diagnostics.NotACondition(value.Span, value.Type);
        }

        return isNegated ? new BoundNot(value.Span, value) : value;
    }

    /// <summary>Whether a clause is written to take a tag apart, which a comparison cannot do.</summary>
    private bool HasNewNames(ClauseSyntax clause) => clause.Patterns.OfType<CallSyntax>().SelectMany(call => call.Arguments)
        .Any(
            argument =>
                argument.Value is NameSyntax { Text: [var first, ..] } name && !char.IsUpper(first)
                    && Binder.Scope.Lookup(name.Text) is null);

    private BoundExpression Matches(BoundExpression subject, ExpressionSyntax pattern) =>
        Binder.Operators.Apply(pattern.Span, BinaryOperator.Equal, subject, Binder.Bind(pattern, OperatorBinder.HintFrom(subject)));

    private BoundBlock? BindElse(ElseSyntax? syntax, Use use) => syntax is null ? null : Binder.BindBlock(syntax.Body, use);

    private BoundWhen BindWhenTag(WhenSyntax syntax, BoundDeclaration subject, Use use)
    {
        var type = subject.Variable.Type as EnumType;
        int unknownTags = 0;
        Dictionary<Tag, Span> handled = [];
        List<(List<Tag> Tags, BoundExpression Body)> cases = [];
        foreach (var clause in syntax.Clauses)
        {
            // Patterns without names can share one body; for any other it is bound anew.
            List<Tag>? plain = null;
            foreach (var pattern in clause.Patterns)
            {
                var tag = FindTag((pattern as CallSyntax)?.Callee ?? pattern, type, handled);
                unknownTags += tag is null ? 1 : 0;
                List<Tag> tags = tag is null ? [] : [tag];
                if (pattern is CallSyntax call)
                {
                    using var scope = Binder.EnterScope(clause.Body.Reach);
                    var names = BindNames(call, tag, subject.Read);
                    cases.Add((tags, BoundBlock.Sequence(clause.Body.Span, [.. names, Binder.BindBlock(clause.Body, use)])));
                }
                else
                {
                    (plain ??= []).AddRange(tags);
                }
            }

            if (plain is not null)
            {
                cases.Add((plain, Binder.BindBlock(clause.Body, use)));
            }
        }

        if (type is not null && unknownTags == 0 && !File.HasSyntaxErrorIn(syntax.Span))
        {
            CheckCoverage(syntax, [.. type.Tags.Except(handled.Keys)]);
        }

        var (result, bodies, otherwise) = Unify(
            syntax.Span, cases.ConvertAll(each => each.Body), BindElse(syntax.Else, use), isExhaustive: true, use);
        return new(syntax.Span, result, subject, [.. cases.Zip(bodies, (each, body) => new TagCase(each.Tags, body))], otherwise);
    }

    private void CheckCoverage(WhenSyntax syntax, List<Tag> unhandled)
    {
        if (unhandled.Count > 0 && syntax.Else is null)
        {
            Diagnostics.UnhandledTags(syntax, unhandled);
        }
        else if (unhandled.Count == 0 && syntax.Else is not null)
        {
            Diagnostics.NeedlessElse(syntax.Else);
        }
    }

    private Tag? FindTag(ExpressionSyntax pattern, EnumType? type, Dictionary<Tag, Span> handled)
    {
        if (type is null)
        {
            return null;
        }

        Index.RecordMembers(
            pattern is MissingSyntax ? pattern.Span with { End = pattern.Span.End + 1 } : pattern.Span,
            () => type.Tags.Select(tag => tag.Describe()));
        if (pattern is not NameSyntax name)
        {
            Diagnostics.NotATagPattern(pattern, type);
            return null;
        }

        if (type.FindTag(name.Text) is not { } found)
        {
            Diagnostics.UnknownTag(name.Span, type);
            return null;
        }

        Index.RecordReference(name.Span, found);
        if (!handled.TryAdd(found, name.Span))
        {
            Diagnostics.RepeatedTag(name.Span, handled[found]);
        }

        return found;
    }

    private List<BoundExpression> BindNames(CallSyntax pattern, Tag? tag, BoundExpression subject)
    {
        BoundExpression[] values = [];
        if (tag is not null)
        {
            var payload = new BoundPayload(pattern.Span, subject, tag);
            values = pattern.Arguments.Count == 1 && tag.Payload.Fields.Count > 1
                ? [payload]
                : [.. tag.Payload.Fields.Select(field => new BoundField(pattern.Span, payload, field))];
            Binder.Calls.RecordCall(pattern, new Parameter?[pattern.Arguments.Count], () =>
                [Callable.Of(tag).Describe(takesKeywords: false)]);
            if (values.Length != pattern.Arguments.Count)
            {
                Diagnostics.PatternNameCount(pattern.Span, tag, pattern.Arguments.Count);
                values = [];
            }
        }

        List<BoundExpression> declarations = [];
        foreach (var (i, argument) in pattern.Arguments.Index())
        {
            var value = values.ElementAtOrDefault(i) ?? new BoundError(argument.Span);
            if (argument is { Keyword: null, Value: NameSyntax name })
            {
                declarations.Add(new BoundDeclaration(name.Span, Binder.Variables.DeclareBinding(name, value.Type), value));
            }
            else
            {
                Diagnostics.NotAPatternName(argument.Span);
            }
        }

        return declarations;
    }

    /// <summary>Finds the type of a construct with branches, and converts each to it.</summary>
    /// <param name="isExhaustive">Whether some branch runs even without an <c>else</c>.</param>
    private (TomoType Type, List<BoundExpression> Bodies, BoundExpression? Else) Unify(
        Span span, List<BoundExpression> bodies, BoundExpression? otherwise, bool isExhaustive, Use use)
    {
        List<BoundExpression> all = otherwise is null ? bodies : [.. bodies, otherwise];
        bool alwaysRuns = isExhaustive || otherwise is not null;
        if (all.Exists(body => body.Type.IsError) || (isExhaustive && all.Count == 0))
        {
            return (Types.Error, bodies, otherwise);
        }

        if (all.TrueForAll(body => body.Type == Types.Abort))
        {
            return (alwaysRuns ? Types.Abort : Types.Void, bodies, otherwise);
        }

        if (all.Exists(body => body.Type == Types.Void)
            && all.TrueForAll(body => body.Type is { HasValues: false } or StructType { Fields: [] }))
        {
            return (Types.Void, bodies, otherwise);
        }

        var type = MergeBranches(all, use.Hint);
        if (!alwaysRuns && !type.IsError)
        {
            type = OptionalType.Of(type);
            otherwise = new BoundNone(span, type);
        }

        return (type, bodies.ConvertAll(Convert), otherwise is null ? null : Convert(otherwise));

        BoundExpression Convert(BoundExpression body) => Converter.Convert(body, type, Strength.Strong);
    }

    private TomoType MergeBranches(List<BoundExpression> bodies, TomoType? hint)
    {
        TomoType type = Types.Abort;
        foreach (var body in bodies)
        {
            if (Types.Merge(type, body.Type) is not { } merged)
            {
                if (hint is not null && bodies.TrueForAll(each => Converter.TryConvert(each, hint, Strength.Weak) is not null))
                {
                    return hint;
                }

                Diagnostics.DoNotMerge(
                    ResultSpan(body), "branches", type, body.Type, ResultSpan(bodies.Find(first => first.Type != Types.Abort)!));
                return Types.Error;
            }

            type = merged;
        }

        if (!type.IsComplete && hint is null)
        {
            Diagnostics.IncompleteType(ResultSpan(bodies.Find(body => !body.Type.IsComplete)!));
        }

        return type.IsComplete ? type : hint ?? Types.Error;
    }
}
