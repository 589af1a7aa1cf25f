namespace Toc.Web.Tests.Support;

/// <summary>Requests, as a client would write them.</summary>
internal static class Programs
{
    public const string Io = """#include "std/io.toc"; """;

    public static object Hello { get; } = InMain("""puts("Hello");""");

    public static object Endless { get; } = InMain("""puts("begun"); while true { }""");

    /// <summary>Prompts, and greets each line of input until there is none.</summary>
    public static object Greeter(string stdin = "") =>
        InMain("""while true { writes("Name? "); name := read_line(); if !name.len { break; } writes("Hi "); puts(name); }""", stdin);

    /// <summary>Takes about so many seconds, however fast the machine.</summary>
    public static object Sleeper(double seconds) => new
    {
        language = "tomo",
        files = new[] { new { name = "main.tm", text = $"func main()\n    say(\"begun\")\n    sleep({seconds})\n    say(\"ended\")\n" } },
    };

    public static object InMain(string body, string stdin = "") => Toc($"{Io}main ::= fn() {{ {body} }}", stdin);

    public static object Toc(string text, string stdin = "", params string[] emit) =>
        new { language = "toc", files = new[] { new { name = "main.toc", text } }, stdin, emit };
}
