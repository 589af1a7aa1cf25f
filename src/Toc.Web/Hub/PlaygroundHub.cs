using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Admission;
using Toc.Web.Api;

namespace Toc.Web.Hub;

/// <summary>What the page talks to. Every reply echoes its request's revision, so the page can tell which text it is about.</summary>
internal sealed class PlaygroundHub(WorkerPool pool, ProgramValidator validator, RunLimiter runs, Visitors visitors, Backlog backlog)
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
        var program = validator.Validate(message.Program);
        var asked = ProgramValidator.ValidateEmit(message.Emit);
        var stages = ProgramValidator.ValidateStages(message.Stages);

        // The AST and IR cost several times what diagnostics do, so leaving them out is what lets the queue catch up.
        var listings = message.MayPostpone && backlog.IsBehind() ? asked & Listings.Hints : asked;
        var outcome = await Visitor.InTurnAsync(client => pool.AnalyzeAsync(client, program, listings, Context.ConnectionAborted, stages));
        var analysis = outcome.Analysis;
        return new(message.Revision, analysis.Status, analysis.Diagnostics, Timings.Of(outcome), analysis.Ast, analysis.Ir, analysis.Hints)
        {
            Postponed = listings != asked,
        };
    }

    public async Task<HelpReply<HoverView>> Hover(CaretMessage message) =>
        new(message.Revision, (await AskAsync(QuestionKind.Hover, message)).Hover);

    public async Task<HelpReply<IReadOnlyList<CompletionView>>> Complete(CaretMessage message) =>
        new(message.Revision, (await AskAsync(QuestionKind.Complete, message)).Completions);

    public async Task<HelpReply<SignatureHelpView>> SignatureHelp(CaretMessage message) =>
        new(message.Revision, (await AskAsync(QuestionKind.SignatureHelp, message)).SignatureHelp);

    public async Task<HelpReply<RangeView>> Definition(CaretMessage message) =>
        new(message.Revision, (await AskAsync(QuestionKind.Definition, message)).Definition);

    // Not an iterator, so that the run exists before the connection's next message, which may be its Input or Stop, is read.
    public IAsyncEnumerable<RunEvent> Run(RunMessage message, CancellationToken unsubscribed)
    {
        var client = Visitor.Client;
        runs.Count(client.Address);
        var program = validator.Validate(message.Program);
        var run = new LiveRun(message.Revision, message.Interactive, visitors.RoomForInput(program));
        var previous = Visitor.ReplaceRun(run);
        return run.Start(previous, stop => pool.RunAsync(client, program, Listings.None, run, stop), unsubscribed);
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

    private Task<Answer> AskAsync(QuestionKind kind, CaretMessage message)
    {
        var program = validator.Validate(message.Program);
        var file = program.Files.FirstOrDefault(file => file.Name == message.File)
            ?? throw RefusedException.Invalid("file", "must name one of the program's files");
        if (message.Offset < 0 || message.Offset > file.Text.Length)
        {
            throw RefusedException.Invalid("offset", $"must be between 0 and {file.Text.Length}");
        }

        var question = new Question(kind, file.Name, message.Offset);
        return Visitor.InTurnAsync(client => pool.AskAsync(client, program, question, Context.ConnectionAborted));
    }
}
