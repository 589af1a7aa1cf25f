using System.Runtime.CompilerServices;
using Toc.Core.Languages.TocLang.Syntax;

namespace Toc.Core.Languages.TocLang.Binding.Model;

/// <summary>What a <c>struct</c> literal gives: a type, or with parameters a template for types.</summary>
/// <param name="Name">How messages show it.</param>
/// <param name="ReflectedName">Its <c>_name</c>.</param>
internal abstract record StructLiteralType(string Name, string ReflectedName, StructSyntax Syntax, TocScope Scope) : TocType
{
    public virtual bool Equals(StructLiteralType? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);
}

internal sealed record StructTemplateType(string Name, string ReflectedName, StructSyntax Syntax, TocScope Scope)
    : StructLiteralType(Name, ReflectedName, Syntax, Scope)
{
    public ParameterList Parameters { get; } = new(Syntax.Parameters);

    public Dictionary<InstanceKey, TocStructType> Instances { get; } = [];

    public override bool IsCompileOnly => true;

    public bool Equals(StructTemplateType? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => base.GetHashCode();
}

/// <summary>A struct. Its body is bound when something first needs it, so structs can refer to each other in any order.</summary>
/// <param name="Scope">Holds its parameters and constants.</param>
/// <param name="LayOut">Fills in <see cref="Layout"/>.</param>
internal sealed record TocStructType(string Name, string ReflectedName, StructSyntax Syntax, TocScope Scope, Action<TocStructType> LayOut)
    : StructLiteralType(Name, ReflectedName, Syntax, Scope)
{
    public StructTemplateType? Origin { get; init; }

    public IReadOnlyList<BoundConstant?> Arguments { get; init; } = [];

    /// <summary>The declarations of its body, once any <c>#if</c> has been decided.</summary>
    public List<Declaration>? Declarations { get; set; }

    public OrderedDictionary<string, FieldSymbol> NamedFields { get; } = [];

    public List<FieldSymbol> Fields { get; } = [];

    /// <summary>The fields that are marked <c>use</c>, whose own members count as members of this struct.</summary>
    public List<FieldSymbol> UsedFields { get; } = [];

    public Progress LayoutProgress { get; set; }

    public (long Size, int Alignment) Layout { get; set; } = (0, 1);

    /// <summary>Its body has errors, so its size means nothing and some members may be missing.</summary>
    public bool IsBroken { get; set; } = Syntax.IsBroken;

    public override long Size => LaidOut().Layout.Size;

    public override int Alignment => LaidOut().Layout.Alignment;

    public TocStructType LaidOut()
    {
        if (LayoutProgress != Progress.Done)
        {
            LayOut(this);
        }

        return this;
    }

    public bool Equals(TocStructType? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => base.GetHashCode();
}
