using System.Numerics;
using Toc.Core.Syntax;
using static Toc.Core.Languages.TomoLang.Syntax.ExpressionGrammar;
using static Toc.Core.Languages.TomoLang.Syntax.StatementGrammar;
using static Toc.Core.Languages.TomoLang.Syntax.TypeGrammar;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Uses, functions, type definitions and signatures.</summary>
internal static class DeclarationGrammar
{
    private static readonly string[] FunctionFlags = ["inline", "cached", "cache_size"];
    private static readonly string[] StructFlags = ["secret"];

    public static DefinitionSyntax? ParseDefinition(Cursor p) => p.Current.Kind switch
    {
        TokenKind.Use => ParseUse(p, null, p.DocumentationOf(p.Current)),
        TokenKind.Func when !p.NextOnLine(TokenKind.OpenParen) => ParseFunction(p),
        TokenKind.Name when p.AtWord("convert") && p.NextOnLine(TokenKind.OpenParen) && StartsParameters(p) => ParseFunction(p),
        TokenKind.Struct or TokenKind.Enum or TokenKind.Lang => ParseTypeDefinition(p),
        _ => null,
    };

    /// <summary>Tells <c>convert(x:A -> T)</c> from a call of a function that happens to have that name.</summary>
    private static bool StartsParameters(Cursor p)
    {
        int ahead = 2;
        while (p.Peek(ahead).Kind is TokenKind.Name or TokenKind.Comma or TokenKind.Bar)
        {
            // Until its first colon it reads as the call, which is the less likely.
            p.MarkNewName(ahead++);
        }

        return p.Peek(ahead).Kind is TokenKind.Colon or TokenKind.Arrow
            || (p.Peek(ahead).Kind == TokenKind.Equals && p.Peek(ahead + 2).Kind == TokenKind.Arrow);
    }

    public static UseSyntax ParseUse(Cursor p, NameSyntax? name, string? documentation)
    {
        var keyword = p.Take().Span;
        var target = p.AtOnLine(TokenKind.Word) ? p.Take().Span : p.MissingName("a file's path, such as ./shapes.tm").Span;
        return new(p.SpanFrom(name?.Span ?? keyword), name, target) { Documentation = documentation };
    }

    private static FunctionSyntax ParseFunction(Cursor p)
    {
        var keyword = p.Take();
        var name = keyword.Kind == TokenKind.Func ? ParseNewName(p, "the function's name") : null;
        var signature = ParseSignature(p, hasResult: true, FunctionFlags);
        var body = ParseBlock(p);
        return new(p.SpanFrom(keyword.Span), name, signature, body) { Documentation = p.DocumentationOf(keyword) };
    }

    private static TypeDefinitionSyntax ParseTypeDefinition(Cursor p)
    {
        var keyword = p.Take();
        var name = ParseNewName(p, "the type's name");
        var fields = keyword.Kind == TokenKind.Struct ? ParseSignature(p, hasResult: false, StructFlags) : null;
        var tags = keyword.Kind == TokenKind.Enum ? ParseTags(p) : null;
        if (!p.StartsLine && !p.At(TokenKind.Colon))
        {
            p.ReportUnwanted("the end of the line");
            p.SkipBalanced(() => p.StartsLine || p.AtEnclosingToken);
        }

        var members = ParseBlock(p);
        var span = p.SpanFrom(keyword.Span);
        string? documentation = p.DocumentationOf(keyword);
        return fields is not null ? new StructSyntax(span, name, fields, members) { Documentation = documentation }
            : tags is not null ? new EnumSyntax(span, name, tags, members) { Documentation = documentation }
            : new LangSyntax(span, name, members) { Documentation = documentation };
    }

    public static List<TagSyntax> ParseTags(Cursor p)
    {
        if (!p.AtOnLine(TokenKind.OpenParen))
        {
            p.ReportMissing("'(' and the enum's tags");
            return [];
        }

        var parentheses = p.Open();
        var tags = p.ParseList(parentheses, ParseTag);
        if (tags.Count == 0)
        {
            p.ReportUnwanted("at least one tag");
        }

        p.Close(parentheses);
        return tags;
    }

    private static TagSyntax ParseTag(Cursor p)
    {
        var name = ParseNameInList(p, "a tag's name");
        var fields = p.AtOnLine(TokenKind.OpenParen) ? ParseSignature(p, hasResult: false, StructFlags) : null;
        return new(p.SpanFrom(name.Span), name, fields);
    }

