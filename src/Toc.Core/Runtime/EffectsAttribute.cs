namespace Toc.Core.Runtime;

/// <summary>What running something may do, from least to most. The optimiser relies on it.</summary>
internal enum Effect
{
    /// <summary>The result depends on the operands alone, and any operands are safe. May be shared, moved or dropped.</summary>
    Pure,

    /// <summary>As <see cref="Pure"/>, but it may fail, or is only safe where it stands. A repeat may be dropped.</summary>
    Checks,

    /// <summary>Looks at state that can change, or makes a new object. Changes nothing and cannot fail, so may be dropped.</summary>
    Reads,

    /// <summary>Changes state, but cannot fail (other than for memory) and does not call back into the program.</summary>
    Writes,

    /// <summary>Anything. This is assumed of a library method without the attribute.</summary>
    Any,
}

/// <summary>The kinds of state that a read or write can reach.</summary>
[Flags]
internal enum Region
{
    None = 0,
    Linear = 1,

    /// <summary>Locals, globals, cells, and the fields of a program's objects.</summary>
    Variables = 2,

    /// <summary>What a library's collections hold.</summary>
    Items = 4,

    /// <summary>How long a collection is, or the one that is at some location.</summary>
    Lengths = 8,

    /// <summary>The rest of a library's objects.</summary>
    Headers = 16,
    All = Linear | Variables | Items | Lengths | Headers,
}

/// <summary>On a class, it holds for each method that has none of its own.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property)]
internal sealed class EffectsAttribute(Effect effect) : Attribute
{
    public Effect Effect { get; } = effect;

    /// <summary>The optimiser may call it when all its operands are constants that hold no object. It must then be quick.</summary>
    public bool Folds { get; init; }

    /// <summary>What it reads or writes. If that is less than all, it is also only what has the type of its first parameter.</summary>
    public Region Touches { get; init; } = Region.All;

    public Meaning Means { get; init; }
}
