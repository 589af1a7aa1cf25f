using System.Net;

namespace Toc.Web.Tests.Support;

/// <summary>Programs for tests that are about something other than the compiler.</summary>
internal static class Samples
{
    public const string Hello = """
        #include "std/io.toc";
        main ::= fn() { puts("hello"); }
        """;

    /// <summary>Prints its arguments and a line of input, writes <c>done</c> to standard error and exits with 7.</summary>
    public const string TomEcho = """
        implementation class Echo: stdio
        int main Array arguments
        {
          int i;
          for (i = 0; i < [arguments length]; i++) [[out print arguments[i]] nl];
          [[out print [in readLine]] nl];
          [[err print "done"] nl];
          return 7;
        }
        end;
        """;

    public static object Program(string text = Hello) => new { language = "toc", files = new[] { new { name = "main.toc", text } } };

    /// <summary>Shares a program and gives its id.</summary>
    public static async Task<string> ShareAsync(this PlaygroundServer server, object program)
    {
        var reply = await server.PostAsync("api/snippets", program);
        Assert.True(reply.Status == HttpStatusCode.Created, reply.Body);
        return reply.Json.GetProperty("id").GetString()!;
    }

    public static async Task<string?> SharedTextAsync(this PlaygroundServer server, string id) =>
        (await server.GetAsync($"api/snippets/{id}")).Json.GetProperty("files")[0].GetProperty("text").GetString();

    public static async Task AssertRunsAsync(this PlaygroundServer server) =>
        Assert.Equal("hello\n", (await server.PostAsync("api/run", Program())).Json.GetProperty("stdout").GetString());
}
