using static Toc.Core.Languages.TomLang.Syntax.ExpressionGrammar;
using static Toc.Core.Languages.TomLang.Syntax.StatementGrammar;
using static Toc.Core.Languages.TomLang.Syntax.TypeGrammar;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>Classes, their variables, and the headings of their methods.</summary>
internal static class DeclarationGrammar
{
    public static bool AtImplementation(Cursor p) => p.Current.Kind is TokenKind.Implementation or TokenKind.Interface;

    public static bool AtDefinition(Cursor p) =>
        AtImplementation(p) || (p.MethodStart is not null && p.At(TokenKind.End)) || AtNextMethod(p);

    /// <summary>No item looks like a method's heading, so one that is lined up with the last shows that a brace is missing.</summary>
    private static bool AtNextMethod(Cursor p)
    {
        if (p.Position > 0 && !p.AtLineStart)
        {
            return false;
        }

        int ahead = 0;
        while ((p.Peek(ahead).Kind.AsQualifier() & Qualifiers.OfMethods) != 0)
        {
            ahead++;
        }

        int name = DistancePastType(p, ahead);
        if (name > 0 && p.Peek(name).Kind == TokenKind.OpenParenthesis)
        {
            name = p.Peek(name + 1).Kind == TokenKind.Self ? name + 3 : DistancePastType(p, name);
        }

        bool hasArgument = name > 0 && !p.StartsLine(name + 1) && DistancePastType(p, name + 1) is > 0 and var end
            && p.Peek(end).Kind == TokenKind.Name;
        return name > 0 && p.Peek(name).Kind == TokenKind.Name
            && (!p.StartsLine(name) || Column(p.Peek(name).Span) > Column(p.Current.Span))
            && (hasArgument || p.Peek(name + 1).Kind == TokenKind.OpenBrace)
            && Column(p.Current.Span) == (p.MethodStart is { } method ? Column(method) : 1);
    }

    private static int Column(Span span) => span.File!.Position(span.Start).Column;

    public static ImplementationSyntax ParseImplementation(Cursor p)
    {
        var (documentation, errors) = (p.DocumentationOf(p.Current), p.SyntaxErrors);
        var keyword = p.Take();
        bool isInterface = keyword.Kind == TokenKind.Interface;
        if (isInterface)
        {
            p.Diagnostics.NotAvailable(keyword.Span, "An 'interface' section is");
            p.SkipUntil(kind => kind is TokenKind.Implementation or TokenKind.Interface);
            p.BeginError();
        }

        bool isClassSide = p.Accept(TokenKind.Class) || !p.Require(TokenKind.Instance, "'class' or 'instance'");
        p.MarkNewName();
        var name = ParseClassName(p);
        Word? extension = p.Accept(TokenKind.Extension) ? ParseNewName(p, "the extension's name") : null;
        var superclasses = p.Accept(TokenKind.Colon) ? p.ParseList(ParseSuperclass) : [];
        var members = p.At(TokenKind.OpenBrace) ? ParseFields(p) : [];
        bool isIncomplete = p.SyntaxErrors > errors | !ParseMethods(p, members);
        if (p.Require(TokenKind.End, "'end;'"))
        {
            p.Require(TokenKind.Semicolon, "';'");
        }

        return new(p.SpanFrom(keyword.Span), isClassSide, name, extension, superclasses, members, documentation, isIncomplete);
    }

    private static SuperclassSyntax ParseSuperclass(Cursor p)
    {
        var first = p.Current.Span;
        if (p.Accept(TokenKind.Instance))
        {
            p.Require(TokenKind.OpenParenthesis, "'('");
            var behaviour = ParseClassName(p);
            p.Require(TokenKind.CloseParenthesis, "')'");
            return new(p.SpanFrom(first), Inheritance.InstanceBehaviour, behaviour);
        }

        var inheritance = p.Accept(TokenKind.Posing) ? Inheritance.Posing : Inheritance.BothSides;
        var name = ParseClassName(p);
        return new(p.SpanOrGap(first), inheritance, name);
    }

