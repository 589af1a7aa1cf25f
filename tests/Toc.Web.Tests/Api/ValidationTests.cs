using System.Net;
using System.Text;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Api;

[Collection(SharedServer.Name)]
public sealed class ValidationTests(SharedServer shared)
{
    private const string File = """{"name":"main.toc","text":""}""";

    [Theory]
    [InlineData("", "body")]
    [InlineData("null", "body")]
    [InlineData("[]", "body")]
    [InlineData("{", "body")]
    [InlineData("{}", "language")]
    [InlineData($$"""{"language":"cobol","files":[{{File}}]}""", "language")]
    [InlineData("""{"language":7}""", "language")]
    [InlineData("""{"language":"toc"}""", "files")]
    [InlineData("""{"language":"toc","files":[]}""", "files")]
    [InlineData("""{"language":"toc","files":"main.toc"}""", "files")]
    [InlineData("""{"language":"toc","files":[null]}""", "files[0].name")]
    [InlineData("""{"language":"toc","files":[{"name":"a"}]}""", "files[0].text")]
    [InlineData("""{"language":"toc","files":[{"name":"a","text":"\ud83d"}]}""", "files[0].text")]
    [InlineData($$"""{"language":"toc","files":[{{File}}],"stdin":1}""", "stdin")]
    [InlineData($$"""{"language":"toc","files":[{{File}}],"args":["a",null]}""", "args[1]")]
    [InlineData($$"""{"language":"toc","files":[{{File}}],"emit":["ast","wasm"]}""", "emit[1]")]
    [InlineData($$"""{"language":"toc","files":[{{File}}],"skip":["cse",null]}""", "skip[1]")]
    [InlineData($$"""{"language":"toc","files":[{{File}}],"skip":"cse"}""", "skip")]
    public async Task A_bad_request_names_its_field(string body, string field) =>
        AssertRefused(await SendAsync(body), HttpStatusCode.BadRequest, field);

    [Theory]
    [InlineData("")]
    [InlineData("main.toc")]
    [InlineData("main.toc/inside")]
    [InlineData("../up.toc")]
    [InlineData("lib/../up.toc")]
    [InlineData("/rooted.toc")]
    [InlineData("./here.toc")]
    [InlineData("lib//twice.toc")]
    [InlineData("folder/")]
    [InlineData("back\\slash.toc")]
    [InlineData("two\nlines.toc")]
    public async Task A_bad_file_name_is_refused(string name) =>
        AssertRefused(await CompileAsync(["main.toc", name]), HttpStatusCode.BadRequest, "files[1].name");

    [Theory]
    [InlineData("lib/deep/list.toc")]
    [InlineData("<b>é 🙂.txt")]
    [InlineData(".hidden")]
    public async Task An_unusual_file_name_is_accepted(string name) =>
        Assert.Equal("ok", (await CompileAsync(["main.toc", name])).Json.Text("status"));

    [Theory]
    [InlineData("files", 32)]
    [InlineData("source", 256 << 10)]
    [InlineData("stdin", 1 << 20)]
    [InlineData("args", 64 << 10)]
    public async Task A_size_is_accepted_up_to_its_limit_and_not_beyond(string what, int limit)
    {
        // Sizes are in UTF-8, and a control character is the longest thing to spell in JSON.
        static string Text(int bytes) => "é" + new string('\u0001', bytes - 2);
        Task<Reply> SendSizedAsync(int size) => what switch
        {
            "files" => CompileAsync([.. Enumerable.Range(0, size).Select(number => $"{number}.toc")]),
            "source" => CompileAsync(["main.toc", "first.txt", "second.txt"], ["", Text(size - 10), Text(10)]),
            "stdin" => CompileAsync(["main.toc"], stdin: Text(size)),
            _ => CompileAsync(["main.toc"], args: [Text(size)]),
        };

        Assert.Equal("ok", (await SendSizedAsync(limit)).Json.Text("status"));
        AssertRefused(await SendSizedAsync(limit + 1), HttpStatusCode.RequestEntityTooLarge, what == "source" ? "files" : what);
    }

    [Fact]
    public async Task A_body_far_beyond_any_limit_still_gets_its_answer() =>
        AssertRefused(await SendAsync(new string(' ', 40 << 20)), HttpStatusCode.RequestEntityTooLarge, "body");

    [Fact]
    public async Task Only_json_is_accepted() => Assert.Contains(
        "Content-Type", (await SendAsync("{}", "text/plain")).Problem(HttpStatusCode.UnsupportedMediaType), StringComparison.Ordinal);

    [Fact]
    public async Task A_byte_order_mark_and_unknown_fields_are_let_pass() =>
        Assert.Equal("ok", (await SendAsync('\uFEFF' + $$"""{"language":"toc","files":[{{File}}],"later":{} }""")).Json.Text("status"));

    private static void AssertRefused(Reply reply, HttpStatusCode status, string field)
    {
        reply.Problem(status);
        Assert.Equal(field, Assert.Single(reply.Json.GetProperty("errors").Names()));
        Assert.StartsWith($"'{field}' ", reply.Json.Text("detail"), StringComparison.Ordinal);
    }

    private Task<Reply> SendAsync(string body, string type = "application/json") =>
        shared.Server.Client.AskAsync(new(HttpMethod.Post, "api/run") { Content = new StringContent(body, Encoding.UTF8, type) });

    private Task<Reply> CompileAsync(string[] names, string[]? texts = null, string stdin = "", string[]? args = null) =>
        shared.Server.PostAsync(
            "api/compile", new { language = "toc", files = names.Select((name, i) => new { name, text = texts?[i] ?? "" }), stdin, args });
}
