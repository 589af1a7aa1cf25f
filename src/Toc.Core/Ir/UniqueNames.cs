namespace Toc.Core.Ir;

/// <summary>Gives things their wished-for names in a listing, numbering any after the first: <c>i</c>, <c>i.2</c>, <c>i.3</c>.</summary>
internal sealed class UniqueNames(string prefix = "")
{
    private readonly Dictionary<object, string> _names = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, int> _taken = [];

    public string Of(object thing, string wish)
    {
        if (!_names.TryGetValue(thing, out string? name))
        {
            int count = _taken[wish] = _taken.GetValueOrDefault(wish) + 1;
            _names[thing] = name = count == 1 ? prefix + wish : $"{prefix}{wish}.{count}";
        }

        return name;
    }
}
