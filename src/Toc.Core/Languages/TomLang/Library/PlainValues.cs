using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>
/// One value of any type but a tuple. Integers and booleans are kept as a long and floating numbers as a double's bits, so
/// widening changes nothing.
/// </summary>
internal readonly record struct PlainValue(long Bits, object? Reference = null)
{
    public double AsDouble => BitConverter.Int64BitsToDouble(Bits);

    public static PlainValue Floating(double value) => new(BitConverter.DoubleToInt64Bits(value));
}

/// <summary>A row of values that generated code reads and writes, knowing the type of each.</summary>
internal class PlainValues(PlainValue[] values)
{
    public PlainValue[] Values { get; } = values;

    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long BitsAt(int index) => Values[index].Bits;

    [Effects(Effect.Reads)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public object? ReferenceAt(int index) => Values[index].Reference;

    [Effects(Effect.Writes)]
    public void SetBits(int index, long bits) => Values[index] = new(bits);

    [Effects(Effect.Writes)]
    public void SetReference(int index, object? reference) => Values[index] = new(0, reference);
}

/// <summary>A <c>dynamic</c> argument or result: a value, with tuples flattened, and its static type.</summary>
/// <param name="values">Null for the type's default.</param>
internal sealed class DynamicValue(RuntimeType type, PlainValue[]? values = null)
    : PlainValues(values ?? new PlainValue[type.Leaves.Length])
{
    public RuntimeType Type { get; } = type;

    [Effects(Effect.Reads)]
    public DynamicValue Copy() => new(Type, [.. Values]);

    /// <summary>For the IR's text: a template's strings and other references, and the types of the rest.</summary>
    public override string ToString() =>
        $"dynamic ({string.Join(", ", Type.Leaves.Zip(Values, (leaf, value) => value.Reference?.ToString() ?? leaf.ToString()))})";
}

/// <summary>A class variable that several classes have a copy of, by the tag of the class object.</summary>
internal sealed class ClassVariable(string name, int tagCount) : PlainValues(new PlainValue[tagCount]), IRewindable
{
    public void Rewind() => Array.Clear(Values);

    public override string ToString() => name;
}
