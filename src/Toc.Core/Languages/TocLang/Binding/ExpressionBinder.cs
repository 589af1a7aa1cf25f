using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding;

/// <summary>Gives every expression its meaning and type, handing all but the simplest to the part that knows them.</summary>
internal sealed class ExpressionBinder(Binder binder) : BinderPart(binder)
{
    /// <param name="name">What is being declared, after which a function, struct or namespace literal is named.</param>
    public BoundExpression Bind(ExpressionSyntax syntax, TocScope scope, NameSyntax? name = null)
    {
        var bound = BindAllowingCapture(syntax, scope, name);
        return syntax is NameSyntax or MemberSyntax ? Binder.Names.RejectCapture(bound, scope) : bound;
    }

    /// <summary>For the target of a member, where perhaps only its type matters.</summary>
    public BoundExpression BindAllowingCapture(ExpressionSyntax syntax, TocScope scope, NameSyntax? name = null)
    {
        EnsureStack(syntax.Span);
        var bound = syntax switch
        {
            NameSyntax identifier => Binder.Names.Bind(identifier, scope),
            LiteralSyntax literal => BindLiteral(literal),
            AssignmentSyntax assignment => Binder.Operators.Bind(assignment, scope),
            BinarySyntax binary => Binder.Operators.Bind(binary, scope),
            UnarySyntax unary => Binder.Operators.Bind(unary, scope),
            CallSyntax call => Binder.Calls.Bind(call, scope),
            MemberSyntax member => Binder.Members.Bind(member, scope),
            IndexSyntax index => Binder.Members.Bind(index, scope),
            SliceSyntax slice => Binder.Members.Bind(slice, scope),
            ParenthesizedSyntax parenthesized => Bind(parenthesized.Inner, scope, name),
            CastSyntax cast => Binder.Conversions.Cast(Bind(cast.Value, scope), Binder.Types.Bind(cast.Type, scope), cast.Span),
            TupleSyntax tuple => BindTuple(tuple, scope),
            StructSyntax structure => BoundConstant.Of(syntax.Span, Binder.Structs.Bind(structure, scope, name)),
            TypeSyntax type => BoundConstant.Of(syntax.Span, Binder.Types.Construct(type, scope)),
            FunctionSyntax function => Binder.Functions.Bind(function, scope, name),
            NamespaceSyntax space => BindNamespace(space, scope, name),
            ForeignSyntax foreign => Binder.Foreign.Bind(foreign, scope, name),
            BuiltinSyntax builtin => Binder.Directives.Bind(builtin, scope),
            InlineCSyntax => Diagnostics.InlineC(syntax.Span),
            _ => new BoundError(syntax.Span),
        };
        if (bound.Type != TocType.Error)
        {
            Index.RecordType(syntax, bound.Type);
        }

        return bound;
    }

    public BoundExpression BindCondition(ExpressionSyntax syntax, TocScope scope) => Binder.Conversions.ToTruth(Bind(syntax, scope));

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
        List<BoundExpression> members = [];
        foreach (var member in syntax.Members.Select(member => Bind(member, scope)))
        {
            members.AddRange(member switch
            {
                BoundTuple nested => nested.Members,
                _ when member.Type == TocType.Void || member.Type == TocType.Varargs => [Diagnostics.NotAValue(member)],
                _ => [member],
            });
        }

        return new BoundTuple(syntax.Span, members);
    }

    private BoundConstant BindNamespace(NamespaceSyntax syntax, TocScope scope, NameSyntax? name)
    {
        NamespaceValue space = new(name?.Text ?? "nms", Record(new(scope, ScopeKind.Namespace), syntax.Body.Span));
        space.Fill = () => Binder.Statements.BindAll(syntax.Body.Statements, space.Scope, []);
        Binder.Postponed.Add(() => space.Filled());
        return new(syntax.Span, TocType.Namespace, space);
    }
}
