using System.Reflection;
using System.Text;
using Toc.Core.Languages.TomoLang.Library.Collections;
using Toc.Core.Languages.TomoLang.Library.Numbers;
using Toc.Core.Languages.TomoLang.Library.Paths;
using Toc.Core.Languages.TomoLang.Library.Texts;

namespace Toc.Core.Languages.TomoLang.Library.Catalogue;

/// <summary>Every built-in, read from the attributes on the methods that implement them. A type's are read when first asked for.</summary>
internal static class Builtins
{
    public const string Global = "";
    public const string List = "List";
    public const string Table = "Table";

    private static readonly Type[] Classes =
    [
        typeof(Globals), typeof(BoolFunctions), typeof(IntMath), typeof(IntFunctions),
        typeof(SizedFunctions<>), typeof(SignedFunctions<>), typeof(ByteFunctions), typeof(NumFunctions<>), typeof(NumMathematics<>),
        typeof(TextOperations), typeof(TextParts), typeof(TextSplitting), typeof(TextBuilding), typeof(TextCase), typeof(TextPadding),
        typeof(Quoting), typeof(TextEncodings), typeof(TextLikeness), typeof(CStrings),
        typeof(Lists), typeof(ListReading), typeof(ListChanging), typeof(ListOrdering), typeof(ListSampling), typeof(TableFunctions),
        typeof(PathFunctions), typeof(FileQueries), typeof(FileReading), typeof(FileChanges), typeof(FileCopying),
    ];

    private static readonly Dictionary<string, Lazy<Members>> ByOwner = Classes
        .SelectMany(type => type.GetCustomAttribute<BuiltinsOfAttribute>()!.Owners, (type, owner) => (Type: type, Owner: owner))
        .GroupBy(pair => pair.Owner, pair => pair.Type)
        .ToDictionary(group => group.Key, group => new Lazy<Members>(() => Read(group.Key, group)));

    public static IEnumerable<string> Owners => ByOwner.Keys;

    public static Builtin? Find(string owner, string name) => MembersFor(owner)?.ByName.GetValueOrDefault(name);

    /// <summary>Functions, constants and fields.</summary>
    public static IEnumerable<Builtin> MembersOf(string owner) => MembersFor(owner)?.ByName.Values ?? Enumerable.Empty<Builtin>();

    /// <summary>One for each type that converts to this one, other than itself.</summary>
    public static IReadOnlyList<Builtin> ConversionsTo(string owner) => MembersFor(owner)?.Conversions ?? [];

    /// <summary>The functions of a class that is no part of the catalogue, such as a module's primitives.</summary>
    public static IEnumerable<Builtin> DeclaredIn(Type type) => Read(Global, [type]).ByName.Values;

    private static Members? MembersFor(string owner) => ByOwner.GetValueOrDefault(owner)?.Value;

    private static Members Read(string owner, IEnumerable<Type> classes)
    {
        var members = new Members([], [.. ConversionCatalogue.To(owner)]);
        var number = NumberTypes.ByName.GetValueOrDefault(owner);
        var types = classes.Select(type => type.IsGenericType ? type.MakeGenericType(number!) : type);
        foreach (var method in types.SelectMany(type => type.GetMethods().OrderBy(method => method.MetadataToken)))
        {
            foreach (var declared in method.GetCustomAttributes<BuiltinAttribute>())
            {
                var signature = number is null ? declared.Signature : ReplaceTypeVariable(declared.Signature, owner);
                var builtin = Describe(owner, signature, declared.Description, method);
                if (builtin.Kind == BuiltinKind.Conversion)
                {
                    members.Conversions.Add(builtin);
                }
                else
                {
                    members.ByName.Add(builtin.Name, builtin);
                }
            }
        }

        return members;
    }

    private static Builtin Describe(string owner, string signature, string description, MethodInfo method)
    {
        var name = signature[..signature.AsSpan().IndexOfAny('(', ':')];
        var kind = name == owner ? BuiltinKind.Conversion
            : signature[name.Length] == '(' ? BuiltinKind.Function
            : method.GetParameters().Length == 0 ? BuiltinKind.Constant
            : BuiltinKind.Field;
        return new(owner, name, kind, signature, description, method);
    }

    /// <summary>Not a regular expression, as every worker would pay for loading that library.</summary>
    private static string ReplaceTypeVariable(string signature, string type)
    {
        bool IsInWord(int index) => index >= 0 && index < signature.Length && char.IsLetter(signature[index]);

        var text = new StringBuilder();
        for (int i = 0; i < signature.Length; i++)
        {
            text.Append(signature[i] == 'T' && !IsInWord(i - 1) && !IsInWord(i + 1) ? type : signature.AsSpan(i, 1));
        }

        return text.ToString();
    }

    private sealed record Members(Dictionary<string, Builtin> ByName, List<Builtin> Conversions);
}
