using System.Buffers.Binary;
using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;

namespace Toc.Core.Languages.TocLang.Lowering;

/// <summary>Gives constants and globals their form in the program: an IR constant, a handle, or bytes of static data.</summary>
internal sealed class ConstantLowerer(Lowerer lowerer, IrModule module)
{
    private readonly Dictionary<object, long> _addresses = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<long, FunctionValue> _functions = [];

    /// <summary>Types, namespaces and templates, which compile-time code handles as their positions here, counted from 1.</summary>
    private readonly OrderedDictionary<ConstantValue, TocType> _compileOnly = [];

    private readonly Queue<(long Address, DataValue Data)> _unwritten = [];

    /// <summary>Those that code has mentioned so far.</summary>
    public IEnumerable<VariableSymbol> StoredGlobals => _addresses.Keys.OfType<VariableSymbol>();

    public bool IsStored(VariableSymbol global) => _addresses.ContainsKey(global);

    public FunctionValue? FunctionWithHandle(long handle) => _functions.GetValueOrDefault(handle);

    public ConstantValue? CompileOnlyValue(long handle, TocType type) =>
        handle > 0 && handle <= _compileOnly.Count && _compileOnly.GetAt((int)handle - 1) is var entry && entry.Value == type
            ? entry.Key
            : null;

    public Value Lower(BoundConstant constant, IrBuilder builder)
    {
        if (constant.Number is { } number)
        {
            return number;
        }

        var bits = Constant.Address(BitsOf(constant.Value), ValueText.Brief(ValueText.Of(constant.Value, constant.Type)));
        WriteData();
        return constant.Value is SliceValue slice ? builder.MakeStruct(lowerer.Convention.Slice, bits, Constant.I64(slice.Length)) : bits;
    }

    public Constant AddressOf(VariableSymbol global)
    {
        if (!_addresses.TryGetValue(global, out long address))
        {
            _addresses[global] = address = module.Data.Allocate(global.Type.Size, global.Type.Alignment);
            if (global.Value is DataValue data)
            {
                _unwritten.Enqueue((address, data));
            }
            else if (global.Value is { } value)
            {
                byte[] bytes = new byte[Math.Max(global.Type.Size, sizeof(long))];
                Encode(value, bytes);
                module.Data.Initialize(address, bytes[..(int)global.Type.Size]);
            }

            WriteData();
        }

        return Constant.Address(address, global.Name);
    }

    /// <summary>A value as one number: itself, its handle, or where its bytes or elements are.</summary>
    private long BitsOf(ConstantValue value)
    {
        switch (value)
        {
            case NumberValue number:
                return ConstantFolding.ToBits(number.Number);
            case SliceValue slice:
                return slice.Elements is null ? 0 : BitsOf(slice.Elements);
            case DataValue data:
                if (!_addresses.TryGetValue(data, out long address))
                {
                    // One more byte, which is zero, makes any text a C string.
                    _addresses[data] = address = module.Data.Allocate(data.Bytes.Length + 1, sizeof(long));
                    _unwritten.Enqueue((address, data));
                }

                return address;
            case FunctionValue function:
                long handle = module.HandleOf(lowerer.FunctionOf(function), lowerer.Convention.TagOf(function.Type));
                if (_functions.TryAdd(handle, function) && ComparisonAdapter.IsNeededFor(function.Type))
                {
                    ComparisonAdapter.Add(module, lowerer.FunctionOf(function));
                }

                return handle;
            default:
                var type = value is TypeValue ? TocType.Type : value is NamespaceValue ? TocType.Namespace : TocType.Template;
                _compileOnly.TryAdd(value, type);
                return _compileOnly.IndexOf(value) + 1;
        }
    }

    private void Encode(ConstantValue value, Span<byte> destination)
    {
        BinaryPrimitives.WriteInt64LittleEndian(destination, BitsOf(value));
        if (value is SliceValue slice)
        {
            BinaryPrimitives.WriteInt64LittleEndian(destination[SliceType.LengthOffset..], slice.Length);
        }
    }

    /// <summary>A queue and not recursion, since slices can make a chain of any length.</summary>
    private void WriteData()
    {
        while (_unwritten.TryDequeue(out var next))
        {
            byte[] bytes = next.Data.Links.Any() ? [.. next.Data.Bytes] : next.Data.Bytes;
            foreach (var (offset, link) in next.Data.Links)
            {
                Encode(link, bytes.AsSpan(offset));
            }

            module.Data.Initialize(next.Address, bytes);
        }
    }
}
