using System.Buffers.Text;
using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Toc.Browser.Tests.Support;

public sealed record SnippetFile(string Name, string Text);

/// <summary>A program as the API takes it.</summary>
public sealed record Snippet(string Language, IReadOnlyList<SnippetFile> Files)
{
    public string Stdin { get; init; } = "";

    public IReadOnlyList<string> Args { get; init; } = [];

    /// <summary>Its self-contained link, made here from the description in docs/page.md.</summary>
    [JsonIgnore]
    public string Link
    {
        get
        {
            using var packed = new MemoryStream();
            using (var deflate = new DeflateStream(packed, CompressionLevel.Fastest))
            {
                JsonSerializer.Serialize(deflate, this, JsonSerializerOptions.Web);
            }

            return $"./#code=1.{Base64Url.EncodeToString(packed.ToArray())}";
        }
    }

    public static Snippet Toc(string text) => new("toc", [new("main.toc", text)]);

    /// <summary>A toc program whose <c>main</c> has these statements, starting on line 3.</summary>
    public static Snippet TocMain(string statements) => Toc($"#include \"std/io.toc\";\nmain ::= fn() {{\n{statements}\n}}\n");

    public static Snippet Tomo(string text) => new("tomo", [new("main.tm", text)]);

    public static Snippet Tom(string text) => new("tom", [new("main.t", text)]);

    public Snippet With(string name, string text) => this with { Files = [.. Files, new(name, text)] };
}
