using Toc.Core.Languages;
using Toc.Core.Tooling.Questions;
using Toc.Web.Admission;
using Toc.Web.Settings;

namespace Toc.Web.Cli.Lsp;

/// <summary>
/// Finds the program that a file belongs to: the outermost one nearby that uses it, or else the file's own. Nothing is remembered
/// between requests, so no answer rests on a file that has since changed on disk.
/// </summary>
internal sealed class ProgramFinder(Buffers buffers, Analyst analyst, RequestLimits limits, CancellationToken cancellation)
{
    private const int MostFilesSearched = 1000;
    private const int MostProgramsTried = 32;

    private readonly Disk _disk = buffers.OverDisk();

    /// <exception cref="UsageException">The file cannot be made into a program.</exception>
    public async Task<PlacedProgram> FindAsync(string path)
    {
        var language = ProgramLoader.LanguageOf(path)!;
        var own = await LoadAsync(path);
        if (await analyst.AskAsync(own.Source, new EntryRole(), cancellation) is not { MayBePart: true })
        {
            return own;
        }

        // A file that was tried in vain still leads on: toc's includes are relative to the entry, and may make sense only from there.
        var found = own;
        List<string> leads = [path], untried = [.. Neighbours(path, language)];
        while (leads.Count <= MostProgramsTried && untried.Find(other => MayUse(other, leads, language)) is { } next)
        {
            untried.Remove(next);
            leads.Add(next);
            if (await UserAsync(next, found.Entry) is { } user && user.Has(user.NameOf(path)))
            {
                found = user;
                if (!language.HasImports)
                {
                    break;
                }
            }
        }

        return found;
    }

    /// <summary>The program that starts at an entry, if it does use the part: the name may stand in a mere comment.</summary>
    private async Task<PlacedProgram?> UserAsync(string entry, string part)
    {
        try
        {
            var program = await LoadAsync(entry);
            string name = program.NameOf(part);
            var used = program.Has(name) ? await analyst.AskAsync(program.Source, new UsedFiles(), cancellation) : null;
            return used?.Contains(name) == true ? program : null;
        }
        catch (UsageException)
        {
            return null;
        }
    }

    /// <summary>An editor has no <c>--root</c>, so the directory is widened to hold each source that is named with <c>../</c>.</summary>
    private async Task<PlacedProgram> LoadAsync(string entry)
    {
        var language = ProgramLoader.LanguageOf(entry)!;
        for (string root = Path.GetDirectoryName(entry)!; ; root = Path.GetDirectoryName(root)!)
        {
            bool reachesOut = false;
            var loader = new ProgramLoader(entry, root, limits) { Disk = _disk };
            var source = await loader.LoadAsync([], [], _ => { }, async (soFar, question) =>
            {
                var wants = await analyst.AskAsync(soFar, question, cancellation);
                reachesOut |= language.HasImports && wants is not null && wants.Mentions.Any(mention => IsSourceOutside(root, mention));
                return wants;
            });
            if (!reachesOut || Path.GetDirectoryName(root) is null)
            {
                return new(source, root, buffers);
            }
        }

        bool IsSourceOutside(string root, Mention mention) =>
            mention.Path.StartsWith("../", StringComparison.Ordinal) && !mention.Path.Contains('\0') && language.IsSource(mention.Path)
            && Path.GetFullPath(Path.Combine(root, Path.GetDirectoryName(mention.File) ?? "", mention.Path)) is var path
            && !Disk.IsBelow(root, path) && _disk.Has(path);
    }

    /// <summary>A search for the name spares the worker most files. Without imports, a program's parts lie beside it.</summary>
    private bool MayUse(string entry, List<string> parts, ILanguage language) => language.HasImports
        ? _disk.TextOf(entry, limits.SourceBytes) is { } text
            && parts.Exists(part => text.Contains(Path.GetFileName(part), StringComparison.Ordinal))
        : Path.GetDirectoryName(entry) == Path.GetDirectoryName(parts[0]);

    /// <summary>The likeliest first: those that are open, those called main, and then the nearest.</summary>
    private IEnumerable<string> Neighbours(string path, ILanguage language) =>
        buffers.All.Select(open => open.Path).Where(language.IsSource)
        .Concat(DirectoriesRound(path).SelectMany(directory => _disk.SourcesIn(directory, language)))
        .Where(other => other != path).Distinct().Take(MostFilesSearched)
        .OrderBy(other => (buffers.At(other) is null, Path.GetFileNameWithoutExtension(other) != "main"));

    /// <summary>The file's own directory and those above it in the workspace; then the ones directly in the nearest two.</summary>
    private IEnumerable<string> DirectoriesRound(string path)
    {
        List<string> above = [Path.GetDirectoryName(path)!];
        while (Path.GetDirectoryName(above[^1]) is { } parent && buffers.Folders.Any(folder => Disk.IsBelow(folder, parent)))
        {
            above.Add(parent);
        }

        return above.Concat(above.Take(2).Where(Directory.Exists)
            .SelectMany(directory => Directory.GetDirectories(directory, "*", new EnumerationOptions()).Order(StringComparer.Ordinal)));
    }
}
