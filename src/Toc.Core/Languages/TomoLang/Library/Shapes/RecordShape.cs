using System.Runtime.CompilerServices;
using Toc.Core.Languages.TomoLang.Library.Paths;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

/// <param name="Slot">The position, among the fields of the type that holds it, of the field that holds it.</param>
internal sealed record Member(string Name, Shape Shape, int Slot);

/// <summary>A struct's fields, or those of one tag of an enum.</summary>
internal sealed record Variant(string Name, Member[] Members, bool IsSecret = false);

/// <summary>A struct, which has one variant, or an enum, whose first field says which variant it is.</summary>
internal sealed class RecordShape(string name, bool isEnum) : Shape(name)
{
    private Type? _clrType;
    private bool? _isAllInts;

    public bool IsEnum { get; } = isEnum;

    /// <summary>Set after the shape is made, since a member may lead back to it.</summary>
    public Variant[] Variants { get; set; } = [];

    public override Type ClrType => _clrType ?? throw new InvalidOperationException($"The layout of {Name} is not known yet.");

    public override int LeadingInt => !IsEnum && Variants[0].Members is [{ Shape: IntShape } first, ..] ? Offsets[first.Slot] : -1;

    public override bool IsAllInts => _isAllInts ??= !IsEnum && Variants[0].Members is { Length: > 0 } members
        && Array.TrueForAll(members, member => member.Shape is IntShape && Offsets[member.Slot] == member.Slot * member.Shape.Size);

    public bool IsPath => _clrType == typeof(TomoPath);

    private int[] Offsets => field ??= FieldOffsets.Of(ClrType);

    /// <summary>Says which type holds the values. For a program's own, that is known only once it runs.</summary>
    public void HeldIn(Type clrType) => _clrType = clrType;

    public ref int Tag(ref byte value) => ref As<int>(ref Unsafe.Add(ref value, Offsets[0]));

    public Variant VariantOf(ref byte value) => Variants[IsEnum ? Tag(ref value) : 0];

    public ref byte Field(ref byte value, Member member) => ref Unsafe.Add(ref value, Offsets[member.Slot]);

    public override bool Equal(ref byte a, ref byte b)
    {
        if (IsEnum && Tag(ref a) != Tag(ref b))
        {
            return false;
        }

        foreach (var member in VariantOf(ref a).Members)
        {
            if (!member.Shape.Equal(ref Field(ref a, member), ref Field(ref b, member)))
            {
                return false;
            }
        }

        return true;
    }

    public override int Compare(ref byte a, ref byte b)
    {
        if (IsEnum && Tag(ref a) != Tag(ref b))
        {
            return Tag(ref a).CompareTo(Tag(ref b));
        }

        var offsets = Offsets;
        foreach (var member in VariantOf(ref a).Members)
        {
            ref var left = ref Unsafe.Add(ref a, offsets[member.Slot]);
            ref var right = ref Unsafe.Add(ref b, offsets[member.Slot]);

            // Heaps and sorts mostly order records by Ints, which are worth a direct call.
            var order = member.Shape is IntShape integer ? integer.Compare(ref left, ref right) : member.Shape.Compare(ref left, ref right);
            if (order != 0)
            {
                return order;
            }
        }

        return 0;
    }

    public override int Hash(ref byte value)
    {
        var hash = IsEnum ? Tag(ref value) : 0;
        foreach (var member in VariantOf(ref value).Members)
        {
            hash = Hashing.Combine(hash, member.Shape.Hash(ref Field(ref value, member)));
        }

        return hash;
    }
}
