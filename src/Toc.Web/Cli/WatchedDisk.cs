using Toc.Core.Languages;

namespace Toc.Web.Cli;

/// <summary>
/// Notes how each file stood just before it was looked at, even one that was missing, and can wait until any stands otherwise.
/// It polls: a program has few files, and that works on every file system and however an editor saves.
/// </summary>
internal sealed class WatchedDisk : Disk
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private readonly Dictionary<string, Func<bool>> _hasChanged = [];

    public override bool Has(string path)
    {
        Watch(path, () => StampOf(path));
        return base.Has(path);
    }

    public override Stream Open(string path)
    {
        Watch(path, () => StampOf(path));
        return base.Open(path);
    }

    public override IEnumerable<string> SourcesIn(string directory, ILanguage language)
    {
        Watch(directory + Path.DirectorySeparatorChar, () => string.Join('\0', base.SourcesIn(directory, language)));
        return base.SourcesIn(directory, language);
    }

    public async Task ChangeAsync()
    {
        do
        {
            await Task.Delay(Interval);
        }
        while (!_hasChanged.Values.Any(hasChanged => hasChanged()));

        // An editor may save in several steps.
        await Task.Delay(Interval / 4);
    }

    private static (DateTime, long)? StampOf(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)) is FileInfo { Exists: true } target
            ? (target.LastWriteTimeUtc, target.Length)
            : null;
    }

    private void Watch<T>(string key, Func<T> state)
    {
        var seen = state();
        _hasChanged.TryAdd(key, () => !Equals(state(), seen));
    }
}
