using Toc.Testing;

namespace Toc.Load;

/// <summary>A program to send, and how a run of it should end.</summary>
internal sealed record Sample(string Language, string Text, string Output = "", string Status = "ok")
{
    public static IReadOnlyList<string> Languages { get; } = ["toc", "tomo", "tom"];

    public static Sample EndlessLoop { get; } = new("toc", "main ::= fn() { n := 0; while true { n += 1; } }", Status: "time-limit");

    public static Sample MemoryHog { get; } = new(
        "tomo",
        """
        func main()
            kept : @[[Int]]
            repeat
                kept.insert([n + kept.length for n in 1000])
        """,
        Status: "memory-limit");

    public string Stdin { get; init; } = "";

    public object Request => new { language = Language, files = new[] { new { name = FileName, text = Text } }, stdin = Stdin };

    public string FileName { get; init; } = Language switch { "toc" => "main.toc", "tomo" => "main.tm", _ => "main.t" };

    /// <param name="name">Such as <c>toc/01-hello</c>.</param>
    public static Sample Example(string name)
    {
        var example = ConformanceCase.Load(name, "examples");
        return new(example.Language, example.Files[0].Text, example.Stdout) { FileName = example.Files[0].Name, Stdin = example.Stdin };
    }

    /// <summary>No two are the same, and they go round the languages.</summary>
    public static Sample Hello(int number)
    {
        string language = Languages[number % Languages.Count];
        string text = language switch
        {
            "toc" => $$"""#include "std/io.toc"; main ::= fn() { puts("Hello {{number}}"); }""",
            "tomo" => $"func main()\n    say(\"Hello {number}\")\n",
            _ => $$"""implementation class Main: stdio int main Array arguments { [[out print "Hello {{number}}"] nl]; } end;""",
        };
        return new(language, text, $"Hello {number}\n");
    }
}
