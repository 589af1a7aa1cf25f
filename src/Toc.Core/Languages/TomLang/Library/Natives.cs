using System.Collections.Concurrent;
using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>Finds the .NET methods that <c>library.t</c> names as <c>Type.Member</c>, each once in a process.</summary>
internal static class Natives
{
    private const string GenericMark = "<T>";

    private static readonly ConcurrentDictionary<MethodSymbol, HostMethod> Known = [];

    public static HostMethod Echo => HostMethod.Of(typeof(Streams), nameof(Streams.Echo));

    /// <summary>In a generic type, T is the method's result, or its first argument if it has none.</summary>
    public static HostMethod Of(MethodSymbol method) => Known.GetOrAdd(method, static method =>
        method.Native!.Contains(GenericMark, StringComparison.Ordinal)
            ? Find(method.Native, Scalars.TypeOf(method.Result == TomType.Void ? method.Parameters[0].Type : method.Result))
            : Find(method.Native));

    public static HostMethod Find(string target, params IrType[] typeArguments)
    {
        string[] names = target.Replace(GenericMark, "`1", StringComparison.Ordinal).Split('.');
        var owner = names[0] switch
        {
            nameof(Math) => typeof(Math),
            nameof(RunContext) => typeof(RunContext),
            _ => typeof(Natives).Assembly.GetType($"{typeof(Natives).Namespace}.{names[0]}", throwOnError: true)!,
        };
        return HostMethod.Of(owner, names[1], typeArguments);
    }
}
