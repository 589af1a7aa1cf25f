using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Lowering;

/// <summary>Where a value is kept: in a local, in one field of a local slice, or at an offset from an address.</summary>
internal sealed record Place(TocType Type, Local? Local, Field? Field, Value? Address, long Offset)
{
    public static Place At(TocType type, Value address, long offset = 0) => new(type, null, null, address, offset);

    /// <summary>A part of something in memory.</summary>
    public Place Part(TocType type, long offset) => At(type, Address!, Offset + offset);
}

/// <summary>
/// The variables of one function, and reading and writing places. A variable is an IR local unless it is an array or
/// struct or has its address taken; then it is a slot in linear memory.
/// </summary>
internal sealed class Storage(Lowerer lowerer, IrBuilder builder)
{
    /// <summary>More than any stack holds. Larger slots are cut to it, so that a frame's size cannot overflow.</summary>
    private const long LargestSlot = 1L << 32;

    private readonly Dictionary<VariableSymbol, Home> _homes = [];
    private readonly HashSet<Value> _adopted = [];

    private CallingConvention Convention => lowerer.Convention;

    /// <summary>Keeps a variable in memory that the caller provides. The debugger checks that here, and not at each access.</summary>
    public void Adopt(VariableSymbol variable, Parameter address)
    {
        _homes[variable] = new Home.AtAddress(Live(address));
        _adopted.Add(address);
    }

    public Home HomeOf(VariableSymbol variable) =>
        variable.IsGlobal ? new Home.AtAddress(lowerer.Constants.AddressOf(variable))
        : _homes.TryGetValue(variable, out var known) ? known
        : _homes[variable] = variable.Type.IsAggregate || variable.IsAddressTaken
            ? new Home.InSlot(NewSlot(variable.Name, variable.Type))
            : new Home.InLocal(new(variable.Name, Convention.TypeOf(variable.Type)));

    public Place Of(VariableSymbol variable) => HomeOf(variable) switch
    {
        Home.InLocal(var local) => new(variable.Type, local, null, null, 0),
        Home.InSlot(var slot) => Place.At(variable.Type, builder.AddressOf(slot)),
        var home => Place.At(variable.Type, ((Home.AtAddress)home).Address),
    };

    public Place Temporary(TocType type, string name) => Place.At(type, builder.AddressOf(NewSlot(name, type)));

    public Value AddressOf(Place place) =>
        place.Offset == 0 ? place.Address! : builder.Binary(Op.Add, place.Address!, Constant.I64(place.Offset));

    /// <summary>For an array or struct, gives its address and copies nothing.</summary>
    public Value Read(Place place) => place switch
    {
        { Local: { } local, Field: { } field } => builder.GetField(builder.Get(local), field),
        { Local: { } local } => builder.Get(local),
        { Type.IsAggregate: true } => AddressOf(place),
        { Type: SliceType } => builder.MakeStruct(Convention.Slice, Read(SliceField(place, false)), Read(SliceField(place, true))),
        _ => builder.Load(place.Type.Ir, Live(place.Address!, place.Offset), place.Offset),
    };

    public void Write(Place place, Value value)
    {
        switch (place)
        {
            case { Local: { } local }:
                builder.Set(local, place.Field is { } field ? builder.Insert(builder.Get(local), field, value) : value);
                break;
            case { Type.IsAggregate: true }:
                builder.CopyMemory(Live(AddressOf(place)), Live(value), place.Type.Size);
                break;
            case { Type: SliceType }:
                Write(SliceField(place, false), builder.GetField(value, Convention.Data));
                Write(SliceField(place, true), builder.GetField(value, Convention.Length));
                break;
            default:
                builder.Store(Live(place.Address!, place.Offset), place.Offset, value);
                break;
        }
    }

    public void Clear(Place place)
    {
        if (place.Type.IsAggregate)
        {
            builder.ZeroMemory(Live(AddressOf(place)), place.Type.Size);
        }
        else
        {
            var zero = Constant.Zero(place.Type.Ir);
            Write(place, place.Type is SliceType ? builder.MakeStruct(Convention.Slice, zero, zero) : zero);
        }
    }

    public Place SliceField(Place slice, bool isLength) => slice.Local is not null
        ? slice with { Type = TocType.Int, Field = isLength ? Convention.Length : Convention.Data }
        : slice.Part(TocType.Int, isLength ? SliceType.LengthOffset : 0);

    private static Slot NewSlot(string name, TocType type) => new(name, Math.Min(type.Size, LargestSlot), type.Alignment);

    /// <summary>An address that is about to be used. For the debugger, it is first checked against what has been freed.</summary>
    private Value Live(Value address, long offset = 0)
    {
        if (lowerer.IsDebugged && address is not (Constant or Instruction { Op: Op.SlotAddress }) && !_adopted.Contains(address))
        {
            var accessed = offset == 0 ? address : builder.Binary(Op.Add, address, Constant.I64(offset));
            builder.Call(HostMethod.Of(typeof(FreedMemory), nameof(FreedMemory.Check)), Constant.CurrentRun, accessed);
        }

        return address;
    }
}
