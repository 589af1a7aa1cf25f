using System.Numerics;
using Toc.Core.Diagnostics;
using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

/// <summary>Functions, type definitions, signatures and written types.</summary>
internal abstract class DeclarationParser(TokenList tokens, SyntaxTreeBuilder tree) : ControlParser(tokens, tree)
{
    private static readonly string[] FunctionFlags = ["inline", "cached", "cache_size"];
    private static readonly string[] StructFlags = ["secret"];

    protected DefinitionSyntax? ParseDefinition() => Current.Kind switch
    {
        TokenKind.Use => ParseUse(null, DocumentationOf(Current)),
        TokenKind.Func when !NextOnLine(TokenKind.OpenParen) => ParseFunction(),
        TokenKind.Name when AtWord("convert") && NextOnLine(TokenKind.OpenParen) && StartsParameters() => ParseFunction(),
        TokenKind.Struct or TokenKind.Enum or TokenKind.Lang => ParseTypeDefinition(),
        _ => null,
    };

    /// <summary>Tells <c>convert(x:A -> T)</c> from a call of a function that happens to have that name.</summary>
    private bool StartsParameters()
    {
        int ahead = 2;
        while (Peek(ahead).Kind is TokenKind.Name or TokenKind.Comma or TokenKind.Bar)
        {
            ahead++;
        }

        return Peek(ahead).Kind is TokenKind.Colon or TokenKind.Arrow
            || (Peek(ahead).Kind == TokenKind.Equals && Peek(ahead + 2).Kind == TokenKind.Arrow);
    }

    protected UseSyntax ParseUse(NameSyntax? name, string? documentation)
    {
        var keyword = Take().Span;
        var target = AtOnLine(TokenKind.Word) ? Take().Span : MissingName("a file's path, such as ./shapes.tm").Span;
        return new(SpanFrom(name?.Span ?? keyword), name, target) { Documentation = documentation };
    }

    private FunctionSyntax ParseFunction()
    {
        var keyword = Take();
        var name = keyword.Kind == TokenKind.Func ? ExpectName("the function's name") : null;
        var signature = ParseSignature(hasResult: true, FunctionFlags);
        var body = ParseBlock();
        return new(SpanFrom(keyword.Span), name, signature, body) { Documentation = DocumentationOf(keyword) };
    }

    private TypeDefinitionSyntax ParseTypeDefinition()
    {
        var keyword = Take();
        var name = ExpectName("the type's name");
        var fields = keyword.Kind == TokenKind.Struct ? ParseSignature(hasResult: false, StructFlags) : null;
        var tags = keyword.Kind == TokenKind.Enum ? ParseTags() : null;
        if (!StartsLine && !At(TokenKind.Colon))
        {
            ComplainHere("the end of the line");
            SkipBalanced(() => StartsLine || AtEnclosingToken);
        }

        var members = ParseBlock();
        var span = SpanFrom(keyword.Span);
        string? documentation = DocumentationOf(keyword);
        return fields is not null ? new StructSyntax(span, name, fields, members) { Documentation = documentation }
            : tags is not null ? new EnumSyntax(span, name, tags, members) { Documentation = documentation }
            : new LangSyntax(span, name, members) { Documentation = documentation };
    }

    private List<TagSyntax> ParseTags()
    {
        if (!AtOnLine(TokenKind.OpenParen))
        {
            Complain("'(' and the enum's tags");
            return [];
        }

        var parentheses = Open();
        var tags = ParseSeparated(parentheses, ParseTag);
        if (tags.Count == 0)
        {
            ComplainHere("at least one tag");
        }

        Close(parentheses);
        return tags;
    }

    private TagSyntax ParseTag()
    {
        var name = ParseNameInList("a tag's name");
        var fields = AtOnLine(TokenKind.OpenParen) ? ParseSignature(hasResult: false, StructFlags) : null;
        return new(SpanFrom(name.Span), name, fields);
    }

    private NameSyntax ParseNameInList(string wanted)
    {
        if (At(TokenKind.Name))
        {
            return TakeName();
        }

        ComplainHere(wanted);
        return new(Current.Span.AtStart, "");
    }

    protected override SignatureSyntax ParseSignature(bool hasResult, string[]? allowedFlags = null)
    {
        if (!AtOnLine(TokenKind.OpenParen))
        {
            Complain("'('");
            return new(Previous.Span.AtEnd, [], null, []);
        }

        return ParseSignatureInParentheses(hasResult, allowedFlags);
    }

    protected SignatureSyntax ParseLoneSignature() => ParseSignatureInParentheses(hasResult: true, FunctionFlags);

