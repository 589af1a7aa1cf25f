using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Gives every expression its meaning and type, handing all but the simplest to the part that knows them.</summary>
internal sealed class ExpressionBinder(
    Binder binder,
    NameBinder names,
    MemberBinder members,
    OperatorBinder operators,
    CallBinder calls,
    TemplateBinder templates,
    FunctionBinder functions,
    StructBinder structs,
    ForeignBinder foreign,
    DirectiveBinder directives,
    TypeBinder types,
    Conversions conversions) : BinderPart(binder)
{
    /// <param name="name">What is being declared, after which a function, struct or namespace literal is named.</param>
    public BoundExpression Bind(ExpressionSyntax syntax, TocScope scope, NameSyntax? name = null)
    {
        var bound = BindAllowingCapture(syntax, scope, name);
        return syntax is NameSyntax or MemberSyntax ? names.RejectCapture(bound, scope) : bound;
    }

    /// <summary>For the target of a member, where perhaps only its type matters.</summary>
    public BoundExpression BindAllowingCapture(ExpressionSyntax syntax, TocScope scope, NameSyntax? name = null)
    {
        EnsureStack(syntax.Span);
        var bound = syntax switch
        {
            NameSyntax identifier => names.Bind(identifier, scope),
            LiteralSyntax literal => BindLiteral(literal),
            AssignmentSyntax assignment => operators.Bind(assignment, scope),
            BinarySyntax binary => operators.Bind(binary, scope),
            UnarySyntax unary => operators.Bind(unary, scope),
            CallSyntax call => calls.Bind(call, scope),
            MemberSyntax member => members.Bind(member, scope),
            IndexSyntax index => members.Bind(index, scope),
            SliceSyntax slice => members.Bind(slice, scope),
            ParenthesizedSyntax parenthesized => Bind(parenthesized.Inner, scope, name),
            CastSyntax cast => conversions.Cast(Bind(cast.Value, scope), types.Bind(cast.Type, scope), cast.Span),
            TupleSyntax tuple => BindTuple(tuple, scope),
            StructSyntax structure => BoundConstant.Of(syntax.Span, structs.Bind(structure, scope, name)),
            TypeSyntax type => BoundConstant.Of(syntax.Span, types.Construct(type, scope)),
            FunctionSyntax function => functions.Bind(function, scope, name),
            NamespaceSyntax space => BindNamespace(space, scope, name),
            ForeignSyntax import => foreign.Bind(import, scope, name),
            BuiltinSyntax builtin => directives.Bind(builtin, scope),
            InlineCSyntax => Diagnostics.InlineC(syntax.Span),
            _ => new BoundError(syntax.Span),
        };
        if (syntax is FunctionSyntax { IsTemplate: true } or StructSyntax { Parameters.Count: > 0 } && bound is BoundConstant)
        {
            templates.Register(syntax, scope);
        }

        if (bound.Type != TocType.Error)
        {
            Index.RecordType(syntax, bound.Type);
        }

        return bound;
    }

    private static BoundConstant BindLiteral(LiteralSyntax syntax)
    {
        var span = syntax.Span;
        return syntax.Token.Value switch
        {
            ulong value and <= long.MaxValue => BoundConstant.Of(span, TocType.FlexibleInteger, Constant.I64((long)value)),
            ulong value => BoundConstant.Of(span, TocType.FlexibleUnsigned, Constant.Integer(IrType.U64, (long)value)),
            double value => BoundConstant.Of(span, TocType.FlexibleFloat, Constant.Float(IrType.F64, value)),
            byte value => BoundConstant.Of(span, TocType.Char, Constant.Integer(IrType.I8, value)),
            byte[] text => new(span, TocType.String, SliceValue.Of(text)),
            _ when syntax.Token.Kind == TokenKind.Null => BoundConstant.Of(span, TocType.VoidPointer, Constant.I64(0)),
            _ => BoundConstant.Of(span, syntax.Token.Kind == TokenKind.True),
        };
    }

    private BoundTuple BindTuple(TupleSyntax syntax, TocScope scope)
    {
        List<BoundExpression> values = [];
        foreach (var member in syntax.Members.Select(member => Bind(member, scope)))
        {
            values.AddRange(member switch
            {
                BoundTuple nested => nested.Members,
                _ when member.Type == TocType.Void || member.Type == TocType.Varargs => [Diagnostics.NotAValue(member)],
                _ => [member],
            });
        }

        return new BoundTuple(syntax.Span, values);
    }

    private BoundConstant BindNamespace(NamespaceSyntax syntax, TocScope scope, NameSyntax? name)
    {
        NamespaceValue space = new(name?.Text ?? "nms", Record(new(scope, ScopeKind.Namespace), syntax.Body.Span));
        space.Fill = () =>
        {
            Binder.BindAll(syntax.Body.Statements, space.Scope, []);
            space.IsFilled = true;
        };
        Binder.Postponed.Add(() => space.Filled());
        return new(syntax.Span, TocType.Namespace, space);
    }
}
