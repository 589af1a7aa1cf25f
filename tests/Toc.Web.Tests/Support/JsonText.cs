using System.Text.Json;

namespace Toc.Web.Tests.Support;

/// <summary>Short ways into a reply. A missing property fails the test.</summary>
internal static class JsonText
{
    public static string? Text(this JsonElement json, string name) => json.GetProperty(name).GetString();

    public static int Number(this JsonElement json, string name) => json.GetProperty(name).GetInt32();

    public static List<JsonElement> Items(this JsonElement json, string name) => [.. json.GetProperty(name).EnumerateArray()];

    public static IEnumerable<string> Names(this JsonElement json) => json.EnumerateObject().Select(property => property.Name);

    public static bool Has(this JsonElement json, string name) => json.TryGetProperty(name, out _);

    /// <summary>The source that something with <c>start</c> and <c>end</c> stands for.</summary>
    public static string In(this JsonElement range, string source) => source[range.Number("start")..range.Number("end")];
}
