using System.Text;
using System.Text.RegularExpressions;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Syntax;
using Toc.Core.Text;

namespace Toc.Core.Tests.Formatting;

public partial class CorpusFormattingTests
{
    private const string Libraries = "src/Toc.Core/Languages";

    public static TheoryData<string> Languages => [.. LanguageRegistry.All.Select(language => language.Name)];

    [Theory]
    [MemberData(nameof(Languages))]
    public void Formatting_is_stable_and_keeps_the_tree_and_the_comments(string language) => AssertSound(language, (file, _) => file);

    [Theory]
    [MemberData(nameof(Languages))]
    public void It_is_so_with_white_space_and_comments_shuffled(string language) => AssertSound(language, (file, seed) =>
        new(file.Name, Shuffle(LanguageRegistry.Find(language)!.Formatter.Parse(file), language == "tomo", new(seed)), file.IsBuiltIn));

    [Theory]
    [MemberData(nameof(Languages))]
    public void It_is_so_when_long_names_make_most_lines_too_long(string language) => AssertSound(language, (file, seed) =>
    {
        var (text, random) = (new StringBuilder(file.Text), new Random(seed));
        var names = LanguageRegistry.Find(language)!.Formatter.Parse(file).Tokens.Where(token => token.Class == TokenClass.Name);
        foreach (var name in names.Reverse().Where(name => !LanguageRegistry.Find(language)!.Keywords.Contains(name.Span.Text)))
        {
            text.Insert(name.Span.End, "x", name.Span.Text is "at" or "old" ? 0 : random.Next(40));
        }

        return new(file.Name, text.ToString(), file.IsBuiltIn);
    });

    [Theory]
    [MemberData(nameof(Languages))]
    public void The_examples_and_the_starting_programs_are_formatted(string name)
    {
        var language = LanguageRegistry.Find(name)!;
        var sources = Sources(language, "examples", "wwwroot/src/model/starters").ToList();

        Assert.NotEmpty(sources);
        Assert.Empty(sources.Where(file => language.Formatter.Format(file) is not (var text, []) || text != file.Contents)
            .Select(file => $"Run: tocplay fmt {file.Name}"));
    }

    /// <summary>A variant that does not parse shows nothing, so most have to.</summary>
    private static void AssertSound(string name, Func<SourceFile, int, SourceFile> vary)
    {
        var language = LanguageRegistry.Find(name)!;
        var sources = Sources(language, "tests/conformance", "examples", "bench/programs", Libraries)
            .Where(file => language.Formatter.Parse(file).Diagnostics.IsEmpty).ToList();
        var variants = sources.Select(vary).Select(language.Formatter.Parse).Where(tree => tree.Diagnostics.IsEmpty).ToList();

        string faults = ProgramThread.Run(() => string.Join('\n',
            from tree in variants
            let fault = FaultIn(language, tree)
            where fault is not null
            select $"{tree.File.Name}: {fault}"));

        Assert.True(faults == "", faults);
        Assert.InRange(variants.Count, Math.Max(100, sources.Count * 3 / 4), sources.Count);
    }

    private static IEnumerable<SourceFile> Sources(ILanguage language, params string[] folders) =>
        from folder in folders
        from path in Directory.GetFiles(Repository.PathOf(folder), "*" + language.Extension, SearchOption.AllDirectories).Order()
        select new SourceFile(path, Encoding.UTF8.GetString(File.ReadAllBytes(path)), isBuiltIn: folder == Libraries);

    private static string? FaultIn(ILanguage language, SyntaxTree tree)
    {
        var (text, refusals) = language.Formatter.Format(tree.File);
        var result = language.Formatter.Parse(new(tree.File.Name, text, tree.File.IsBuiltIn));
        return refusals is [var refusal, ..] ? refusal.Message
            : Difference("tree", Outline(tree.Root), Outline(result.Root))
                ?? Difference("characters", [WhiteSpace().Replace(tree.File.Text, "")], [WhiteSpace().Replace(text, "")])
                ?? Difference("comments", Comments(tree), Comments(result))
                ?? Difference("second time", text.Split('\n'), language.Formatter.Format(result.File).Text.Split('\n'));

        static IEnumerable<string> Comments(SyntaxTree tree) => tree.Comments.Select(comment => comment.Span.Text);
    }

    private static string? Difference(string what, IEnumerable<string> before, IEnumerable<string> after) => before.Append("(end)")
        .Zip(after.Append("(end)")).Where(pair => pair.First != pair.Second).Select(pair => $"{what}\n{pair.First}\n{pair.Second}")
        .FirstOrDefault();

    /// <summary>The tree as the AST pane has it, which is not how the formatter's own guard compares.</summary>
    private static IEnumerable<string> Outline(SyntaxNode root)
    {
        for (Stack<(SyntaxNode Node, int Depth)> pending = new([(root, 0)]); pending.TryPop(out var next);)
        {
            string? label = next.Node is Core.Languages.TomoLang.Syntax.TextPieceSyntax piece
                ? piece.Value
                : WhiteSpace().Replace(next.Node.Label ?? "", "");

            // These labels quote several tokens, with any comments between them.
            bool isQuotation = next.Node.Kind is "Constant" or "CType" or "Superclass" or "NamedType";
            yield return $"{next.Depth} {next.Node.Kind} {(isQuotation ? "" : label)}";
            next.Node.Children.OfType<SyntaxNode>().ToList().ForEach(part => pending.Push((part, next.Depth + 1)));
        }
    }

    /// <summary>Changes the gaps between tokens. Where lines matter, it breaks them only after a bracket, a comma or an operator.</summary>
    private static string Shuffle(SyntaxTree tree, bool linesMatter, Random random)
    {
        string[] anywhere = [" ", "  ", "\t", "\n", "\n\n\n", "\n      ", " // a\n", "\n// b\n\n", " /*c*/ ", "\n/*d\n*/ ", " /*e*/\n"];
        string[] atLineEnd = ["  ", "\n", "\n\n  ", " # a", "\n# b", "\n\n            # c\n"];
        var (source, text, end, depth) = (tree.File.Text, new StringBuilder(), 0, 0);
        string previous = "";
        foreach (var token in tree.Tokens)
        {
            string gap = source[end..token.Span.Start], line = tree.File.LineText(token.Span.Line);
            if (random.Next(5) == 0 && gap.AsSpan().IsWhiteSpace() && depth == 0)
            {
                gap = !linesMatter ? random.GetItems(anywhere, 1)[0]
                    : gap.Contains('\n') ? random.GetItems(atLineEnd, 1)[0] + gap
                    : MayBreakAfter(previous, line) ? $"{random.GetItems(atLineEnd, 1)[0]}\n{line[..^line.TrimStart().Length]}"
                    : gap + gap;
            }

            text.Append(gap).Append(previous = token.Span.Text);
            depth += token.Class == TokenClass.Text && linesMatter ? (token.IsOpen ? 1 : 0) - (token.ResumesText ? 1 : 0) : 0;
            end = token.Span.End;
        }

        return text.Append(source[end..]).ToString();

        static bool MayBreakAfter(string token, string line) => token is "(" or "[" or "{" or "+" or "and" or "or" or "=="
            || (token == "," && !line.Contains("for ", StringComparison.Ordinal));
    }

    [GeneratedRegex(@"\s")]
    private static partial Regex WhiteSpace();
}
