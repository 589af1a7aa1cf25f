using System.Reflection;
using Toc.Core.Languages.TocLang.Library.Libc;
using Toc.Core.Languages.TocLang.Library.Streams;

namespace Toc.Core.Languages.TocLang.Library;

/// <summary>
/// The C functions that <c>#foreign</c> can name. Each is a C# method with a prototype, which gives its shape:
/// <list type="bullet">
/// <item>A pointer is a <c>long</c>, an address in linear memory. Other values are converted to and from the method's types.</item>
/// <item>A first <c>RunContext</c> parameter is filled in, which saves the allocator a look-up that costs as much as its work.</item>
/// <item>Arguments for <c>...</c> are not passed but pushed beforehand: see <see cref="Varargs"/>.</item>
/// <item>A parameter in square brackets may be declared or not, and is not passed.</item>
/// <item>A comparison is passed as the entry point of a function of two <c>long</c>s that gives a <c>long</c>.</item>
/// </list>
/// </summary>
internal static class ForeignFunctions
{
    private static readonly Dictionary<string, ForeignFunction> Public =
        DeclaredIn(typeof(CStdio), typeof(CFormat), typeof(CStdlib), typeof(CString), typeof(CType), typeof(CMath), typeof(CTime))
            .Concat(CMath.FromFramework())
            .ToDictionary(function => function.Name);

    private static readonly Dictionary<string, ForeignFunction> Private =
        DeclaredIn(typeof(StdSupport)).ToDictionary(function => function.Name);

    /// <summary>The names that a program may use.</summary>
    public static IEnumerable<string> Names => Public.Keys;

    public static IEnumerable<ForeignFunction> All => Public.Values.Concat(Private.Values);

    /// <param name="fromBuiltInFile">The std files may use a few functions of their own.</param>
    public static ForeignFunction? Find(string name, bool fromBuiltInFile = false) =>
        Public.GetValueOrDefault(name) ?? (fromBuiltInFile ? Private.GetValueOrDefault(name) : null);

    /// <summary>The value of <c>#builtin("stdin")</c>, <c>"stdout"</c> or <c>"stderr"</c>; null for any other name.</summary>
    public static long? StandardHandle(string name) => name switch
    {
        "stdin" => Descriptors.HandleOf(Descriptors.Input),
        "stdout" => Descriptors.HandleOf(Descriptors.Output),
        "stderr" => Descriptors.HandleOf(Descriptors.Error),
        _ => null,
    };

    private static IEnumerable<ForeignFunction> DeclaredIn(params Type[] owners) =>
        from owner in owners
        from method in owner.GetMethods(BindingFlags.Public | BindingFlags.Static)
        from attribute in method.GetCustomAttributes<CFunctionAttribute>()
        select new ForeignFunction(attribute.Prototype, method);
}
