using Toc.Core.Diagnostics;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Languages.TomLang.Syntax;

/// <summary>The top layer of the parser: files, classes, variables and method headings. It always gives a tree.</summary>
internal sealed class Parser : ControlParser
{
    /// <summary>Where the method being parsed starts; null in a script.</summary>
    private Span? _method;

    private Parser(SyntaxTreeBuilder tree)
        : base(new Lexer(tree).Tokenize(), tree)
    {
    }

    protected override bool AtDefinition => AtImplementation || (_method is not null && At(TokenKind.End)) || AtNextMethod();

    private bool AtImplementation => Current.Kind is TokenKind.Implementation or TokenKind.Interface;

    private string? Documentation => DocumentationOf(Current);

    public static SyntaxTree<FileSyntax> Parse(SourceFile file) =>
        new SyntaxTreeBuilder(file).Build(tree => new Parser(tree).ParseFile(file.Whole), new FileSyntax(file.Whole, null, []));

    private static int Column(Span span) => span.File!.Position(span.Start).Column;

    private FileSyntax ParseFile(Span whole)
    {
        List<ImplementationSyntax> implementations = [];
        while (At(TokenKind.InlineC))
        {
            ParseInlineCode();
        }

        if (!AtImplementation)
        {
            return new(whole, ParseScript(whole, implementations), implementations);
        }

        while (!AtEnd)
        {
            if (AtImplementation)
            {
                implementations.Add(ParseImplementation());
            }
            else if (At(TokenKind.InlineC))
            {
                ParseInlineCode();
            }
            else
            {
                ReportMissing("'implementation'");
                SkipUntil(kind => kind is TokenKind.Implementation or TokenKind.Interface);
            }
        }

        return new(whole, null, implementations);
    }

    private CompoundSyntax ParseScript(Span whole, List<ImplementationSyntax> misplaced)
    {
        var items = ParseItems();
        while (!AtEnd)
        {
            if (At(TokenKind.CloseBrace))
            {
                ReportMissing("an expression");
                Skip();
            }
            else
            {
                ParseDefinitionInScript(misplaced);
            }

            items.AddRange(ParseItems());
        }

        return new(whole, items);
    }

    private void ParseDefinitionInScript(List<ImplementationSyntax> misplaced)
    {
        if (misplaced.Count == 0 && !At(TokenKind.Interface))
        {
            Diagnostics.DefinitionInScript(Current.Span);
        }

        if (AtImplementation)
        {
            misplaced.Add(ParseImplementation());
        }
        else
        {
            ParseMethod();
        }

        _method = null;
    }

    /// <summary>No item looks like a method's heading, so one that is lined up with the last shows that a brace is missing.</summary>
    private bool AtNextMethod()
    {
        if (Position > 0 && !AtLineStart)
        {
            return false;
        }

        int ahead = 0;
        while ((Peek(ahead).Kind.AsQualifier() & Qualifiers.OfMethods) != 0)
        {
            ahead++;
        }

        int name = DistancePastType(ahead);
        if (name > 0 && Peek(name).Kind == TokenKind.OpenParenthesis)
        {
            name = Peek(name + 1).Kind == TokenKind.Self ? name + 3 : DistancePastType(name);
        }

        bool hasArgument = name > 0 && !StartsLine(name + 1) && DistancePastType(name + 1) is > 0 and var end
            && Peek(end).Kind == TokenKind.Name;
        return name > 0 && Peek(name).Kind == TokenKind.Name && !StartsLine(name)
            && (hasArgument || Peek(name + 1).Kind == TokenKind.OpenBrace)
            && Column(Current.Span) == (_method is { } method ? Column(method) : 1);
    }

