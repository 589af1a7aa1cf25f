using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>The checks that library methods make on their arguments.</summary>
internal static class Arguments
{
    /// <param name="wanted">With its article: "a string".</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Required<T>(TomObject? value, string wanted)
        where T : class => value as T ?? throw Unusable(value, wanted);

    public static T? Optional<T>(TomObject? value, string wanted)
        where T : class => value is null ? null : Required<T>(value, wanted);

    public static FaultException BadIndex(TomCollection collection, int index, Site site = Site.LastCall) =>
        TomCondition.Raise(ConditionKind.Range, collection, $"index {index} is out of range for a length of {collection.Length}", site);

    [DoesNotReturn]
    public static void OutOfRange(TomCollection collection, int index, Site site) => throw BadIndex(collection, index, site);

    public static void CheckSize(TomObject receiver, int size)
    {
        if (size < 0)
        {
            throw TomCondition.Raise(ConditionKind.Range, receiver, $"a size cannot be negative, but it is {size}");
        }
    }

    /// <summary>Names an object for a message without running any of the program's code.</summary>
    public static string Describe(TomObject? value) => value switch
    {
        null => "nil",
        TomClass @class => $"the class {@class}",
        _ => $"an instance of {TomRuntime.Current.Classes.ClassOf(value)}",
    };

    private static FaultException Unusable(TomObject? value, string wanted) =>
        TomCondition.Raise(ConditionKind.Type, value, $"expected {wanted}, but got {Describe(value)}");
}
