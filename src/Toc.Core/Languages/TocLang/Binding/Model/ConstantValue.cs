using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;
using Toc.Core.Ir;

namespace Toc.Core.Languages.TocLang.Binding.Model;

/// <summary>A value known when compiling. Types, functions and namespaces are compared by identity, the rest by content.</summary>
internal abstract class ConstantValue
{
    public static ConstantValue Zero(TocType type) => type switch
    {
        SliceType => new SliceValue(null, 0),
        { IsAggregate: true } => new DataValue(new byte[type.Size]),
        _ => new NumberValue(Constant.Zero(type.Ir)),
    };
}

/// <summary>Anything that is one number: also a <c>char</c>, a <c>bool</c>, a pointer or a null function.</summary>
internal sealed class NumberValue(Constant number) : ConstantValue
{
    public Constant Number { get; } = number;

    public override bool Equals(object? obj) => obj is NumberValue other && other.Number.Equals(Number);

    public override int GetHashCode() => Number.Bits.GetHashCode();
}

internal sealed class TypeValue(TocType type) : ConstantValue
{
    public TocType Type { get; } = type;

    public override bool Equals(object? obj) => obj is TypeValue other && other.Type == Type;

    public override int GetHashCode() => Type.GetHashCode();
}

/// <param name="elements">Null for the zero slice.</param>
internal sealed class SliceValue(DataValue? elements, long length) : ConstantValue
{
    public DataValue? Elements { get; } = elements;

    public long Length { get; } = length;

    /// <summary>The content of a <c>[]char</c>.</summary>
    public string Text => Encoding.UTF8.GetString(Elements?.Bytes ?? []);

    public static SliceValue Of(byte[] text) => new(new(text), text.Length);

    public static SliceValue Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    /// <param name="element">A type whose values are not bytes: a slice, function or <c>Type</c>.</param>
    public static SliceValue Of(TocType element, IReadOnlyList<ConstantValue> values)
    {
        DataValue data = new(new byte[values.Count * element.Size]);
        for (int i = 0; i < values.Count; i++)
        {
            data.Link(i * element.Size, values[i]);
        }

        return new(data, values.Count);
    }

    // Slices can form a cycle; where the stack runs out on one, the two count as different.
    public override bool Equals(object? obj) => obj is SliceValue other && other.Length == Length
        && (Length == 0 || (RuntimeHelpers.TryEnsureSufficientExecutionStack() && Equals(other.Elements, Elements)));

    public override int GetHashCode() => Length == 0 ? 0 : Elements!.GetHashCode();
}

/// <summary>
/// An array, a struct or a slice's elements, laid out as in memory with zeros for padding. What has no bytes until the
/// program is lowered (a slice, a function, a type) is kept beside them as a link.
/// </summary>
internal sealed class DataValue(byte[] bytes) : ConstantValue
{
    private const int LinkSize = 8;

    private ConstantValue?[]? _links;

    public byte[] Bytes { get; } = bytes;

    public IEnumerable<(int Offset, ConstantValue Value)> Links =>
        _links?.Select((value, index) => (index * LinkSize, value!)).Where(link => link.Item2 is not null) ?? [];

    public void Link(long offset, ConstantValue value) =>
        (_links ??= new ConstantValue?[Bytes.Length / LinkSize])[offset / LinkSize] = value;

    public ConstantValue Read(long offset, TocType type)
    {
        if (type.IsAggregate)
        {
            return Part(offset, type.Size);
        }

        if (type.Alignment == LinkSize && _links?[offset / LinkSize] is { } link)
        {
            return link;
        }

        if (type is SliceType)
        {
            return Zero(type);
        }

        Span<byte> bits = stackalloc byte[sizeof(long)];
        Bytes.AsSpan((int)offset, (int)type.Size).CopyTo(bits);
        return new NumberValue(ConstantFolding.FromBits(type.Ir, BinaryPrimitives.ReadInt64LittleEndian(bits)));
    }

    public DataValue Part(long offset, long size)
    {
        DataValue part = new(Bytes[(int)offset..(int)(offset + size)]);
        for (long at = 0; _links is not null && offset % LinkSize == 0 && at + LinkSize <= size; at += LinkSize)
        {
            if (_links[(offset + at) / LinkSize] is { } link)
            {
                part.Link(at, link);
            }
        }

        return part;
    }

    public override bool Equals(object? obj) => ReferenceEquals(this, obj)
        || (obj is DataValue other && other.Bytes.AsSpan().SequenceEqual(Bytes) && other.Links.SequenceEqual(Links));

    public override int GetHashCode()
    {
        HashCode hash = default;
        hash.AddBytes(Bytes);
        return hash.ToHashCode();
    }
}

internal sealed class NamespaceValue(string name, TocScope scope) : ConstantValue
{
    public string Name { get; } = name;

    public TocScope Scope { get; } = scope;

    /// <summary>Checks its body, if that has not begun.</summary>
    public Action? Fill { get; set; }

    /// <summary>Its body has been checked, so it gets no more names.</summary>
    public bool IsFilled { get; set; }

    public TocScope Filled()
    {
        var fill = Fill;
        Fill = null;
        fill?.Invoke();
        return Scope;
    }
}
