using System.Text.Json;
using Toc.Web.Snippets.Storage;

namespace Toc.Web.Snippets;

/// <summary>A store as JSON Lines: <c>{"id", "format", "program"}</c> for each snippet.</summary>
internal static class SnippetArchive
{
    /// <summary>Gives the number written.</summary>
    public static async Task<int> ExportAsync(ISnippetStore store, TextWriter output, CancellationToken cancellation)
    {
        int count = 0;
        await foreach (var snippet in store.ListAsync(cancellation))
        {
            var entry = new Entry(snippet.Id, snippet.Format, JsonElement.Parse(snippet.Content));
            await output.WriteLineAsync(JsonSerializer.Serialize(entry, SnippetFormat.Json));
            count++;
        }

        return count;
    }

    /// <summary>Goes on past a line that it must refuse, so that one damaged entry does not cost the rest of a backup.</summary>
    public static async Task<(int Added, int Present, int Refused)> ImportAsync(
        ISnippetStore store, TextReader input, Action<string> complain, CancellationToken cancellation)
    {
        int added = 0, present = 0, refused = 0;
        for (int number = 1; await input.ReadLineAsync(cancellation) is { } line; number++)
        {
            try
            {
                if (!string.IsNullOrWhiteSpace(line))
                {
                    bool isNew = await AddAsync(store, Parse(line), cancellation);
                    (isNew ? ref added : ref present)++;
                }
            }
            catch (Exception error) when (error is JsonException or InvalidDataException)
            {
                complain($"line {number}: {error.Message}");
                refused++;
            }
        }

        return (added, present, refused);
    }

    private static StoredSnippet Parse(string line)
    {
        var entry = JsonSerializer.Deserialize<Entry>(line, SnippetFormat.Json) ?? throw new JsonException("It holds no snippet.");
        var program = SnippetFormat.Read(new(entry.Id, entry.Format, entry.Program.GetRawText()));
        bool isWhole = program.Files.All(file => file is not null) && program.Args.All(argument => argument is not null);
        return isWhole && SnippetId.Candidates(program).Contains(entry.Id)
            ? SnippetFormat.Write(entry.Id, program)
            : throw new InvalidDataException("The id is not that of the program; the line was changed or damaged.");
    }

    private static async Task<bool> AddAsync(ISnippetStore store, StoredSnippet snippet, CancellationToken cancellation) =>
        await store.AddAsync(snippet, cancellation) switch
        {
            AddOutcome.Added => true,
            AddOutcome.AlreadyStored => false,
            AddOutcome.IdTaken => throw new InvalidDataException($"The store has another program as {snippet.Id}."),
            _ => throw new InvalidDataException("The store is full; raise Playground__StoreMiB or free some disk, and import again."),
        };

    private sealed record Entry(string Id, int Format, JsonElement Program);
}
