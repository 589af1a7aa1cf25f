using System.Text.Encodings.Web;
using System.Text.Json;
using Toc.Sandbox.Protocol;
using Toc.Web.Snippets.Storage;

namespace Toc.Web.Snippets;

/// <summary>How a program is written into the store. Every format that was ever written must stay readable.</summary>
internal static class SnippetFormat
{
    public const int Current = 1;

    /// <summary>Strict in what it reads. What it writes is never served as it is, so it needs no escapes for HTML's sake.</summary>
    public static JsonSerializerOptions Json { get; } = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static StoredSnippet Write(string id, SourceProgram program) => new(id, Current, JsonSerializer.Serialize(program, Json));

    /// <exception cref="JsonException">The snippet is damaged, or from a later version.</exception>
    public static SourceProgram Read(StoredSnippet snippet) => snippet.Format switch
    {
        1 => JsonSerializer.Deserialize<SourceProgram>(snippet.Content, Json) ?? throw new JsonException("It holds no program."),
        _ => throw new JsonException($"Format {snippet.Format} needs a later version of tocplay."),
    };
}
