using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using Toc.Core.Languages;
using Toc.Core.Tooling.Questions;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;
using Toc.Web.Cli.Links;
using Toc.Web.Settings;

namespace Toc.Web.Cli;

/// <param name="Root">What to put before a file's name to reach it from the current directory.</param>
internal sealed record LoadedProgram(SourceProgram Source, string Root)
{
    /// <summary>Whether the command's own input follows any prepared input.</summary>
    public bool ReadsTerminal { get; init; } = true;

    /// <summary>It came from a link, so its user may never have read it.</summary>
    public bool IsForeign { get; init; }
}

/// <summary>The options that say what a command's program is made of, and the way from a file, a link or standard input to it.</summary>
internal sealed class ProgramOptions
{
    public const string StandardInput = "-";

    public static readonly Client Self = new("command line", "command line");

    private static readonly string Languages = string.Join(", ", LanguageRegistry.All.Select(language => language.Name));

    private readonly Option<string[]> _with = new("--with") { Description = "Add a file that is not found by itself.", HelpName = "FILE" };
    private readonly Option<string> _root = new("--root") { Description = "The program's directory, if not FILE's.", HelpName = "DIR" };
    private readonly Option<string> _language = new("--language") { Description = $"Of the program -: {Languages}.", HelpName = "NAME" };
    private Argument<string[]>? _arguments;

    public ProgramOptions(Command command)
    {
        command.Add(_with);
        command.Add(_root);
        command.Add(_language);
    }

    public static string Description => $"The program: a file ({ProgramLoader.Extensions}), a link, or - for standard input.";

    public void TakeArguments(Command command) =>
        command.Add(_arguments = new("ARGS") { Description = "The program's arguments, after --." });

    /// <summary>The parser takes a mistyped option for one more argument.</summary>
    public static void RefuseStrayOptions(ParseResult parsed, string advice)
    {
        var stray = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .FirstOrDefault(token => token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal));
        if (stray is not null)
        {
            throw new UsageException($"'{stray.Value}' is not an option of {parsed.CommandResult.Command.Name}. {advice}");
        }
    }

    public async Task<LoadedProgram> LoadAsync(string origin, ParseResult parsed, WorkerPool pool, RequestLimits limits, Disk disk)
    {
        string[] arguments = _arguments is null ? [] : parsed.GetValue(_arguments) ?? [], extras = parsed.GetValue(_with) ?? [];
        string? root = parsed.GetValue(_root), language = parsed.GetValue(_language);
        if (language is not null && origin != StandardInput)
        {
            throw new UsageException("--language is for a program on standard input; a file's extension or a link gives its own.");
        }

        if (Link.Is(origin))
        {
            return root is null && extras is []
                ? await Link.OpenAsync(origin, arguments, limits)
                : throw new UsageException("A link holds all of its files, so it takes neither --with nor --root.");
        }

        if (origin == StandardInput)
        {
            string extension = LanguageRegistry.Find(language)?.Extension
                ?? throw new UsageException($"A program on standard input needs --language, with one of: {Languages}.");
            origin = Path.Combine(root ?? "", "stdin" + extension);
            disk = new OverlaidDisk(new Dictionary<string, string> { [Path.GetFullPath(origin)] = await ReadStandardInputAsync(limits) });
        }

        root ??= Path.GetDirectoryName(origin) ?? "";
        var source = await new ProgramLoader(origin, root, limits) { Disk = disk }.LoadAsync(
            extras,
            arguments,
            TocplayCommand.Complain,
            async (soFar, question) => (await pool.AnalyzeAsync(Self, soFar, [question], CancellationToken.None)).Findings.Answer<Wants>());
        return new(source, root);
    }

    /// <summary>It stops once there is too much, which the loader then reports.</summary>
    private static async Task<string> ReadStandardInputAsync(RequestLimits limits)
    {
        try
        {
            using var reader = new StreamReader(Console.OpenStandardInput(), ProgramLoader.StrictUtf8, false);
            char[] text = new char[limits.SourceBytes + 1];
            return new(text, 0, await reader.ReadBlockAsync(text));
        }
        catch (DecoderFallbackException error)
        {
            throw new UsageException("Standard input is not UTF-8 text.", error);
        }
    }
}
