using StreamJsonRpc;
using Toc.Core.Tooling.Questions;

namespace Toc.Web.Cli.Lsp;

/// <summary>The requests that answer with edits.</summary>
internal sealed class Editing(Workspace workspace)
{
    private const int RequestFailed = -32803;

    public async Task<WorkspaceEdit> RenameAsync(RenameParams request, CancellationToken cancellation) => await workspace.AskAsync(
        request.TextDocument,
        subject => new Rename(subject.At(request.Position), request.NewName),
        (subject, renaming) => renaming.Reason is { } reason ? throw Refusal(reason) : EditOf(renaming, subject.Program),
        cancellation) ?? throw Refusal("The program could not be checked, so nothing was renamed.");

    /// <summary>A file with a syntax error stays as it is, and its diagnostic says why.</summary>
    public async Task<Edit[]?> FormatAsync(DocumentParams request, CancellationToken cancellation)
    {
        if (workspace.Alone(request.TextDocument) is not var (program, file))
        {
            return null;
        }

        var formatted = await workspace.Analyst.AskAsync(program.Source, new Format(), cancellation);
        var changes = formatted is [var only] ? Respacings(program.FileOf(file).Contents, only.Text) : [];
        return [.. changes.Select(change => new Edit(program.ExtentOf(new(file, change.Start, change.End)), change.Text))];
    }

    private static LocalRpcException Refusal(string reason) => new(reason) { ErrorCode = RequestFailed };

    private static WorkspaceEdit EditOf(Renaming renaming, PlacedProgram program) => new(renaming.Edits.GroupBy(edit => edit.File)
        .ToDictionary(edits => program.UriOf(edits.Key), edits => edits.Select(program.EditOf).ToArray()));

    /// <summary>Formatting changes only white space. Editing just that keeps the caret and the marks where they were.</summary>
    private static IEnumerable<(int Start, int End, string Text)> Respacings(string before, string after)
    {
        for (int from = 0, to = 0; from <= before.Length; from++, to++)
        {
            var (start, afterStart) = (from, to);
            (from, to) = (EndOfSpace(before, from), EndOfSpace(after, to));
            if (!before.AsSpan(start..from).SequenceEqual(after.AsSpan(afterStart..to)))
            {
                yield return (start, from, after[afterStart..to]);
            }
        }

        static int EndOfSpace(string text, int at) => text.Length - text.AsSpan(at).TrimStart().Length;
    }
}
