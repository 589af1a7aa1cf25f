namespace Toc.Core.Languages.TomLang.Binding.Model;

/// <summary>What identifies a method: its name parts, argument types and return type, with all object types counting as one.</summary>
internal sealed class Selector : IEquatable<Selector>
{
    public static readonly Selector Alloc = new(TomType.Any, ["alloc"]);
    public static readonly Selector Compare = new(TomType.Int, ["compare"], TomType.Any);
    public static readonly Selector Load = new(TomType.Void, ["load"], TomType.Any);
    public static readonly Selector Main = new(TomType.Int, ["main"], TomType.Any);

    private readonly string _heading;
    private readonly int _hash;

    public Selector(TomType result, string[] parts, params TomType[] arguments)
    {
        (Result, Parts, Arguments) = (result.Erased, parts, Array.ConvertAll(arguments, argument => argument.Erased));
        _heading = $"{Result} {string.Join(' ', parts.Select((part, i) => i < Arguments.Length ? $"{part} {Arguments[i]}" : part))}";
        _hash = _heading.GetHashCode(StringComparison.Ordinal);
    }

    public TomType Result { get; }

    public string[] Parts { get; }

    public TomType[] Arguments { get; }

    /// <summary>The name parts with spaces between.</summary>
    public string Name => string.Join(' ', Parts);

    public bool Equals(Selector? other) => other?._heading == _heading;

    public override bool Equals(object? obj) => Equals(obj as Selector);

    public override int GetHashCode() => _hash;

    public override string ToString() => _heading;
}
