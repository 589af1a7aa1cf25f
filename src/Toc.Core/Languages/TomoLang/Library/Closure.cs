using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library;

/// <summary>
/// A function value. Programs and the library alike call <see cref="Code"/> with <see cref="State"/> and then the arguments.
/// </summary>
internal readonly struct Closure(object? state, nint code)
{
    public readonly object? State = state;
    public readonly nint Code = code;
}

/// <summary>Under the debugger, the state of every function value that a program makes, which tells what function it is.</summary>
internal class FunctionState : INumbered
{
    /// <summary>The binder's symbol.</summary>
    public object? Function;

    /// <summary>For the base of a lambda's captures.</summary>
    public FunctionState() => Serial = RunContext.SerialFor(this);

    /// <summary>For a function that captures nothing, and would otherwise have no state.</summary>
    public FunctionState(object function) => Function = function;

    public int Serial { get; }

    public override string ToString() => "state";
}

internal static unsafe class Iterators
{
    /// <summary>A <c>func(->T?)</c> that gives the items and then <c>none</c> for ever.</summary>
    public static Closure Over<T>(IEnumerable<T> items) => new(items.GetEnumerator(), (nint)(delegate*<object, Optional<T>>)&Next<T>);

    private static Optional<T> Next<T>(object state)
    {
        var items = Unsafe.As<IEnumerator<T>>(state);
        return items.MoveNext() ? Optionals.Some(items.Current) : default;
    }
}
