using System.Buffers.Binary;
using System.Runtime.InteropServices;
using Toc.Core.Emit;
using Toc.Core.Inspection;
using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Help;
using Toc.Core.Languages.TocLang.Binding.Model;
using Toc.Core.Languages.TocLang.Library.Heap;
using Toc.Core.Languages.TocLang.Lowering;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TocLang.Inspection;

/// <summary>Reads toc's variables, and judges its pointers.</summary>
internal sealed class TocReader(Lowerer lowerer, IrModule module, Engine engine) : ValueReader(module, engine)
{
    public Lowerer Lowerer => lowerer;

    /// <summary>While compiling, there are more from one step to the next.</summary>
    public override IReadOnlyList<SourceVariable> Globals => Run.IsCompileTime ? [.. Module.Globals] : base.Globals;

    public override Datum Read(SourceVariable variable, IFrame? frame)
    {
        var type = (TocType)variable.Type;
        if (variable.Home is Home.Fixed(Constant { Payload: var source }))
        {
            return new Known(type, source is BoundConstant constant ? constant.Value : ((Symbol)source!).Value);
        }

        var storage = StorageOf(variable.Home, variable, frame);
        if (variable.Home is not Home.InLocal)
        {
            return new TocValue(this, type, storage.As<long>());
        }

        byte[] bytes = new byte[type.Size];
        if (type is SliceType)
        {
            BinaryPrimitives.WriteInt64LittleEndian(bytes, FieldOf(lowerer.Convention.Data));
            BinaryPrimitives.WriteInt64LittleEndian(bytes.AsSpan(SliceType.LengthOffset), FieldOf(lowerer.Convention.Length));
        }
        else
        {
            MemoryMarshal.CreateSpan(ref storage.Start, bytes.Length).CopyTo(bytes);
        }

        return new TocValue(this, type, address: 0, bytes);

        long FieldOf(Field field) => storage.Plus(Linker.Types.OffsetOf(field)).As<long>();
    }

    public bool IsStatic(long address) => address >= LinearMemory.StackTop && address < Module.Data.End;

    /// <summary>Whether the bytes are in memory, and start in a live frame, in static data or in a live block.</summary>
    public bool IsSound(long address, long size)
    {
        var memory = Run.Memory;
        return memory.Contains(address, size) && (address < memory.HeapStart
            ? (address >= Run.Control.FramePointer && address < Module.Data.End)
            : memory.Freed?.Includes(address) != true && Run.State<Allocator>().IsInLiveBlock(address));
    }

    /// <summary>What to show for an address that is not sound. Null if it never was one of the program's.</summary>
    public string? FaultOf(long address) => address switch
    {
        0 => "null",
        _ when Run.Memory.Freed is { } freed && freed.Includes(address) =>
            freed.StatementThatFreed(address) is { File: not null } statement ? $"<freed on line {statement.Line}>" : "<freed>",
        >= LinearMemory.StackBottom when address < Run.Control.FramePointer => "<dangling>",
        _ => null,
    };

    /// <summary>What never changes and has no storage: a constant parameter, or a global that no code uses.</summary>
    /// <param name="value">Null for zeros.</param>
    private sealed class Known(TocType type, ConstantValue? value) : Datum
    {
        public override string Type => type.ToString();

        public override void Write(Brief text) => text.Add(value is null && type.IsAggregate && !TocValue.IsSmall(type)
            ? "<zeros>"
            : ValueText.Of(value ?? ConstantValue.Zero(type), type));
    }
}
