using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Diagnostics;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Binding.Evaluation;

/// <summary>Copies the result of compile-time code out of its memory, deeply, so that it can live on in the program.</summary>
internal sealed class ConstantReader(Binder binder, LinearMemory memory, ICompileTimeLowerer lowerer, Span span, string subject)
    : BinderPart(binder)
{
    /// <summary>The slices met so far, which may share their elements or lead back to themselves.</summary>
    private readonly Dictionary<(long Address, long Length, TocType Element), SliceValue> _slices = [];

    private readonly Queue<(DataValue Elements, long Address, ArrayType Type)> _unread = [];

    private long _size;

    private bool _hasFailed;

    /// <summary>Where an initialiser leaves each value, and last the size of them all.</summary>
    public static List<long> ResultOffsets(TocType type)
    {
        List<long> offsets = [0];
        foreach (var value in type.Values)
        {
            offsets.Add(TocType.AlignUp(offsets[^1] + value.Size, sizeof(long)));
        }

        return offsets;
    }

    /// <summary>Null after an error.</summary>
    public List<ConstantValue>? ReadValues(long address, TocType type)
    {
        List<ConstantValue> values = [];
        foreach (var (member, offset) in type.Values.Zip(ResultOffsets(type)))
        {
            DataValue data = new(new byte[member.Size]);
            Copy(data, 0, address + offset, member);
            values.Add(member.IsAggregate ? data : data.Read(0, member));
        }

        while (!_hasFailed && _unread.TryDequeue(out var slice))
        {
            Copy(slice.Elements, 0, slice.Address, slice.Type);
        }

        return _hasFailed ? null : values;
    }

    private void Copy(DataValue data, long offset, long address, TocType type)
    {
        EnsureStack(span);
        switch (type)
        {
            case { IsArithmetic: true } or ArrayType { Element.IsArithmetic: true } or { Size: 0 }:
                memory.Bytes(address, type.Size).CopyTo(data.Bytes.AsSpan((int)offset));
                break;
            case ArrayType array:
                for (long at = 0, step = array.Element.Size, end = array.Size; at < end && !_hasFailed; at += step)
                {
                    Copy(data, offset + at, address + at, array.Element);
                }

                break;
            case TocStructType structure:
                structure.Fields.ForEach(field => Copy(data, offset + field.Offset, address + field.Offset, field.Type));
                break;
            default:
                if (ReadLink(address, type) is { } link)
                {
                    data.Link(offset, link);
                }

                break;
        }
    }

    /// <summary>Null for a zero, which needs no link.</summary>
    private ConstantValue? ReadLink(long address, TocType type)
    {
        long bits = memory.Read<long>(address);
        switch (type)
        {
            case SliceType slice:
                return ReadSlice(bits, memory.Read<long>(address + SliceType.LengthOffset), slice.Element);
            case PointerType or FunctionType when bits == 0:
                return null;
            case PointerType:
                return Fail(() => Diagnostics.PointerInConstant(span, subject));
            case FunctionType:
                return lowerer.FunctionWithHandle(bits) ?? (ConstantValue)new NumberValue(Constant.I64(bits));
            default:
                return lowerer.CompileOnlyValue(bits, type)
                    ?? Fail(() => Diagnostics.InvalidConstant(span, subject, type));
        }
    }

    private ConstantValue? ReadSlice(long address, long length, TocType element)
    {
        if ((address == 0 && length == 0) || _slices.ContainsKey((address, length, element)))
        {
            return _slices.GetValueOrDefault((address, length, element));
        }

        ArrayType all = new(element, length);
        if (length < 0 || (all.Size > 0 && !memory.Contains(address, all.Size)))
        {
            return Fail(() => Diagnostics.InvalidConstant(span, subject, new SliceType(element)));
        }

        if ((_size += all.Size) > ConstantEvaluator.LargestConstant)
        {
            return Fail(() => Diagnostics.TooLarge(span, all));
        }

        DataValue elements = new(new byte[all.Size]);
        _unread.Enqueue((elements, address, all));
        return _slices[(address, length, element)] = new(elements, length);
    }

    private ConstantValue? Fail(Action report)
    {
        if (!_hasFailed)
        {
            _hasFailed = true;
            report();
        }

        return null;
    }
}