    private ImplementationSyntax ParseImplementation()
    {
        var (documentation, errors) = (Documentation, SyntaxErrors);
        var keyword = Take();
        bool isInterface = keyword.Kind == TokenKind.Interface;
        if (isInterface)
        {
            Diagnostics.NotAvailable(keyword.Span, "An 'interface' section is");
            SkipUntil(kind => kind is TokenKind.Implementation or TokenKind.Interface);
            BeginError();
        }

        bool isClassSide = Accept(TokenKind.Class) || !Require(TokenKind.Instance, "'class' or 'instance'");
        var name = ParseClassName();
        Word? extension = Accept(TokenKind.Extension) ? ParseName("the extension's name") : null;
        var superclasses = Accept(TokenKind.Colon) ? ParseList(ParseSuperclass) : [];
        var members = At(TokenKind.OpenBrace) ? ParseFields() : [];
        bool isIncomplete = SyntaxErrors > errors | !ParseMethods(members);
        if (Require(TokenKind.End, "'end;'"))
        {
            Require(TokenKind.Semicolon, "';'");
        }

        return new(SpanFrom(keyword.Span))
        {
            IsClassSide = isClassSide,
            Name = name,
            Extension = extension,
            Superclasses = superclasses,
            Members = members,
            Documentation = documentation,
            IsIncomplete = isIncomplete,
        };
    }

    private SuperclassSyntax ParseSuperclass()
    {
        var first = Current.Span;
        if (Accept(TokenKind.Instance))
        {
            Require(TokenKind.OpenParenthesis, "'('");
            var behaviour = ParseClassName();
            Require(TokenKind.CloseParenthesis, "')'");
            return new(SpanFrom(first), Inheritance.InstanceBehaviour, behaviour);
        }

        var inheritance = Accept(TokenKind.Posing) ? Inheritance.Posing : Inheritance.BothSides;
        var name = ParseClassName();
        return new(SpanOrGap(first), inheritance, name);
    }

    private Qualifiers ParseQualifiers(Qualifiers allowed, string subject)
    {
        var qualifiers = Qualifiers.None;
        while (Current.Kind.AsQualifier() is var qualifier and not Qualifiers.None)
        {
            var span = Take().Span;
            qualifiers |= qualifier & allowed;
            if (!allowed.HasFlag(qualifier))
            {
                Diagnostics.MisplacedQualifier(span, subject);
            }
            else if (qualifier == Qualifiers.Extern)
            {
                Diagnostics.NotAvailable(span, "An 'extern' method is");
            }
        }

        return qualifiers;
    }

    private List<MemberSyntax> ParseFields()
    {
        Take();
        List<MemberSyntax> fields = [];
        while (!AtEnd && !AtImplementation && Current.Kind is not (TokenKind.CloseBrace or TokenKind.End))
        {
            if (Accept(TokenKind.Semicolon))
            {
                continue;
            }

            int start = Position;
            fields.Add(ParseField());
            if (!Require(TokenKind.Semicolon, "';'"))
            {
                while (!AtEnd && Current.Kind is not (TokenKind.Semicolon or TokenKind.CloseBrace) && (Position == start || !AtLineStart))
                {
                    SkipBalanced();
                }
            }
        }

        Require(TokenKind.CloseBrace, "'}'");
        return fields;
    }

    private MemberSyntax ParseField()
    {
        var (first, documentation) = (Current.Span, Documentation);
        var qualifiers = ParseQualifiers(Qualifiers.OfVariables, "a variable");
        if (Accept(TokenKind.Const))
        {
            if (qualifiers != Qualifiers.None)
            {
                Diagnostics.MisplacedQualifier(first, "a constant");
            }

            var name = ParseName("the constant's name");
            var value = Require(TokenKind.Assign, "'='") ? ParseOrRecover(ParseExpression) : new ErrorSyntax(Previous.Span.AtEnd, null);
            return new ConstSyntax(SpanFrom(first), name, value) { Documentation = documentation };
        }

        var type = ParseType();
        var names = ParseList(ParseDeclarator);
        foreach (var initialiser in names.Select(name => name.Initialiser).OfType<ExpressionSyntax>())
        {
            Diagnostics.VariableInitialiser(initialiser.Span);
        }

        return new VariablesSyntax(SpanOrGap(first), type, names) { Qualifiers = qualifiers, Documentation = documentation };
    }

    /// <returns>Whether every method could at least be named.</returns>
    private bool ParseMethods(List<MemberSyntax> members)
    {
        bool isComplete = true;
        while (!AtEnd && !AtImplementation && !At(TokenKind.End))
        {
            if (At(TokenKind.InlineC))
            {
                ParseInlineCode();
            }
            else if (Current.Kind is TokenKind.Name or TokenKind.Class or TokenKind.Instance or TokenKind.OpenParenthesis
                || Current.Kind.IsBasicType() || Current.Kind.AsQualifier() != Qualifiers.None)
            {
                var method = ParseMethod();
                members.Add(method);
                isComplete &= !method.Parts[0].Name.IsMissing;
            }
            else if (!Accept(TokenKind.Semicolon))
            {
                ReportMissing("a method or 'end;'");
                SkipToNextMethod();
                isComplete = false;
            }
        }

        return isComplete;
    }

