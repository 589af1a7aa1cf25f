using System.Threading.Channels;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;
using Toc.Core.Tooling.Questions;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;
using Toc.Web.Api;

namespace Toc.Web.Hub;

/// <summary>What the page talks to. Every reply echoes its request's revision, so the page can tell which text it is about.</summary>
internal sealed class PlaygroundHub(
    WorkerPool pool, ProgramValidator validator, RunLimiter runs, Visitors visitors, Backlog backlog, DebugService debugger)
    : Microsoft.AspNetCore.SignalR.Hub
{
    private Visitor Visitor => visitors[Context];

    public override Task OnConnectedAsync()
    {
        visitors.Admit(Context);
        return Task.CompletedTask;
    }

    public override Task OnDisconnectedAsync(Exception? exception)
    {
        if (visitors.Dismiss(Context) is { } client)
        {
            pool.Forget(client);
        }

        return Task.CompletedTask;
    }

    public async Task<AnalysisReply> Analyze(AnalyzeMessage message)
    {
        var program = validator.Validate(message.Program, message.Skip);
        var asked = ListingsOf(message);
        var listings = message.MayPostpone && backlog.IsBehind() ? asked.FindAll(Backlog.IsCheap) : asked;
        return AnalysisReply.Of(message.Revision, await AnalyzeAsync(program, listings)) with { Postponed = listings.Count < asked.Count };
    }

    public ChannelReader<InspectionEvent> Inspect(AnalyzeMessage message, CancellationToken unsubscribed)
    {
        var program = validator.Validate(message.Program, message.Skip);
        var listings = ListingsOf(message);
        var inspection = new Inspection(message.Revision, program, backlog, questions => AnalyzeAsync(program, questions));
        return inspection.Start(Visitor.ReplaceInspection(inspection), listings, unsubscribed);
    }

    public RevisionMessage More(RevisionMessage message)
    {
        Visitor.FindInspection(message.Revision)?.More();
        return message;
    }

    public async Task<FormatReply> Format(ProgramMessage message)
    {
        var program = validator.Validate(message.Program);
        var (files, diagnostics) = FormatResponse.Of(program, await AnalyzeAsync(program, [new Format()]));
        return new(message.Revision, files, diagnostics);
    }

    // The table of questions: a line here is all that one needs beside its class.
    public Task<HelpReply<Explanation>> Hover(CaretMessage message) => AskAsync(message, at => new Hover(at));

    public Task<HelpReply<IReadOnlyList<Completion>>> Complete(CaretMessage message) => AskAsync(message, at => new Complete(at));

    public Task<HelpReply<CallHelp>> SignatureHelp(CaretMessage message) => AskAsync(message, at => new SignatureHelp(at));

    public Task<HelpReply<TextRange>> Definition(CaretMessage message) => AskAsync(message, at => new Definition(at));

    public Task<HelpReply<IReadOnlyList<Reference>>> References(CaretMessage message) => AskAsync(message, at => new References(at));

    public Task<HelpReply<IReadOnlyList<OutlineItem>>> Outline(CaretMessage message) => AskAsync(message, at => new Outline(at.File));

    public Task<HelpReply<Renaming>> Rename(RenameMessage message) =>
        AskAsync(message, at => new Rename(at, message.Name ?? throw RefusedException.Invalid("name", "is required")));

    // Not an iterator, so that the run exists before the connection's next message, which may be its Input or Stop, is read.
    public IAsyncEnumerable<RunEvent> Run(RunMessage message, CancellationToken unsubscribed)
    {
        var client = Visitor.Client;
        runs.Count(client.Address);
        var program = validator.Validate(message.Program, message.Skip);
        var listings = ProgramValidator.ValidateEmit(message.Emit);
        if (!listings.TrueForAll(listing => listing is ProfileListing))
        {
            throw RefusedException.Invalid("emit", "may hold only profile: the other listings come from Analyze");
        }

        var run = new LiveRun(message, visitors.RoomForInput(program));
        var previous = Visitor.ReplaceRun(run);
        return run.Start(previous, stop => pool.RunAsync(client, program, listings, run, stop), unsubscribed);
    }

    public async Task<DebugReply> Debug(DebugMessage message)
    {
        var (visitor, program) = (Visitor, validator.Validate(message.Program));
        var outcome = await visitor.Moves.InTurnAsync(program, stop => debugger.MoveAsync(visitor.Client, program, message, stop));
        return new(message.Revision, outcome);
    }

    public RevisionMessage Input(InputMessage message)
    {
        Visitor.FindRun(message.Revision)?.Type(message.Text ?? "", message.Eof);
        return new(message.Revision);
    }

    public RevisionMessage Stop(RevisionMessage message)
    {
        Visitor.FindRun(message.Revision)?.Stop();
        return message;
    }

    private static List<Question> ListingsOf(AnalyzeMessage message)
    {
        var asked = ProgramValidator.ValidateEmit(message.Emit);
        string[] stages = ProgramValidator.ValidateStages(message.Stages);
        return asked.ConvertAll(listing => listing is IrListing ir ? ir with { Stages = stages } : listing);
    }

    private Task<Outcome> AnalyzeAsync(SourceProgram program, List<Question> questions) =>
        Visitor.AnalyzeAsync(questions, (client, asked) => pool.AnalyzeAsync(client, program, asked, Context.ConnectionAborted));

    private async Task<HelpReply<T>> AskAsync<T>(CaretMessage message, Func<Caret, Question<T>> question)
        where T : class
    {
        var program = validator.Validate(message.Program);
        var file = program.Files.FirstOrDefault(file => file.Name == message.File)
            ?? throw RefusedException.Invalid("file", "must name one of the program's files");
        if (message.Offset < 0 || message.Offset > file.Text.Length)
        {
            throw RefusedException.Invalid("offset", $"must be between 0 and {file.Text.Length}");
        }

        var outcome = await AnalyzeAsync(program, [question(new(file.Name, message.Offset))]);
        return new(message.Revision, outcome.Findings.Answer<T>());
    }
}
