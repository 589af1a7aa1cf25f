using System.Reflection;

namespace Toc.Core.Languages.TomoLang.Library.Catalogue;

internal enum BuiltinKind
{
    Function,

    /// <summary>Its method takes nothing.</summary>
    Constant,

    /// <summary>Its method takes the receiver.</summary>
    Field,

    /// <summary>A call of the type's name.</summary>
    Conversion,
}

/// <param name="Signature">In Tomo's syntax. Those of lists and tables start with the receiver and use the variables T, K and V.</param>
/// <param name="Method">
/// Takes the signature's parameters and then, where it needs them, the <see cref="Shape"/>s <c>t</c>, <c>k</c> and <c>v</c> and the call's
/// site. Any type parameters it still has are <c>T</c>, <c>TKey</c> and <c>TValue</c>.
/// </param>
internal sealed record Builtin(string Owner, string Name, BuiltinKind Kind, string Signature, string Description, MethodInfo Method)
{
    /// <summary>With its owner, unless its method serves several types of number.</summary>
    public string Title =>
        Kind == BuiltinKind.Conversion ? "conversion of a value to another type"
        : Owner == Builtins.Global || Method.DeclaringType!.IsGenericType ? Name
        : $"{Owner}.{Name}";
}
