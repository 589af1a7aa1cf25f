namespace Toc.Sandbox.Pool;

/// <summary>The clients who have lately had a program analysed, and so may run it soon. Used only under the scheduler's lock.</summary>
internal sealed class Editors(TimeProvider time)
{
    private readonly Dictionary<Client, Editor> _editors = [];

    public void NoteEdit(Client client, string language) => _editors[client] = new(client, language, new(time), LastWorkerOf(client));

    public void NoteWorker(Client client, PooledWorker worker)
    {
        if (_editors.TryGetValue(client, out var editor))
        {
            _editors[client] = editor with { Worker = worker };
        }
    }

    /// <summary>The shared worker that may still hold the client's last analysis.</summary>
    public PooledWorker? LastWorkerOf(Client client) => _editors.GetValueOrDefault(client)?.Worker;

    /// <summary>The language that each who may run is writing.</summary>
    public IEnumerable<string> LanguagesExcept(IReadOnlySet<Client?> others) =>
        _editors.Values.Where(editor => editor.Client.MayRun && !others.Contains(editor.Client)).Select(editor => editor.Language);

    public void Forget(Client client) => _editors.Remove(client);

    public void ForgetSilent(TimeSpan silence)
    {
        foreach (var editor in _editors.Values.Where(editor => editor.LastEdit.Age > silence))
        {
            Forget(editor.Client);
        }
    }

    private sealed record Editor(Client Client, string Language, Moment LastEdit, PooledWorker? Worker);
}