    private void SkipToNextMethod()
    {
        do
        {
            SkipBalanced();
        }
        while (!AtEnd && !AtDefinition);
    }

    private MethodSyntax ParseMethod()
    {
        var (first, documentation, errors) = (Current.Span, Documentation, SyntaxErrors);
        _method = first;
        var qualifiers = ParseQualifiers(Qualifiers.OfMethods, "a method");
        var result = ParseType();
        var resultNames = At(TokenKind.OpenParenthesis) ? ParseNames() : null;
        List<MethodPartSyntax> parts = [];
        do
        {
            parts.Add(ParsePart(isFirst: parts.Count == 0));
        }
        while (AtPart && SyntaxErrors == errors);

        bool isBroken = SyntaxErrors > errors;
        var precondition = ParseContract(TokenKind.Pre);
        var postcondition = ParseContract(TokenKind.Post);
        if (Current.Kind is not (TokenKind.OpenBrace or TokenKind.Semicolon or TokenKind.InlineC))
        {
            isBroken = true;
            ReportMissing("the method's body");
            SkipUntil(kind => kind is TokenKind.OpenBrace or TokenKind.Semicolon or TokenKind.End or TokenKind.Implementation);
        }

        var body = At(TokenKind.OpenBrace) ? ParseCompound() : At(TokenKind.InlineC) ? ParseInlineCode() : null;
        Accept(TokenKind.Semicolon);
        if (isBroken)
        {
            // An unclosed body reaches beyond the last token.
            Tree.DamagedRanges.Add(SpanFrom(first).To(body?.Span ?? first));
        }

        return new(SpanFrom(first))
        {
            Qualifiers = qualifiers,
            Documentation = documentation,
            Result = result,
            ResultNames = resultNames,
            Parts = parts,
            Precondition = precondition,
            Postcondition = postcondition,
            Body = body,
            HasBrokenHeading = isBroken,
        };
    }

    private MethodPartSyntax ParsePart(bool isFirst)
    {
        var name = ParsePartName();
        bool endsHeading =
            Current.Kind is TokenKind.OpenBrace or TokenKind.Semicolon or TokenKind.Pre or TokenKind.Post or TokenKind.InlineC;
        if (name.IsMissing || (isFirst && endsHeading))
        {
            return new(name.Span, name, null, null, null);
        }

        bool atCStyleList = At(TokenKind.OpenParenthesis)
            && (Peek(1).Kind == TokenKind.CloseParenthesis
                || (DistancePastType(1) is > 0 and var next && Peek(next).Kind == TokenKind.Name));
        if (atCStyleList && BeginError())
        {
            Diagnostics.NoSuchConstruct(
                Current.Span, "C-style parameter lists", "put each argument after a name part, as in int add int a to int b");
            return new(name.Span, name, null, null, null);
        }

        var type = ParseType();
        var names = ParseNames();
        var defaultValue = Accept(TokenKind.Assign) ? ParseOrRecover(ParseExpression) : null;
        return new(SpanFrom(name.Span), name, type, names, defaultValue);
    }

    private NamesSyntax ParseNames()
    {
        var first = Current.Span;
        using var level = Nesting.Enter(first);
        if (!Accept(TokenKind.OpenParenthesis))
        {
            var name = Accept(TokenKind.Self) ? new("self", first) : ParseName("a name for the argument");
            return new(name.Span, name, []);
        }

        var elements = ParseList(ParseNames);
        Require(TokenKind.CloseParenthesis, "')'");
        return elements is [var only] ? only : new(SpanFrom(first), default, elements);
    }

    private ContractSyntax? ParseContract(TokenKind keyword)
    {
        var first = Current.Span;
        if (!Accept(keyword))
        {
            return null;
        }

        InPostcondition = keyword == TokenKind.Post;
        var condition = ParseOrRecover(ParseExpression);
        InPostcondition = false;
        return new(SpanFrom(first), keyword == TokenKind.Pre, condition);
    }
}
