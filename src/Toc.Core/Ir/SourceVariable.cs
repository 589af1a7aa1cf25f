namespace Toc.Core.Ir;

internal enum VariableRole
{
    Local,
    Parameter,

    /// <summary>A lambda's, handler's or deferred block's view of a variable from outside it.</summary>
    Capture,
    Global,
}

/// <summary>A variable as the user wrote it, and where the lowered code keeps it.</summary>
/// <param name="definition">Its name in its declaration; nowhere if the language declares it, as TOM does <c>self</c>.</param>
/// <param name="type">The front end's own type, whose <c>ToString</c> is in the language's notation.</param>
internal sealed class SourceVariable(string name, Span definition, VariableRole role, object type, Home home)
{
    public string Name { get; } = name;

    public Span Definition { get; } = definition;

    public VariableRole Role { get; } = role;

    public object Type { get; } = type;

    public Home Home { get; } = home;

    /// <summary>The block, loop or function that it lasts for; nowhere if that is the whole run.</summary>
    public Span Scope { get; init; }

    /// <summary>The latest that was in scope at its declaration. Steps share this chain, so each costs one reference.</summary>
    public SourceVariable? Previous { get; init; }
}

/// <summary>How to get at a variable's value, in terms that hold at every <see cref="Step"/> that lists the variable.</summary>
internal abstract record Home
{
    /// <summary>The one local, global, slot or value from which the rest can be worked out.</summary>
    public Home Root => this switch
    {
        AtAddress(var address) => new Fixed(address),
        InField(var owner, _) => new Fixed(owner),
        Behind behind => behind.Arguments[0].Root,
        _ => this,
    };

    /// <summary>It never changes, so it needs no storage.</summary>
    public sealed record Fixed(Value Value) : Home;

    public sealed record InLocal(Local Local) : Home;

    public sealed record InGlobal(Global Global) : Home;

    public sealed record InField(Value Owner, Field Field) : Home;

    /// <summary>Bytes of the call's frame, laid out as its source type says.</summary>
    public sealed record InSlot(Slot Slot) : Home;

    /// <summary>Bytes elsewhere in linear memory.</summary>
    public sealed record AtAddress(Value Address) : Home;

    /// <summary>In an object of the library, such as a cell. The method changes nothing, and gives the value, its bits or a ref.</summary>
    public sealed record Behind(HostMethod Accessor, params Home[] Arguments) : Home;
}