    private static Qualifiers ParseQualifiers(Cursor p, Qualifiers allowed, string subject)
    {
        var qualifiers = Qualifiers.None;
        while (p.Current.Kind.AsQualifier() is var qualifier and not Qualifiers.None)
        {
            var span = p.Take().Span;
            qualifiers |= qualifier & allowed;
            if (!allowed.HasFlag(qualifier))
            {
                p.Diagnostics.MisplacedQualifier(span, subject);
            }
            else if (qualifier == Qualifiers.Extern)
            {
                p.Diagnostics.NotAvailable(span, "An 'extern' method is");
            }
        }

        return qualifiers;
    }

    private static List<MemberSyntax> ParseFields(Cursor p)
    {
        p.Take();
        List<MemberSyntax> fields = [];
        while (!p.AtEnd && !AtImplementation(p) && p.Current.Kind is not (TokenKind.CloseBrace or TokenKind.End))
        {
            if (p.Accept(TokenKind.Semicolon))
            {
                continue;
            }

            int start = p.Position;
            fields.Add(ParseField(p));
            if (!p.Require(TokenKind.Semicolon, "';'"))
            {
                while (!p.AtEnd && p.Current.Kind is not (TokenKind.Semicolon or TokenKind.CloseBrace)
                    && (p.Position == start || !p.AtLineStart))
                {
                    p.SkipBalanced();
                }
            }
        }

        p.Require(TokenKind.CloseBrace, "'}'");
        return fields;
    }

    private static MemberSyntax ParseField(Cursor p)
    {
        var (first, documentation) = (p.Current.Span, p.DocumentationOf(p.Current));
        var qualifiers = ParseQualifiers(p, Qualifiers.OfVariables, "a variable");
        if (p.Accept(TokenKind.Const))
        {
            if (qualifiers != Qualifiers.None)
            {
                p.Diagnostics.MisplacedQualifier(first, "a constant");
            }

            var name = ParseNewName(p, "the constant's name");
            var value = p.Require(TokenKind.Assign, "'='")
                ? ParseOrRecover(p, ParseExpression)
                : new ErrorSyntax(p.Previous.Span.AtEnd, null);
            return new ConstSyntax(p.SpanFrom(first), name, value) { Documentation = documentation };
        }

        var type = ParseType(p);
        var names = p.ParseList(ParseDeclarator);
        foreach (var initialiser in names.Select(name => name.Initialiser).OfType<ExpressionSyntax>())
        {
            p.Diagnostics.VariableInitialiser(initialiser.Span);
        }

        return new VariablesSyntax(p.SpanOrGap(first), type, names) { Qualifiers = qualifiers, Documentation = documentation };
    }

    /// <returns>Whether every method could at least be named.</returns>
    private static bool ParseMethods(Cursor p, List<MemberSyntax> members)
    {
        bool isComplete = true;
        while (!p.AtEnd && !AtImplementation(p) && !p.At(TokenKind.End))
        {
            if (p.At(TokenKind.InlineC))
            {
                ParseInlineCode(p);
            }
            else if (p.Current.Kind is TokenKind.Name or TokenKind.Class or TokenKind.Instance or TokenKind.OpenParenthesis
                || p.Current.Kind.IsBasicType() || p.Current.Kind.AsQualifier() != Qualifiers.None)
            {
                var method = ParseMethod(p);
                members.Add(method);
                isComplete &= !method.Parts[0].Name.IsMissing;
            }
            else if (!p.Accept(TokenKind.Semicolon))
            {
                p.ReportMissing("a method or 'end;'");
                SkipToNextMethod(p);
                isComplete = false;
            }
        }

        return isComplete;
    }

    private static void SkipToNextMethod(Cursor p)
    {
        do
        {
            p.SkipBalanced();
        }
        while (!p.AtEnd && !AtDefinition(p));
    }

