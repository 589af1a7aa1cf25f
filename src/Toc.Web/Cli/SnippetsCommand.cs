using System.CommandLine;
using Toc.Web.Settings;
using Toc.Web.Snippets;
using Toc.Web.Snippets.Storage;

namespace Toc.Web.Cli;

/// <summary>Backups, moves and takedowns, on the store that the settings name. A server may be using it meanwhile.</summary>
internal static class SnippetsCommand
{
    public static Command Create() => new("snippets", "Back up, restore or take down shared programs.") { Export(), Import(), Delete() };

    private static Command Export()
    {
        var file = new Argument<string?>("FILE") { Description = "Instead of standard output.", Arity = ArgumentArity.ZeroOrOne };
        var command = new Command("export", "Write every snippet, one line of JSON each.") { file };
        command.SetAction(async (parsed, cancellation) =>
        {
            using var store = OpenExisting();
            int count = parsed.GetValue(file) is { } path and not "-"
                ? await ExportToFileAsync(store, path, cancellation)
                : await ExportAsync(store, new(OutputPipe.OpenOutput()), cancellation);
            Console.Error.WriteLine($"Exported {count} from {store.Location}.");
        });
        return command;
    }

    private static Command Import()
    {
        var file = new Argument<string?>("FILE") { Description = "Instead of standard input.", Arity = ArgumentArity.ZeroOrOne };
        var command = new Command("import", "Add the snippets of an export, keeping their ids. It is safe to repeat.") { file };
        command.SetAction(async (parsed, cancellation) =>
        {
            using var input = parsed.GetValue(file) is { } path and not "-" ? File.OpenText(path) : Console.In;
            using var store = SnippetSettings.Read(SettingsReader.Load()).CreateStore();
            var (added, present, refused) = await SnippetArchive.ImportAsync(store, input, Console.Error.WriteLine, cancellation);
            Console.Error.WriteLine($"Imported {added} into {store.Location}; {present} already there, {refused} refused.");
            return refused == 0 ? ExitCodes.Success : ExitCodes.Failure;
        });
        return command;
    }

    private static Command Delete()
    {
        var ids = new Argument<string[]>("ID") { Description = "An id, or a whole link.", Arity = ArgumentArity.OneOrMore };
        var command = new Command("delete", "Take snippets down.") { ids };
        command.SetAction(async (parsed, cancellation) =>
        {
            using var store = OpenExisting();
            int exitCode = ExitCodes.Success;
            foreach (string id in parsed.GetRequiredValue(ids).Select(link => link.Split('?', '#')[0].TrimEnd('/').Split('/')[^1]))
            {
                bool wasThere = await store.DeleteAsync(id, cancellation);
                Console.Error.WriteLine(wasThere ? $"Deleted {id}." : $"There is no snippet {id} in {store.Location}.");
                exitCode = wasThere ? exitCode : ExitCodes.Failure;
            }

            return exitCode;
        });
        return command;
    }

    // With a mistyped directory, a new store would be made and a nightly backup would be empty.
    private static SqlSnippetStore OpenExisting()
    {
        var settings = SnippetSettings.Read(SettingsReader.Load());
        return settings.UsesPostgres || File.Exists(Path.Combine(settings.DataDirectory, SqliteDatabase.FileName))
            ? settings.CreateStore()
            : throw new UsageException($"There is no store in {settings.DataDirectory}. Check Playground__DataDirectory.");
    }

    private static async Task<int> ExportAsync(ISnippetStore store, StreamWriter output, CancellationToken cancellation)
    {
        await using (output)
        {
            return await SnippetArchive.ExportAsync(store, output, cancellation);
        }
    }

    // An export that fails halfway must not have replaced the last good one.
    private static async Task<int> ExportToFileAsync(ISnippetStore store, string path, CancellationToken cancellation)
    {
        string partial = path + ".partial";
        int count = await ExportAsync(store, File.CreateText(partial), cancellation);
        File.Move(partial, path, overwrite: true);
        return count;
    }
}
