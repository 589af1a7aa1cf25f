namespace Toc.Core.Languages.TomoLang.Library.Catalogue;

/// <summary>
/// Names the Tomo types that a class's built-ins belong to. For the fixed-size numbers, <c>T</c> in a signature and
/// the class's type parameter both stand for each of them in turn.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class BuiltinsOfAttribute(params string[] owners) : Attribute
{
    public string[] Owners { get; } = owners;
}

/// <summary>The one declaration of a built-in, which the binder, hover text and the library reference all read.</summary>
/// <param name="description">A module's primitives have none, as no program sees them.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class BuiltinAttribute(string signature, string description = "") : Attribute
{
    public string Signature { get; } = signature;

    public string Description { get; } = description;
}
