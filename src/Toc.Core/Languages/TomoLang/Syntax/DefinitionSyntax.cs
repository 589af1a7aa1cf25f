using Toc.Core.Syntax;

namespace Toc.Core.Languages.TomoLang.Syntax;

internal sealed record FileSyntax(SourceFile File, List<ExpressionSyntax> Items) : SyntaxNode(File.Whole, [.. Items])
{
    public override string Label => File.Name;
}

/// <summary>What belongs at the top level. The parser takes it anywhere, and the binder objects.</summary>
internal abstract record DefinitionSyntax(Span Span, NameSyntax? Name, params SyntaxNode?[] Children) : ExpressionSyntax(Span, Children)
{
    public string? Documentation { get; init; }

    public override string? Label => Name?.Text;
}

internal sealed record UseSyntax(Span Span, NameSyntax? Name, Span Target) : DefinitionSyntax(Span, Name)
{
    public override string Label => Target.Text;
}

/// <summary><c>USAGE: "[options]"</c></summary>
internal sealed record MetadataSyntax(NameSyntax Name, ExpressionSyntax Value) : DefinitionSyntax(Name.Span.To(Value.Span), Name, [Value]);

/// <summary>A named function, or without a name a <c>convert</c>.</summary>
internal sealed record FunctionSyntax(Span Span, NameSyntax? Name, SignatureSyntax Signature, BlockSyntax Body)
    : DefinitionSyntax(Span, Name, [Signature, Body])
{
    public override string Kind => Name is null ? "Convert" : "Function";
}

internal abstract record TypeDefinitionSyntax(Span Span, NameSyntax Name, BlockSyntax Members, params SyntaxNode?[] Children)
    : DefinitionSyntax(Span, Name, Children);

internal sealed record StructSyntax(Span Span, NameSyntax Name, SignatureSyntax Fields, BlockSyntax Members)
    : TypeDefinitionSyntax(Span, Name, Members, [.. Fields.Children, .. Members.Statements]);

internal sealed record EnumSyntax(Span Span, NameSyntax Name, List<TagSyntax> Tags, BlockSyntax Members)
    : TypeDefinitionSyntax(Span, Name, Members, [.. Tags, .. Members.Statements]);

internal sealed record LangSyntax(Span Span, NameSyntax Name, BlockSyntax Members)
    : TypeDefinitionSyntax(Span, Name, Members, [.. Members.Statements]);

internal sealed record TagSyntax(Span Span, NameSyntax Name, SignatureSyntax? Fields) : SyntaxNode(Span, Fields?.Children ?? [])
{
    public override string Label => Name.Text;
}

/// <summary>The parentheses of a function, a function type, a struct or a tag.</summary>
internal sealed record SignatureSyntax(Span Span, List<ParametersSyntax> Groups, TypeSyntax? Result, List<FlagSyntax> Flags)
    : SyntaxNode(Span, [.. Groups, Result, .. Flags])
{
    public FlagSyntax? Flag(string name) => Flags.Find(flag => flag.Label == name);
}

/// <param name="Comment">What all the comments since the token before it say, wherever they stand, as <c>--help</c> wants.</param>
internal sealed record ParameterName(NameSyntax Name, NameSyntax? Alias, string? Comment);

/// <summary>Parameters or fields that share a type and a default: <c>width,margin:Int=0</c>.</summary>
internal sealed record ParametersSyntax(Span Span, List<ParameterName> Names, TypeSyntax? Type, ExpressionSyntax? Default)
    : SyntaxNode(Span, [Type, Default])
{
    public override string Label => string.Join(",", Names.Select(name => name.Name.Text));
}

internal sealed record FlagSyntax(Span Span, string Name, IntegerSyntax? Value) : SyntaxNode(Span, [Value])
{
    public override string Label => Name;
}
