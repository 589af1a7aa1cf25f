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
            // A wish can itself end in a number, and so be what another was given.
            name = wish;
            while (!_taken.TryAdd(name, 1))
            {
                name = $"{wish}.{++_taken[wish]}";
            }

            _names[thing] = name = prefix + name;
        }

        return name;
    }
}
