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

[AttributeUsage(AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property)]
internal sealed class EffectsAttribute(Effect effect) : Attribute
{
    public Effect Effect { get; } = effect;

    /// <summary>The optimiser may call it when all its operands are constants that hold no object. It must then be quick.</summary>
    public bool Folds { get; init; }
}
