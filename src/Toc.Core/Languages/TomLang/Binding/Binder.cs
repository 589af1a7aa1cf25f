using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>Binds the expressions of one method or constant, handing each family of constructs to a collaborator.</summary>
internal sealed class Binder
{
    public Binder(ProgramScope program, Side owner, MethodSymbol? method)
    {
        (Program, Owner, Method) = (program, owner, method);
        (Names, Operators, Assignments, Messages, Control) = (new(this), new(this), new(this), new(this), new(this));
    }

    public ProgramScope Program { get; }

    /// <summary>The side being defined: the type of <c>self</c>.</summary>
    public Side Owner { get; }

    /// <summary>Null in a constant or a default argument.</summary>
    public MethodSymbol? Method { get; }

    public BoundMethod Bound { get; } = new();

    public DiagnosticBag Diagnostics => Program.Diagnostics;

    public NameBinder Names { get; }

    public OperatorBinder Operators { get; }

    public AssignmentBinder Assignments { get; }

    public MessageBinder Messages { get; }

    public ControlBinder Control { get; }

    public TypeBinder Types => new(Program, Owner);

    public TomType ResultType => Method?.Result.For(Owner) ?? TomType.Error;

    /// <summary>Converts without checking.</summary>
    public static BoundExpression Coerce(BoundExpression value, TomType type) =>
        value.Type.Equals(type) ? value : new BoundConversion(value.Span, type, value);

    /// <param name="expected">Only steers the choice between methods and the type of a <c>catch</c>; nothing is converted.</param>
    public BoundExpression Bind(ExpressionSyntax syntax, TomType? expected = null)
    {
        var bound = BindArgument(syntax, expected);
        return bound.Type == TomType.Dynamic ? Diagnostics.DynamicMisused(syntax.Span) : bound;
    }

    /// <summary>As <see cref="Bind"/>, for the one place where a dynamic argument may be used.</summary>
    public BoundExpression BindArgument(ExpressionSyntax syntax, TomType? expected)
    {
        NestingGuard.EnsureStack(Diagnostics, syntax.Span);
        Program.CheckTime(Method ?? (Symbol)Owner.Class);
        Bound.Size++;
        var bound = BindCore(syntax, expected == TomType.Dynamic ? null : expected);
        if (bound.Type != TomType.Error)
        {
            Program.Index.RecordType(syntax, bound.Type);
        }

        return bound;
    }

    public BoundExpression BindAs(ExpressionSyntax syntax, TomType type) => Convert(Bind(syntax, type), type, syntax.Span);

    public BoundExpression Convert(BoundExpression value, TomType type, Span span) =>
        Program.Conversions.Converts(value.Type, type) ? Coerce(value, type) : Diagnostics.DoesNotConvert(span, value, type);

    public BoundExpression BindObject(ExpressionSyntax syntax, string role)
    {
        var value = Bind(syntax);
        return value.Type.IsObject || value.Type == TomType.Error ? value : Diagnostics.NotAnObject(syntax.Span, role, value.Type);
    }

    public BoundExpression BindCast(Span span, TomType type, ExpressionSyntax operand)
    {
        var value = Bind(operand);
        return Conversions.CanCast(value.Type, type) && type != TomType.Void
            ? new BoundConversion(span, type, value)
            : Diagnostics.BadCast(span, value.Type, type);
    }

    public BoundSelector SelectorValue(Span span, Selector selector)
    {
        Program.SelectorValues.Add(selector);
        return new(span, selector);
    }

