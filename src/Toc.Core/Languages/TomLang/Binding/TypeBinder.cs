using Toc.Core.Languages.TomLang.Binding.Diagnostics;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Syntax;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>Turns written types into types, as seen from one side of a class. <c>id</c> is left as it is.</summary>
internal readonly struct TypeBinder(ProgramScope program, Side owner)
{
    private static readonly string[] ExtremeTypes = ["Any", "Top"];

    public static bool NamesType(ClassTable classes, string name) => classes.Find(name) is not null || ExtremeTypes.Contains(name);

    public TomType Bind(TypeSyntax syntax)
    {
        var type = syntax switch
        {
            BasicTypeSyntax basic => BindBasic(basic.Keyword.Kind),
            NamedTypeSyntax named => BindName(named.Name),
            SideTypeSyntax side => BindSide(side),
            _ => TupleType.Of(((TupleTypeSyntax)syntax).Elements.Select(BindElement)),
        };
        program.Index.RecordType(syntax, type);
        return type;
    }

    public TomType BindVariableType(TypeSyntax syntax)
    {
        var type = Bind(syntax);
        return type is TupleType || type == TomType.Void || type == TomType.Dynamic ? Reject(syntax, type) : type;
    }

    public TomType BindArgumentType(TypeSyntax syntax) => Bind(syntax) is var type && type == TomType.Void ? Reject(syntax, type) : type;

    public TomType BindName(Word name) => program.Classes.Find(name.Text) is null && ExtremeTypes.Contains(name.Text)
        ? (name.Text == "Any" ? TomType.Any : TomType.Top)
        : program.ResolveClass(name)?.InstanceSide ?? (TomType)TomType.Error;

    private static TomType BindBasic(TokenKind keyword) => keyword switch
    {
        TokenKind.Byte => TomType.Byte,
        TokenKind.Char => TomType.Char,
        TokenKind.Int => TomType.Int,
        TokenKind.Long => TomType.Long,
        TokenKind.Float => TomType.Float,
        TokenKind.Double => TomType.Double,
        TokenKind.Boolean => TomType.Boolean,
        TokenKind.Pointer => TomType.Pointer,
        TokenKind.Selector => TomType.Selector,
        TokenKind.Void => TomType.Void,
        TokenKind.Dynamic => TomType.Dynamic,
        _ => TomType.Id,
    };

    private TomType Reject(TypeSyntax syntax, TomType type) => program.Diagnostics.BadVariableType(syntax.Span, type).Type;

    private TomType BindElement(TypeSyntax syntax)
    {
        var type = Bind(syntax);
        return type == TomType.Void || type == TomType.Dynamic ? program.Diagnostics.BadTupleElement(syntax.Span, type).Type : type;
    }

    private TomType BindSide(SideTypeSyntax syntax)
    {
        var operand = Bind(syntax.Operand);
        if (operand.For(owner) is not Side side || (side.IsClassSide && syntax.IsClassSide))
        {
            return operand == TomType.Error ? operand : program.Diagnostics.NoSuchSide(syntax.Span, operand.For(owner)).Type;
        }

        return operand is Side ? side.Class.SideFor(syntax.IsClassSide)
            : syntax.IsClassSide == owner.IsClassSide ? TomType.Id
            : syntax.IsClassSide ? TomType.ClassOfId : TomType.InstanceOfId;
    }
}
