using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Evaluation;
using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Finds what a name means, by the rules of scope and <c>use</c>.</summary>
internal sealed class NameBinder(
    Binder binder, ReferenceBinder references, MemberBinder members, StructBinder structs, ConstantEvaluator constants, Providers providers)
    : BinderPart(binder)
{
    /// <summary>The result may be another function's variable: see <see cref="RejectCapture"/>.</summary>
    public BoundExpression Bind(NameSyntax name, TocScope scope)
    {
        if (name.IsDiscard)
        {
            return Diagnostics.DiscardHasNoValue(name.Span);
        }

        for (var current = scope; current is not null; current = current.Outer)
        {
            var declared = current.LookupOwn(name.Text);
            if (current.Openings is not null && BindAmongOpenings(name, declared, current.Openings.For(name), scope) is { } found)
            {
                return found;
            }

            if (declared is not null)
            {
                return references.Bind(declared, name.Span, scope);
            }
        }

        return ReportUndeclared(name, scope);
    }

    /// <summary>There are no closures. Only the type of an outer function's variable can be used.</summary>
    public BoundExpression RejectCapture(BoundExpression expression, TocScope scope)
    {
        var root = expression;
        while (root is BoundPart or BoundDereference or BoundVarargs { Symbol.Elements: [_, ..] })
        {
            root = root is BoundVarargs varargs ? varargs.Symbol.Elements[0] : (BoundExpression)root.Children[0]!;
        }

        return root is BoundVariable { Variable: { Owner: { } owner } variable } && scope.Frame is { } frame && frame != owner
            ? Diagnostics.CapturedVariable(expression.Span, variable)
            : expression;
    }

    /// <summary>Checks the target of a <c>use</c>.</summary>
    public BoundExpression Open(BoundExpression target)
    {
        if (target.Type == TocType.Namespace)
        {
            return constants.Evaluate(target, "this namespace");
        }

        if (MemberBinder.Followed(target.Type) is TocStructType structure)
        {
            structs.DeclareMembers(structure);
            return target;
        }

        return target.Type.HasError ? new BoundError(target.Span) : Diagnostics.CannotUse(target);
    }

    /// <summary>Null if no <c>use</c> in force offers the name.</summary>
    private BoundExpression? BindAmongOpenings(NameSyntax name, Symbol? declared, List<Opening> openings, TocScope scope)
    {
        List<(Symbol Symbol, Span Origin, BoundExpression? Struct)> candidates = [];
        foreach (var opening in openings)
        {
            switch (opening.Target)
            {
                case BoundConstant { Value: NamespaceValue space } when space.Filled().LookupOwn(name.Text) is { } member:
                    candidates.Add((member, opening.Span, null));
                    break;
                case { } target when MemberBinder.Followed(target.Type) is TocStructType structure
                    && structs.Find(structure, name.Text) is [.., var member]:
                    candidates.Add((member, opening.Span, target));
                    break;
            }
        }

        if (candidates.Count == 0)
        {
            return null;
        }

        if (declared is not null)
        {
            candidates.Insert(0, (declared, declared.Span, null));
        }

        if (candidates.Exists(candidate => !candidate.Symbol.IsBuiltIn))
        {
            candidates.RemoveAll(candidate => candidate is { Symbol.IsBuiltIn: true, Struct: null });
        }

        var first = candidates[0];
        if (first.Struct is not null)
        {
            return members.Bind(first.Struct with { Span = name.Span }, name, name.Span, scope);
        }

        return candidates.FindIndex(other => !TocScope.AreAlike(first.Symbol, other.Symbol)) is var second and >= 0
            ? Diagnostics.AmbiguousName(name, first.Origin, candidates[second].Origin)
            : references.Bind(first.Symbol, name.Span, scope);
    }

    private BoundError ReportUndeclared(NameSyntax name, TocScope scope)
    {
        bool mayHaveBeenLost = scope.Outward().Cast<TocScope>().Any(outer => outer.IsIncomplete
            || outer.Openings?.Exists(opening => opening.IsInForceAt(name.Span) && opening.Target is BoundError) == true);
        if (mayHaveBeenLost || name.IsMissing)
        {
            return new(name.Span);
        }

        if (providers.FileDeclaring(name) is { } path)
        {
            return Diagnostics.NeedsInclude(name, path);
        }

        var visible = Completions.SymbolsIn(scope, name.Span).Select(symbol => symbol.Name).Concat(SyntaxFacts.Keywords);
        Diagnostics.Undeclared(name.Span, name.Text, visible);
        return new(name.Span);
    }
}
