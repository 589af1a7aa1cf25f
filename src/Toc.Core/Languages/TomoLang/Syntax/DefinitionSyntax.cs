using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

internal sealed class FileSyntax(SourceFile file, List<ExpressionSyntax> items) : SyntaxNode(file.Whole, [.. items])
{
    public SourceFile File { get; } = file;

    public List<ExpressionSyntax> Items { get; } = items;

    public override string Label => File.Name;
}

/// <summary>What belongs at the top level. The parser takes it anywhere, and the binder objects.</summary>
internal abstract class DefinitionSyntax(Span span, NameSyntax? name, params SyntaxNode?[] parts) : ExpressionSyntax(span, parts)
{
    public NameSyntax? Name { get; } = name;

    public string? Documentation { get; init; }

    public override string? Label => Name?.Text;
}

internal sealed class UseSyntax(Span span, NameSyntax? name, Span target) : DefinitionSyntax(span, name)
{
    public Span Target { get; } = target;

    public override string Label => Target.Text;
}

/// <summary><c>USAGE: "[options]"</c></summary>
internal sealed class MetadataSyntax(NameSyntax name, ExpressionSyntax value) : DefinitionSyntax(name.Span.To(value.Span), name, [value])
{
    public ExpressionSyntax Value { get; } = value;
}

/// <summary>A named function, or without a name a <c>convert</c>.</summary>
internal sealed class FunctionSyntax(Span span, NameSyntax? name, SignatureSyntax signature, BlockSyntax body)
    : DefinitionSyntax(span, name, [signature, body])
{
    public SignatureSyntax Signature { get; } = signature;

    public BlockSyntax Body { get; } = body;

    public override string Kind => Name is null ? "Convert" : "Function";
}

internal abstract class TypeDefinitionSyntax(Span span, NameSyntax name, BlockSyntax members, params SyntaxNode?[] parts)
    : DefinitionSyntax(span, name, parts)
{
    public BlockSyntax Members { get; } = members;
}

internal sealed class StructSyntax(Span span, NameSyntax name, SignatureSyntax fields, BlockSyntax members)
    : TypeDefinitionSyntax(span, name, members, [.. fields.Children, .. members.Statements])
{
    public SignatureSyntax Fields { get; } = fields;
}

internal sealed class EnumSyntax(Span span, NameSyntax name, List<TagSyntax> tags, BlockSyntax members)
    : TypeDefinitionSyntax(span, name, members, [.. tags, .. members.Statements])
{
    public List<TagSyntax> Tags { get; } = tags;
}

internal sealed class LangSyntax(Span span, NameSyntax name, BlockSyntax members)
    : TypeDefinitionSyntax(span, name, members, [.. members.Statements]);

internal sealed class TagSyntax(Span span, NameSyntax name, SignatureSyntax? fields) : SyntaxNode(span, fields?.Children ?? [])
{
    public NameSyntax Name { get; } = name;

    public SignatureSyntax? Fields { get; } = fields;

    public override string Label => Name.Text;
}

/// <summary>The parentheses of a function, a function type, a struct or a tag.</summary>
internal sealed class SignatureSyntax(Span span, List<ParametersSyntax> groups, TypeSyntax? result, List<FlagSyntax> flags)
    : SyntaxNode(span, [.. groups, result, .. flags])
{
    public List<ParametersSyntax> Groups { get; } = groups;

    public TypeSyntax? Result { get; } = result;

    public List<FlagSyntax> Flags { get; } = flags;

    public FlagSyntax? Flag(string name) => Flags.Find(flag => flag.Label == name);
}

/// <param name="Comment">What all the comments since the token before it say, wherever they stand, as <c>--help</c> wants.</param>
internal sealed record ParameterName(NameSyntax Name, NameSyntax? Alias, string? Comment);

/// <summary>Parameters or fields that share a type and a default: <c>width,margin:Int=0</c>.</summary>
internal sealed class ParametersSyntax(Span span, List<ParameterName> names, TypeSyntax? type, ExpressionSyntax? defaultValue)
    : SyntaxNode(span, [type, defaultValue])
{
    public List<ParameterName> Names { get; } = names;

    public TypeSyntax? Type { get; } = type;

    public ExpressionSyntax? Default { get; } = defaultValue;

    public override string Label => string.Join(",", Names.Select(name => name.Name.Text));
}

internal sealed class FlagSyntax(Span span, string name, IntegerSyntax? value) : SyntaxNode(span, [value])
{
    public IntegerSyntax? Value { get; } = value;

    public override string Label => name;
}