    private SignatureSyntax ParseSignatureInParentheses(bool hasResult, string[]? allowedFlags)
    {
        var parentheses = Open();
        var groups = ParseSeparated(parentheses, ParseParameters);
        var result = hasResult && Accept(TokenKind.Arrow) ? ParseType() : null;
        List<FlagSyntax> flags = [];
        while (allowedFlags is not null && Accept(TokenKind.Semicolon))
        {
            flags.AddRange(ParseSeparated(parentheses, () => ParseFlag(allowedFlags)));
        }

        Close(parentheses);
        if (allowedFlags == FunctionFlags && AtOnLine(TokenKind.Arrow))
        {
            if (BeginError(Current.Span))
            {
                Diagnostics.ResultOutsideParentheses(Current.Span);
            }

            Take();
            result = ParseTypeOnLine();
        }

        return new(SpanFrom(parentheses.Opener), groups, result, flags);
    }

    private ParametersSyntax ParseParameters()
    {
        List<ParameterName> names = [];
        do
        {
            string? comment = Tree.Comments.Before(Current.Span).Prose();
            names.Add(new(ParseNameInList("a name"), AcceptOnLine(TokenKind.Bar) ? ExpectName("a second name") : null, comment));
        }
        while (Peek(1).Kind == TokenKind.Name && Accept(TokenKind.Comma));

        var type = AcceptOnLine(TokenKind.Colon) ? ParseTypeOnLine() : null;
        var defaultValue = AcceptOnLine(TokenKind.Equals) ? ParseExpression() : null;
        if (type is null && defaultValue is null && BeginError(names[^1].Name.Span))
        {
            Diagnostics.ParameterNeedsType(names[^1].Name.Span);
        }

        return new(SpanFrom(names[0].Name.Span), names, type, defaultValue);
    }

    private FlagSyntax ParseFlag(string[] allowed)
    {
        var name = ParseNameInList($"'{allowed[0]}'");
        IntegerSyntax? value = null;
        if (name.Text is "external" or "opaque" && allowed == StructFlags)
        {
            Diagnostics.NeedsC(name.Span, $"An {name.Text} struct");
        }
        else if (!allowed.Contains(name.Text))
        {
            ReportUnknownFlag(name.Span, allowed);
        }
        else if (name.Text == "cache_size" && Accept(TokenKind.Equals) && At(TokenKind.Integer))
        {
            value = new(Current.Span, (BigInteger)Take().Value!);
        }
        else if (name.Text == "cache_size")
        {
            Complain("a size, as in 'cache_size=100'");
        }

        return new(SpanFrom(name.Span), name.Text, value);
    }

    protected TypeSyntax ParseTypeOnLine() => StartsLine ? MissingType() : ParseType();

    private NamedTypeSyntax MissingType() => new(Previous.Span.AtEnd, [MissingName("a type")]);

    protected TypeSyntax ParseType()
    {
        var start = Current.Span;
        var type = ParseBaseType();
        while (AcceptOnLine(TokenKind.Question))
        {
            if (type is not OptionalTypeSyntax)
            {
                type = new OptionalTypeSyntax(SpanFrom(start), type);
            }
            else if (BeginError(start))
            {
                Diagnostics.DoubleOptional(SpanFrom(start));
            }
        }

        return type;
    }

    private TypeSyntax ParseBaseType()
    {
        var start = Current.Span;
        switch (Current.Kind)
        {
            case TokenKind.Name:
                List<NameSyntax> names = [TakeName()];
                while (AcceptOnLine(TokenKind.Dot))
                {
                    names.Add(ExpectName("a type's name"));
                }

                return new NamedTypeSyntax(SpanFrom(start), names);
            case TokenKind.OpenParen or TokenKind.OpenBracket:
                var bracket = Open();
                var inner = AtEndOf(bracket) ? MissingType() : ParseType();
                Close(bracket);
                return bracket.Closer == TokenKind.CloseParen ? inner : new ListTypeSyntax(SpanFrom(start), inner);
            case TokenKind.OpenBrace:
                return ParseTableType();
            case TokenKind.At or TokenKind.Ampersand:
                bool isStack = Take().Kind == TokenKind.Ampersand;
                using (Nesting.Enter(start))
                {
                    var target = StartsLine ? MissingType() : ParseBaseType();
                    return new PointerTypeSyntax(SpanFrom(start), isStack, target);
                }

            case TokenKind.Func:
                Take();
                var signature = ParseSignature(hasResult: true);
                return new FunctionTypeSyntax(SpanFrom(start), signature);
            case TokenKind.Enum:
                Take();
                var tags = ParseTags();
                return new EnumTypeSyntax(SpanFrom(start), tags);
            default:
                return MissingType();
        }
    }

    private TableTypeSyntax ParseTableType()
    {
        var braces = Open();
        var key = AtEndOf(braces) ? MissingType() : ParseType();
        bool hasColon = Accept(TokenKind.Colon);
        var value = hasColon || Accept(TokenKind.Equals) ? ParseType() : null;
        var defaultValue = hasColon && Accept(TokenKind.Equals) ? ParseExpression() : null;
        Close(braces);
        return new(SpanFrom(braces.Opener), key, value, defaultValue);
    }
}
