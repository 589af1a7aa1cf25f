namespace Toc.Core.Ir;

/// <summary>One program's functions, static data and function handles.</summary>
internal sealed class IrModule
{
    /// <summary>Handles start where no everyday integer or address is, so that a forged one is noticed.</summary>
    public const long FirstHandle = 0x7_0000_0000;

    private readonly List<Function> _functions = [];
    private readonly List<(Function Function, int Tag)> _handles = [];
    private readonly Dictionary<Function, long> _handleOf = [];

    public IReadOnlyList<Function> Functions => _functions;

    public IReadOnlyList<(Function Function, int Tag)> Handles => _handles;

    /// <summary>Makes an exact integer of an i64, if the language has such integers.</summary>
    public HostMethod? Widen { get; set; }

    /// <summary>Gives the length of any collection that the language has <c>ref.item</c> for.</summary>
    public HostMethod? CountOfItems { get; set; }

    public StaticData Data { get; } = new();

    /// <summary>The user's. They are described only when enumerated, which gives storage to any that no code has needed.</summary>
    public IEnumerable<SourceVariable> Globals { get; set; } = [];

    /// <inheritdoc cref="Function(string, Span, IrType, IEnumerable{ValueTuple{string, IrType}})"/>
    public Function AddFunction(string name, Span span, IrType result, params IEnumerable<(string Name, IrType Type)> parameters)
    {
        _functions.Add(new(name, span, result, parameters));
        return _functions[^1];
    }

    /// <summary>
    /// A number that stands for a function where a program could forge it, as in linear memory. It is the same at compile
    /// time and at run time.
    /// </summary>
    /// <param name="tag">Numbers the function's type in the language; functions with one tag must have one signature.</param>
    public long HandleOf(Function function, int tag)
    {
        if (_handleOf.TryAdd(function, FirstHandle + _handles.Count))
        {
            _handles.Add((function, tag));
        }

        return _handleOf[function];
    }

    public bool HasHandle(Function function) => _handleOf.ContainsKey(function);

    public (Function Function, int Tag)? FindHandle(long handle) =>
        (ulong)(handle - FirstHandle) < (ulong)_handles.Count ? _handles[(int)(handle - FirstHandle)] : null;
}
