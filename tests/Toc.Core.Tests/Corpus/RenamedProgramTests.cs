using System.Text.RegularExpressions;
using Toc.Core.Diagnostics;
using Toc.Core.Runtime;
using Toc.Core.Syntax;
using Toc.Core.Text;
using Toc.Core.Tooling.Questions;

namespace Toc.Core.Tests.Corpus;

public partial class RenamedProgramTests
{
    private const int Programs = 40;
    private const int TriesInEach = 5;

    /// <summary>A program may print its own names, so a new one is the old with an ending that can be taken off again.</summary>
    private const string Ending = "Zq";

    private static readonly CompileOptions Options = Outcome.Unoptimized with { ChecksLooseFiles = true };

    [Theory]
    [InlineData("toc")]
    [InlineData("tomo")]
    [InlineData("tom")]
    public void A_program_does_the_same_with_its_symbols_renamed(string language)
    {
        Random random = new(16);
        string[] names = [.. ConformanceCase.Names().Where(name => name.StartsWith(language + "/", StringComparison.Ordinal))];
        Array.Sort(names, StringComparer.Ordinal);
        random.Shuffle(names);
        List<string> faults = [];
        int renames = 0;
        foreach (string name in names.Take(Programs))
        {
            var test = ConformanceCase.Load(name);

            // The parameters of Tomo's main are its flags, so a program with arguments would need others.
            if (test.Args.Count > 0 || test.Run(Options) is not { Status: Status.Ok } before)
            {
                continue;
            }

            var compilation = new Compilation(test.FrontEnd(), test.Sources(), new MemoryConsole(), Options);
            for (int i = 0; i < TriesInEach && WordsOf(compilation) is [_, ..] words; i++)
            {
                var word = words[random.Next(words.Count)];
                var (edits, reason) = new Rename(new(word.File!.Name, word.End), word.Text + Ending).Ask(compilation);
                if (reason is null)
                {
                    compilation = compilation.With([.. compilation.Files.Select(file => file.Edited(edits, old => old + Ending))]);
                    renames++;
                }
                else if (reason.Contains("would", StringComparison.Ordinal))
                {
                    // A name that nothing else has can clash with nothing, so a reference was missed.
                    faults.Add($"{name}, {word.Text} at {word}: {reason}");
                }
            }

            var after = Outcome.Of(test.FrontEnd(), compilation.Files, Options, test.Stdin, test.Args);
            if ((before.ExitCode, Plain(before.Stdout)) != (after.ExitCode, Plain(after.Stdout)))
            {
                faults.Add($"{name} printed\n{after.Stdout}{after.Stderr}\nin place of\n{before.Stdout}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.InRange(renames, Programs / 2, int.MaxValue);
    }

    private static string Plain(string output) => Padding().Replace(output.Replace(Ending, "", StringComparison.Ordinal), "");

    /// <summary>Tomo's <c>&gt;&gt;</c> prints its own source, padded to a column, and then its place.</summary>
    [GeneratedRegex(@"\s*(?=\[[^\[\]]+\.tm:\d+\])")]
    private static partial Regex Padding();

    private static List<Span> WordsOf(Compilation compilation) =>
        [.. from tree in compilation.Analysis.Trees from token in tree.Tokens where token.Class == TokenClass.Name select token.Span];
}
