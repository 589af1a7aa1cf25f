namespace Toc.Core.Languages.TocLang.Binding.Model;

/// <summary>
/// The bodies of functions, structs and namespaces wait here until the statement that contains them is complete, so that
/// they can mention what it declares.
/// </summary>
internal sealed class PostponedWork
{
    private readonly List<Action> _work = [];

    /// <summary>Tells what is added from now on from what is already waiting.</summary>
    public int Mark => _work.Count;

    public void Add(Action work) => _work.Add(work);

    public void RunFrom(int mark)
    {
        for (int i = mark; i < _work.Count; i++)
        {
            _work[i]();
        }

        _work.RemoveRange(mark, _work.Count - mark);
    }

    /// <summary>Keeps the work for when checking reaches the declaration, which may have been bound early.</summary>
    public void HandOver(int mark, Declaration declaration)
    {
        if (_work.Count > mark && !declaration.IsReached)
        {
            (declaration.Postponed ??= []).AddRange(_work[mark..]);
            _work.RemoveRange(mark, _work.Count - mark);
        }
    }

    public void TakeBack(Declaration declaration)
    {
        _work.AddRange(declaration.Postponed ?? []);
        declaration.Postponed = null;
    }
}
