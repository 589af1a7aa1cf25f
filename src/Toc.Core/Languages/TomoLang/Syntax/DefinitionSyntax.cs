using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

internal sealed class FileSyntax(SourceFile file, List<ExpressionSyntax> items) : SyntaxNode(file.Whole)
{
    public SourceFile File { get; } = file;

    public List<ExpressionSyntax> Items { get; } = items;

    public override string Label => File.Name;

    public override SyntaxNode?[] Children => [.. Items];
}

/// <summary>What belongs at the top level. The parser takes it anywhere, and the binder objects.</summary>
internal abstract class DefinitionSyntax(Span span, NameSyntax? name) : ExpressionSyntax(span)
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
internal sealed class MetadataSyntax(NameSyntax name, ExpressionSyntax value) : DefinitionSyntax(name.Span.To(value.Span), name)
{
    public ExpressionSyntax Value { get; } = value;

    public override SyntaxNode?[] Children => [Value];
}

/// <summary>A named function, or without a name a <c>convert</c>.</summary>
internal sealed class FunctionSyntax(Span span, NameSyntax? name, SignatureSyntax signature, BlockSyntax body)
    : DefinitionSyntax(span, name)
{
    public SignatureSyntax Signature { get; } = signature;

    public BlockSyntax Body { get; } = body;

    public override string Kind => Name is null ? "Convert" : "Function";

    public override SyntaxNode?[] Children => [Signature, Body];
}

internal abstract class TypeDefinitionSyntax(Span span, NameSyntax name, BlockSyntax members) : DefinitionSyntax(span, name)
{
    public BlockSyntax Members { get; } = members;
}

internal sealed class StructSyntax(Span span, NameSyntax name, SignatureSyntax fields, BlockSyntax members)
    : TypeDefinitionSyntax(span, name, members)
{
    public SignatureSyntax Fields { get; } = fields;

    public override SyntaxNode?[] Children => [.. Fields.Children, .. Members.Statements];
}

internal sealed class EnumSyntax(Span span, NameSyntax name, List<TagSyntax> tags, BlockSyntax members)
    : TypeDefinitionSyntax(span, name, members)
{
    public List<TagSyntax> Tags { get; } = tags;

    public override SyntaxNode?[] Children => [.. Tags, .. Members.Statements];
}

internal sealed class LangSyntax(Span span, NameSyntax name, BlockSyntax members) : TypeDefinitionSyntax(span, name, members)
{
    public override SyntaxNode?[] Children => [.. Members.Statements];
}

internal sealed class TagSyntax(Span span, NameSyntax name, SignatureSyntax? fields) : SyntaxNode(span)
{
    public NameSyntax Name { get; } = name;

    public SignatureSyntax? Fields { get; } = fields;

    public override string Label => Name.Text;

    public override SyntaxNode?[] Children => Fields?.Children ?? [];
}

/// <summary>The parentheses of a function, a function type, a struct or a tag.</summary>
internal sealed class SignatureSyntax(Span span, List<ParametersSyntax> groups, TypeSyntax? result, List<FlagSyntax> flags)
    : SyntaxNode(span)
{
    public List<ParametersSyntax> Groups { get; } = groups;

    public TypeSyntax? Result { get; } = result;

    public List<FlagSyntax> Flags { get; } = flags;

    public override SyntaxNode?[] Children => [.. Groups, Result, .. Flags];

    public FlagSyntax? Flag(string name) => Flags.Find(flag => flag.Label == name);
}

/// <param name="Comment">What all the comments since the token before it say, wherever they stand, as <c>--help</c> wants.</param>
internal sealed record ParameterName(NameSyntax Name, NameSyntax? Alias, string? Comment);

/// <summary>Parameters or fields that share a type and a default: <c>width,margin:Int=0</c>.</summary>
internal sealed class ParametersSyntax(Span span, List<ParameterName> names, TypeSyntax? type, ExpressionSyntax? defaultValue)
    : SyntaxNode(span)
{
    public List<ParameterName> Names { get; } = names;

    public TypeSyntax? Type { get; } = type;

    public ExpressionSyntax? Default { get; } = defaultValue;

    public override string Label => string.Join(",", Names.Select(name => name.Name.Text));

    public override SyntaxNode?[] Children => [Type, Default];
}

internal sealed class FlagSyntax(Span span, string name, IntegerSyntax? value) : SyntaxNode(span)
{
    public IntegerSyntax? Value { get; } = value;

    public override string Label => name;

    public override SyntaxNode?[] Children => [Value];
}
