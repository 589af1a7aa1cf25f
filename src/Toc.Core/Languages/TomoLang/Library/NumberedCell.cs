using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library;

/// <summary>What a program that is being debugged has in place of a <see cref="Cell{T}"/>.</summary>
internal abstract class NumberedCell : INumbered
{
    private NumberedCell() => Serial = RunContext.SerialFor(this);

    public int Serial { get; }

    /// <inheritdoc cref="Pointers.New"/>
    [Effects(Effect.Writes)]
    public static Pointer New<T>(T value)
    {
        var cell = new Holding<T> { Value = value };
        return Pointers.Into(cell, ref Unsafe.As<T, byte>(ref cell.Value));
    }

    private sealed class Holding<T> : NumberedCell
    {
        public T Value = default!;
    }
}
