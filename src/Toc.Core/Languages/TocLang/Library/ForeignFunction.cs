using System.Reflection;

namespace Toc.Core.Languages.TocLang.Library;

/// <summary>All that a <c>#foreign</c> declaration must get right about a parameter or result.</summary>
internal enum ForeignClass
{
    /// <summary>Includes <c>char</c> and <c>bool</c>.</summary>
    Integer,
    Float,

    /// <summary>Includes function types.</summary>
    Pointer,
}

/// <summary>One C function: its shape, read from its prototype, and the method that does its work.</summary>
internal sealed class ForeignFunction
{
    private readonly ForeignClass[] _optional;

    public ForeignFunction(string prototype, MethodInfo method)
    {
        (Prototype, Method) = (prototype, method);
        int open = prototype.IndexOf('(');
        int nameStart = prototype.LastIndexOfAny([' ', '*'], open) + 1;
        string[] parameters = prototype[(open + 1)..^1].Split(", ");
        Name = prototype[nameStart..open];
        Result = prototype[..nameStart] == "void " ? null : Classify(prototype[..nameStart]);
        Parameters = [.. parameters.Where(text => text is not ("void" or "..." or ['[', ..])).Select(Classify)];
        IsVariadic = parameters[^1] == "...";
        ComparisonIndex = Array.FindIndex(parameters, text => text.Contains('('));
        _optional = [.. parameters.Where(text => text is ['[', ..]).Select(Classify)];
    }

    public string Name { get; }

    /// <summary>The declaration in C, for messages and hover.</summary>
    public string Prototype { get; }

    public MethodInfo Method { get; }

    /// <summary>Those that every declaration must have.</summary>
    public ForeignClass[] Parameters { get; }

    public ForeignClass? Result { get; }

    public bool IsVariadic { get; }

    /// <summary>The parameter that is a toc function of two pointers with an integer result, or -1.</summary>
    public int ComparisonIndex { get; }

    /// <summary>Whether a declaration has the right shape.</summary>
    /// <param name="isVariadic">Whether <c>#C ..</c> follows the parameters.</param>
    /// <param name="result">Null if it is left out, as it always may be.</param>
    public bool Accepts(IReadOnlyList<ForeignClass> parameters, bool isVariadic, ForeignClass? result)
    {
        var extra = parameters.Skip(Parameters.Length).ToList();
        bool fitsOptional = extra.Count == 0 ? !isVariadic || _optional.Length > 0 : !isVariadic && extra.SequenceEqual(_optional);
        bool extraFits = IsVariadic || fitsOptional;
        return extraFits && parameters.Take(Parameters.Length).SequenceEqual(Parameters) && (result is null || result == Result);
    }

    private static ForeignClass Classify(string declaration) =>
        declaration.Contains('*') ? ForeignClass.Pointer
        : declaration.Split(' ')[0] is "float" or "double" ? ForeignClass.Float
        : ForeignClass.Integer;
}