    private BoundExpression BindCore(ExpressionSyntax syntax, TomType? expected) => syntax switch
    {
        ConstantSyntax constant => BindConstant(constant.Span, constant.Value),
        NameSyntax name => Names.Bind(name),
        NilSyntax => new BoundLiteral(syntax.Span, TomType.Any, null),
        VoidSyntax => new BoundDefault(syntax.Span, TomType.Void),
        SelfSyntax => new BoundSelf(syntax.Span, Owner),
        ParenthesesSyntax parentheses => BindParentheses(parentheses, expected),
        CastSyntax cast => BindCast(cast.Span, Types.Bind(cast.Type).For(Owner), cast.Operand),
        SelectorSyntax selector => BindSelector(selector),
        InlineCodeSyntax code => BindNativeCall(code),
        UnarySyntax unary => Operators.BindUnary(unary),
        BinarySyntax binary =>
            Operators.Bind(Bind(binary.Left), binary.Operator.Kind, binary.Operator.Span, Bind(binary.Right), binary.Span),
        AssignmentSyntax assignment => Assignments.Bind(assignment),
        StepSyntax step => Assignments.BindStep(step),
        DeclarationSyntax declaration => Assignments.BindDeclaration(declaration),
        SetResultSyntax result => Assignments.BindResult(result.Span, result.Value),
        MessageSyntax message => Messages.Bind(message, expected),
        IndexSyntax index => Messages.BindIndex(index, expected),
        CallSyntax call when TypeBinder.NamesType(Program.Classes, call.Name.Text) =>
            BindCast(call.Span, Types.BindName(call.Name), call.Arguments),
        CallSyntax call => Messages.BindShortCall(call, expected),
        ErrorSyntax error => BindSalvaged(error),
        _ => Control.Bind(syntax, expected),
    };

    private BoundLiteral BindConstant(Span span, object value) => value switch
    {
        byte number => BoundLiteral.Number(span, TomType.Byte, number),
        int number => BoundLiteral.Number(span, TomType.Int, number),
        long number => BoundLiteral.Number(span, TomType.Long, number),
        float number => new(span, TomType.Float, Constant.Float(IrType.F32, number)),
        double number => new(span, TomType.Double, Constant.Float(IrType.F64, number)),
        _ => new(span, Program.Classes.LibraryClass(nameof(NativeClass.ByteString)).InstanceSide, value),
    };

    private BoundExpression BindParentheses(ParenthesesSyntax syntax, TomType? expected)
    {
        if (syntax.Elements.Count < 2)
        {
            return syntax.Elements is [var only] ? BindArgument(only, expected) : new BoundDefault(syntax.Span, TomType.Void);
        }

        var expectations = expected is TupleType tuple && tuple.Elements.Length == syntax.Elements.Count ? tuple.Elements : null;
        var elements = new BoundExpression[syntax.Elements.Count];
        for (int i = 0; i < elements.Length; i++)
        {
            var element = Bind(syntax.Elements[i], expectations?[i] ?? (expected == TomType.Error ? expected : null));
            elements[i] = element.Type == TomType.Void ? Diagnostics.BadTupleElement(syntax.Elements[i].Span, TomType.Void) : element;
        }

        return new BoundTuple(syntax.Span, TupleType.Of(elements.Select(element => element.Type)), elements);
    }

    private BoundSelector BindSelector(SelectorSyntax syntax)
    {
        var types = Types;
        var arguments = syntax.Parts.Select(part => part.Type).OfType<TypeSyntax>().Select(type => types.BindArgumentType(type));
        Selector selector = new(types.Bind(syntax.Result), [.. syntax.Parts.Select(part => part.Name.Text)], [.. arguments]);
        if (syntax.Parts.Count > 0
            && Program.Methods.Anywhere(selector.Parts, Owner).Find(one => one.Selector.Equals(selector)) is { } method)
        {
            foreach (var part in syntax.Parts)
            {
                Program.Index.RecordReference(part.Name.Span, method);
            }
        }

        return SelectorValue(syntax.Span, selector);
    }

    private BoundNativeCall BindNativeCall(InlineCodeSyntax syntax)
    {
        var method = Natives.Bind(syntax);
        var result = method.Signature.Result;
        TomType type = result.IsReference ? TomType.Any
            : result == IrType.Bool ? TomType.Boolean
            : result == IrType.I32 ? TomType.Int
            : TomType.Void;
        return new(syntax.Span, type, method, [.. syntax.Arguments.Select(argument => Bind(argument))]);
    }

    /// <summary>Binds what is left of broken code, so that its names are declared and the editor can help with it.</summary>
    private BoundError BindSalvaged(ErrorSyntax syntax)
    {
        if (syntax.Salvaged is { } salvaged)
        {
            Bind(salvaged);
        }

        return new(syntax.Span);
    }
}
