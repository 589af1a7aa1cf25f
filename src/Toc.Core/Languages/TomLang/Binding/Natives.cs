using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;
using Toc.Core.Languages.TomLang.Syntax;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Binding;

/// <summary>Binds the inline code of <c>library.t</c>, which is the name of a .NET method: <c>Type.Member</c>.</summary>
internal static class Natives
{
    private static readonly Type[] Owners =
    [
        typeof(Arguments), typeof(CollectionEnumerator), typeof(ConditionClass), typeof(DynamicScope), typeof(IntDictionary),
        typeof(Math), typeof(Mathematics), typeof(Messaging), typeof(ObjectDictionary), typeof(Objects), typeof(ObjectTable),
        typeof(OrderedTable), typeof(RunContext), typeof(Streams), typeof(TomArray), typeof(TomCollection), typeof(TomCondition),
        typeof(TomNumber), typeof(TomObject), typeof(TomRuntime), typeof(TomSet), typeof(TomString),
    ];

    public static HostMethod Echo => HostMethod.Of(typeof(Streams), nameof(Streams.Echo));

    /// <summary>A method's whole body. The elements of an array are of the result's type, or else of the first argument's.</summary>
    public static HostMethod Bind(InlineCodeSyntax body, MethodSymbol method) => body.Target.Split('.') is ["TomArray<T>", var member]
        ? HostMethod.Of(
            typeof(TomArray<>), member, Scalars.TypeOf(method.Result == TomType.Void ? method.Parameters[0].Type : method.Result))
        : Bind(body);

    public static HostMethod Bind(InlineCodeSyntax code)
    {
        string[] names = code.Target.Split('.');
        return HostMethod.Of(Owners.Single(owner => owner.Name == names[0]), names[1]);
    }
}
