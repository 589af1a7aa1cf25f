using System.Buffers.Binary;
using Toc.Core.Inspection;
using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;

namespace Toc.Core.Languages.TocLang.Inspection;

/// <summary>Bytes and their type. A slice is a pointer to an array of its length.</summary>
/// <param name="copy">The bytes of a variable that has no address.</param>
internal sealed class TocValue(TocReader reader, TocType type, long address, byte[]? copy = null) : Datum
{
    private readonly long _address = address;
    private readonly TocType _type = type;

    public override string Type => field ??= _type.ToString();

    /// <summary>A short string literal is shown by its text alone.</summary>
    public override Datum? Target =>
        _type == TocType.String && reader.IsStatic(Word(0)) && Word(SliceType.LengthOffset) <= Brief.Length ? null : Pointee;

    public override ObjectKind? Kind => _type switch
    {
        ArrayType => ObjectKind.List,
        TocStructType => ObjectKind.Record,
        _ => null,
    };

    public override string? Identity => copy is null ? $"{_address} {Type}" : null;

    public override Spot? Spot => copy is null ? new(null, _address, Type) : null;

    public override Spot? Aim => _type is SliceType ? Target?.MemberAt(0).Spot : base.Aim;

    public override Tracker? Tracker => copy is not null ? null : replay =>
    {
        var (later, size) = ((TocReader)replay, _type.Size);
        var value = new TocValue(later, _type, _address);
        return () => later.IsSound(_address, size) ? value : null;
    };

    public override long Count => _type switch
    {
        ArrayType array => array.Length,
        TocStructType structure => structure.Fields.Count,
        _ => 0,
    };

    /// <summary>The type of what a pointer or slice points at, if that can be shown.</summary>
    private TocType? PointeeType => _type switch
    {
        PointerType(var target) when target != TocType.Void && HasLayout(target) => target,
        SliceType(var element) when HasLayout(element) && Word(SliceType.LengthOffset) is > 0 and var length =>
            new ArrayType(element, length),
        _ => null,
    };

    private TocValue? Pointee => PointeeType is { } target && reader.IsSound(Word(0), target.Size) ? new(reader, target, Word(0)) : null;

    public static bool IsSmall(TocType type) => HasLayout(type) && type.Size <= Snapshot.Capacity;

    public override Datum MemberAt(long position) => _type is ArrayType(var element, _)
        ? new TocValue(reader, element, _address + (position * element.Size))
        : new TocValue(reader, FieldAt(position).Type, _address + FieldAt(position).Offset);

    public override string NameAt(long position) => FieldAt(position).Name;

    public override bool Encloses(Datum other) =>
        copy is null && other is TocValue part && (ulong)(part._address - _address) < (ulong)_type.Size;

    public override void Record(Snapshot snapshot) => snapshot.Add(Bytes(Snapshot.Capacity));

    public override void Write(Brief text)
    {
        switch (_type)
        {
            case ArrayType(var element, _) when element == TocType.Char:
                // The zeros that fill the end of a buffer are left out.
                var bytes = Bytes(Snapshot.Capacity);
                text.AddQuoted(bytes.Length < _type.Size ? bytes : bytes.TrimEnd((byte)0));
                break;
            case ArrayType:
                text.Add("[").AddMembers(this).Add("]");
                break;
            case TocStructType:
                text.Add("{").AddMembers(this, " = ").Add("}");
                break;
            case PointerType or SliceType when Pointee is { } pointee:
                text.Add(_type is PointerType ? "&" : "").Follow(pointee);
                break;
            case SliceType(var element) when Word(SliceType.LengthOffset) == 0:
                text.Add(element == TocType.Char ? "\"\"" : "[]");
                break;
            case SliceType:
                text.Add($"{Unsound(Word(0))}, len {Word(SliceType.LengthOffset)}");
                break;
            case PointerType:
                // Without a type to go by, it may be a handle such as a FILE.
                text.Add(PointeeType is null ? reader.FaultOf(Word(0)) ?? $"0x{Word(0):x}" : Unsound(Word(0)));
                break;
            default:
                text.Add(ValueText.Of(Scalar(), _type));
                break;
        }
    }

    /// <summary>While compiling, asking for the size of a struct that nothing has needed would bind it, and might run code.</summary>
    private static bool HasLayout(TocType type) => type switch
    {
        TocStructType structure => structure.LayoutProgress == Progress.Done,
        ArrayType array => HasLayout(array.Element),
        _ => true,
    };

    private FieldSymbol FieldAt(long position) => ((TocStructType)_type).Fields[(int)position];

    private ReadOnlySpan<byte> Bytes(int most) => copy ?? reader.Run.Memory.Peek(_address, (int)Math.Min(_type.Size, most));

    private long Word(int offset) => BinaryPrimitives.ReadInt64LittleEndian(Bytes(offset + sizeof(long))[offset..]);

    private string Unsound(long pointer) => reader.FaultOf(pointer) ?? $"<wild 0x{pointer:x}>";

    private ConstantValue Scalar()
    {
        Span<byte> bytes = stackalloc byte[sizeof(long)];
        Bytes(sizeof(long)).CopyTo(bytes);
        long bits = BinaryPrimitives.ReadInt64LittleEndian(bytes);
        return (_type is FunctionType ? reader.Lowerer.FunctionWithHandle(bits) : reader.Lowerer.CompileOnlyValue(bits, _type))
            ?? new NumberValue(ConstantFolding.FromBits(_type.Ir, bits));
    }
}
