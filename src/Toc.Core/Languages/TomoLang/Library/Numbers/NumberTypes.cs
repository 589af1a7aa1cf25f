namespace Toc.Core.Languages.TomoLang.Library.Numbers;

/// <summary>The machine types that hold Tomo's fixed-size numbers.</summary>
internal static class NumberTypes
{
    public static IReadOnlyDictionary<string, Type> ByName { get; } = new Dictionary<string, Type>
    {
        ["Byte"] = typeof(byte),
        ["Int8"] = typeof(sbyte),
        ["Int16"] = typeof(short),
        ["Int32"] = typeof(int),
        ["Int64"] = typeof(long),
        ["Num32"] = typeof(float),
        ["Num"] = typeof(double),
    };

    public static string NameOf(Type type) => ByName.First(entry => entry.Value == type).Key;
}