    private static NameSyntax ParseNewName(Cursor p, string wanted)
    {
        p.MarkNewName();
        return p.ExpectName(wanted);
    }

    private static NameSyntax ParseNameInList(Cursor p, string wanted)
    {
        p.MarkNewName();
        if (p.At(TokenKind.Name))
        {
            return p.TakeName();
        }

        p.ReportUnwanted(wanted);
        return new(p.Current.Span.AtStart, "");
    }

    public static SignatureSyntax ParseSignature(Cursor p, bool hasResult, string[]? allowedFlags = null)
    {
        if (!p.AtOnLine(TokenKind.OpenParen))
        {
            p.ReportMissing("'('");
            return new(p.Previous.Span.AtEnd, [], null, []);
        }

        return ParseSignatureInParentheses(p, hasResult, allowedFlags);
    }

    public static SignatureSyntax ParseSignatureInParentheses(Cursor p, bool hasResult, string[]? allowedFlags = null)
    {
        var parentheses = p.Open();
        p.MarkNewName();
        var groups = p.ParseList(parentheses, ParseParameters);
        var result = hasResult && p.Accept(TokenKind.Arrow) ? ParseType(p) : null;
        List<FlagSyntax> flags = [];
        while (allowedFlags is not null && p.Accept(TokenKind.Semicolon))
        {
            flags.AddRange(p.ParseList(parentheses, p => ParseFlag(p, allowedFlags)));
        }

        p.Close(parentheses);
        if (allowedFlags == FunctionFlags && p.AtOnLine(TokenKind.Arrow))
        {
            var (closer, arrow) = (p.Previous.Span, p.Current.Span);
            p.BeginError(arrow)?.ResultOutsideParentheses(arrow);
            p.Take();
            bool canMove = flags.Count == 0 && result is null;
            result = ParseTypeOnLine(p);
            p.Diagnostics.Offer(arrow, canMove ? MoveInside(closer, p.SpanFrom(arrow), isAlone: groups.Count == 0) : null);
        }

        return new(p.SpanFrom(parentheses.Opener), groups, result, flags);
    }

    private static Fix? MoveInside(Span closer, Span result, bool isAlone) =>
        Fix.Of("Move it inside", (closer.To(result.AtStart), isAlone ? "" : " "), (result.AtEnd, ")"));

    private static ParametersSyntax ParseParameters(Cursor p)
    {
        List<ParameterName> names = [];
        do
        {
            string? comment = p.Tree.Comments.Before(p.Current.Span).Prose();
            names.Add(new(ParseNameInList(p, "a name"), p.AcceptOnLine(TokenKind.Bar) ? ParseNewName(p, "a second name") : null, comment));
        }
        while (p.Peek(1).Kind == TokenKind.Name && p.Accept(TokenKind.Comma));

        var type = p.AcceptOnLine(TokenKind.Colon) ? ParseTypeOnLine(p) : null;
        var defaultValue = p.AcceptOnLine(TokenKind.Equals) ? ParseExpression(p) : null;
        if (type is null && defaultValue is null)
        {
            p.BeginError(names[^1].Name.Span)?.ParameterNeedsType(names[^1].Name.Span);
        }

        return new(p.SpanFrom(names[0].Name.Span), names, type, defaultValue);
    }

    private static FlagSyntax ParseFlag(Cursor p, string[] allowed)
    {
        var name = ParseNameInList(p, $"'{allowed[0]}'");
        IntegerSyntax? value = null;
        if (name.Text is "external" or "opaque" && allowed == StructFlags)
        {
            p.Diagnostics.NeedsC(name.Span, $"An {name.Text} struct");
        }
        else if (!allowed.Contains(name.Text))
        {
            p.Tree.BreakLine(name.Span.Line)?.UnknownFlag(name.Span, allowed);
        }
        else if (name.Text == "cache_size" && p.Accept(TokenKind.Equals) && p.At(TokenKind.Integer))
        {
            value = new(p.Current.Span, (BigInteger)p.Take().Value!);
        }
        else if (name.Text == "cache_size")
        {
            p.ReportMissing("a size, as in 'cache_size=100'");
        }

        return new(p.SpanFrom(name.Span), name.Text, value);
    }
}
