using Toc.Core.Tooling;
using Toc.Core.Tooling.Questions;
using Toc.Web.Admission;
using Toc.Web.Settings;

namespace Toc.Web.Cli.Lsp;

/// <summary>An open file, as a part of its program.</summary>
/// <param name="File">Its name there.</param>
internal sealed record Subject(PlacedProgram Program, string File)
{
    public Caret At(Position position) => new(File, Program.OffsetOf(File, position));
}

/// <summary>The editor's files, and the way from a request about one of them to a worker's answer.</summary>
internal sealed class Workspace(Analyst analyst, RequestLimits limits)
{
    /// <summary>Messages are begun one at a time and in order, so each must read or replace this before it awaits anything.</summary>
    public Buffers Buffers { get; set; } = Buffers.None;

    public Analyst Analyst => analyst;

    /// <exception cref="UsageException">The file cannot be made into a program.</exception>
    public async Task<Subject> SubjectAsync(Buffers buffers, Document document, CancellationToken cancellation)
    {
        var program = await new ProgramFinder(buffers, analyst, limits, cancellation).FindAsync(document.Path);
        return new(program, program.NameOf(document.Path));
    }

    /// <summary>Null for a file that is not open, and for one that makes no program, whose diagnostic says why.</summary>
    public async Task<Subject?> SubjectAsync(DocumentId id, CancellationToken cancellation)
    {
        try
        {
            var buffers = Buffers;
            return buffers.ByUri.TryGetValue(id.Uri, out var document) ? await SubjectAsync(buffers, document, cancellation) : null;
        }
        catch (UsageException)
        {
            return null;
        }
    }

    /// <summary>The file by itself, for what needs only its syntax.</summary>
    public Subject? Alone(DocumentId id)
    {
        if (!Buffers.ByUri.TryGetValue(id.Uri, out var document))
        {
            return null;
        }

        string root = Path.GetDirectoryName(document.Path)!;
        var source = new ProgramLoader(document.Path, root, limits) { Disk = Buffers.OverDisk() }.LoadAlone();
        return new(new(source, root, Buffers), source.Files[0].Name);
    }

    /// <summary>Null where there is nothing to say.</summary>
    public async Task<TReply?> AskAsync<TAnswer, TReply>(
        DocumentId id, Func<Subject, Question<TAnswer>> question, Func<Subject, TAnswer, TReply> reply, CancellationToken cancellation)
        where TAnswer : class
        where TReply : class =>
        await SubjectAsync(id, cancellation) is { } subject
        && await analyst.AskAsync(subject.Program.Source, question(subject), cancellation) is { } answer
            ? reply(subject, answer)
            : null;
}
