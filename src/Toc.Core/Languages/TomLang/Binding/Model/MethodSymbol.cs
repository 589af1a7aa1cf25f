using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TomLang.Binding.Model;

/// <summary>The argument after one name part.</summary>
internal sealed class ParameterSymbol(TomType type, MethodPartSyntax? syntax)
{
    public TomType Type { get; } = type;

    /// <summary>Null in a generated setter.</summary>
    public MethodPartSyntax? Syntax { get; } = syntax;

    public bool IsOptional { get; init; }

    /// <summary>Known once the constants are.</summary>
    public BoundExpression? Default { get; set; }
}

internal sealed class MethodSymbol(Side owner, TomType result, string[] parts, ParameterSymbol[] parameters, Span span)
    : Symbol(parts[0], span)
{
    /// <summary>What a mutable variable's setter has before the variable's name.</summary>
    public const string SetterPrefix = "set_";

    public Side Owner { get; } = owner;

    public TomType Result { get; } = result;

    public string[] Parts { get; } = parts;

    public ParameterSymbol[] Parameters { get; } = parameters;

    public Selector Selector { get; } = new(result, parts, Array.ConvertAll(parameters, parameter => parameter.Type));

    /// <summary>Null for a generated getter or setter.</summary>
    public MethodSyntax? Syntax { get; init; }

    /// <summary>The variable that a generated method reads or writes.</summary>
    public FieldSymbol? Accessed { get; init; }

    public BoundMethod? Bound { get; set; }

    public Qualifiers Qualifiers => Syntax?.Qualifiers ?? Qualifiers.None;

    public bool IsImplementation => (Qualifiers & (Qualifiers.Deferred | Qualifiers.Redeclare)) == 0;

    public bool IsPublic => (Qualifiers & (Qualifiers.Private | Qualifiers.Protected)) == 0;

    public bool ReturnsSelf => Syntax?.ResultNames?.Name.Text == "self";

    /// <summary>The .NET method that is the whole of a library method's body. Few are ever used, so each is bound on demand.</summary>
    public HostMethod? Native => field ??= Syntax?.Body is InlineCodeSyntax code ? Natives.Bind(code, this) : null;

    public string Heading => $"{Result} {(Parameters.Length == 0 ? Name : string.Join(' ', PartTexts))}";

    /// <summary>As Objective-C writes it: <c>-[Stack push]</c> for an instance method, <c>+[Stack new]</c> for a class method.</summary>
    public string FullName => $"{(Owner.IsClassSide ? '+' : '-')}[{Owner.Class.Name} {Selector.Name}]";

    /// <summary>Parts may be left out, so a message could end in any of them.</summary>
    public override IEnumerable<string> Keys => Parts.Skip(1).Select(part => KeyOf([Name, part])).Distinct().Prepend(Name);

    protected override SymbolKind Kind => SymbolKind.Method;

    protected override string Detail => $"{Heading}  // {(Owner.IsClassSide ? "class" : "instance")} method of {Owner.Class.Name}";

    private IEnumerable<string> PartTexts => Parameters.Select((parameter, i) =>
        $"{Parts[i]} {parameter.Type} {parameter.Syntax?.Names?.Span.Text ?? "value"}"
        + (parameter.Syntax?.Default is { } value ? $" = {value.Span.Text}" : ""));

    /// <summary>What finds the methods that could take a message. Many can share a first part, so the last one counts too.</summary>
    public static string KeyOf(string[] message) => message is [var only] ? only : $"{message[0]} {message[^1]}";

    /// <summary>The program's files by name, then the library.</summary>
    public static int CompareSourceOrder(MethodSymbol left, MethodSymbol right) =>
        left.Span.IsInUserCode != right.Span.IsInUserCode ? (left.Span.IsInUserCode ? -1 : 1)
        : left.Span.File != right.Span.File ? string.CompareOrdinal(left.Span.File!.Name, right.Span.File!.Name)
        : left.Span.Start - right.Span.Start;

    public bool Implements(Selector selector) => IsImplementation && Selector.Equals(selector);

    /// <summary>Where its heading has a word. For a getter or setter, that is the name of the variable.</summary>
    public IEnumerable<Span> PartsSpelt(string word) =>
        (Syntax?.Parts.Select(part => part.Name.Span) ?? [Span]).Where(part => part.Text == word);

    public override IEnumerable<Mention> MentionsIn(Span reference)
    {
        bool isSetter = Accessed is not null && reference.Text == SetterPrefix + Accessed.Name;
        var name = isSetter ? reference with { Start = reference.Start + SetterPrefix.Length } : reference;
        return PartsSpelt(name.Text).Select(part => new Mention(name, part));
    }

    public SignatureInfo DescribeSignature() => new(Heading, [.. PartTexts.Select(text => new ParameterHelp(text))], Documentation);
}