    public static MethodSyntax ParseMethod(Cursor p)
    {
        var (first, documentation, errors) = (p.Current.Span, p.DocumentationOf(p.Current), p.SyntaxErrors);
        p.MethodStart = first;
        var qualifiers = ParseQualifiers(p, Qualifiers.OfMethods, "a method");
        var result = ParseType(p);
        var resultNames = p.At(TokenKind.OpenParenthesis) ? ParseNames(p) : null;
        List<MethodPartSyntax> parts = [];
        do
        {
            parts.Add(ParsePart(p, isFirst: parts.Count == 0));
        }
        while (p.AtPart && p.SyntaxErrors == errors);

        bool isBroken = p.SyntaxErrors > errors;
        var precondition = ParseContract(p, TokenKind.Pre);
        var postcondition = ParseContract(p, TokenKind.Post);
        if (p.Current.Kind is not (TokenKind.OpenBrace or TokenKind.Semicolon or TokenKind.InlineC))
        {
            isBroken = true;
            p.ReportMissing("the method's body");
            p.SkipUntil(kind => kind is TokenKind.OpenBrace or TokenKind.Semicolon or TokenKind.End or TokenKind.Implementation);
        }

        var body = p.At(TokenKind.OpenBrace) ? ParseCompound(p) : p.At(TokenKind.InlineC) ? ParseInlineCode(p) : null;
        p.Accept(TokenKind.Semicolon);
        if (isBroken)
        {
            // An unclosed body reaches beyond the last token.
            p.Tree.DamagedRanges.Add(p.SpanFrom(first).To(body?.Span ?? first));
        }

        return new(p.SpanFrom(first), result, resultNames, parts, precondition, postcondition, body, isBroken)
        {
            Qualifiers = qualifiers,
            Documentation = documentation,
        };
    }

    private static MethodPartSyntax ParsePart(Cursor p, bool isFirst)
    {
        p.MarkNewName();
        var name = ParsePartName(p);
        bool endsHeading =
            p.Current.Kind is TokenKind.OpenBrace or TokenKind.Semicolon or TokenKind.Pre or TokenKind.Post or TokenKind.InlineC;
        if (name.IsMissing || (isFirst && endsHeading))
        {
            return new(name.Span, name, null, null, null);
        }

        bool atCStyleList = p.At(TokenKind.OpenParenthesis)
            && (p.Peek(1).Kind == TokenKind.CloseParenthesis
                || (DistancePastType(p, 1) is > 0 and var next && p.Peek(next).Kind == TokenKind.Name));
        if (atCStyleList)
        {
            p.BeginError()?.NoSuchConstruct(
                p.Current.Span, "C-style parameter lists", "put each argument after a name part, as in int add int a to int b",
                DropParentheses(name.Span));
            return new(name.Span, name, null, null, null);
        }

        var type = ParseType(p);
        var names = ParseNames(p);
        var defaultValue = p.Accept(TokenKind.Assign) ? ParseOrRecover(p, ParseExpression) : null;
        return new(p.SpanFrom(name.Span), name, type, names, defaultValue);
    }

    /// <summary>With several parameters it would take new name parts, which only the writer can choose.</summary>
    private static Fix? DropParentheses(Span name) => name.OnlyArgument() is { } inside
        ? Fix.Of("Remove the parentheses", (name.GapTo(inside), inside.Length > 0 ? " " : ""), (inside.AtEnd.Take(1), ""))
        : null;

    private static NamesSyntax ParseNames(Cursor p)
    {
        var first = p.Current.Span;
        using var level = p.Nesting.Enter(first);
        if (!p.Accept(TokenKind.OpenParenthesis))
        {
            var name = p.Accept(TokenKind.Self) ? new("self", first) : ParseNewName(p, "a name for the argument");
            return new(name.Span, name, []);
        }

        var elements = p.ParseList(ParseNames);
        p.Require(TokenKind.CloseParenthesis, "')'");
        return elements is [var only] ? only : new(p.SpanFrom(first), default, elements);
    }

    private static ContractSyntax? ParseContract(Cursor p, TokenKind keyword)
    {
        var first = p.Current.Span;
        if (!p.Accept(keyword))
        {
            return null;
        }

        p.InPostcondition = keyword == TokenKind.Post;
        var condition = ParseOrRecover(p, ParseExpression);
        p.InPostcondition = false;
        return new(p.SpanFrom(first), keyword == TokenKind.Pre, condition);
    }
}
