using System.Runtime.CompilerServices;
using Toc.Core.Emit;
using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Inspection;

/// <summary>Reads the variables of one replay. Each language has one, which knows how its values are laid out.</summary>
internal abstract class ValueReader(IrModule module, Engine engine)
{
    public IrModule Module => module;

    public RunContext Run => engine.Context;

    public virtual IReadOnlyList<SourceVariable> Globals => field ??= [.. module.Globals];

    protected Linker Linker => engine.Linker;

    /// <summary>Null for a global whose declaration has not run yet.</summary>
    /// <param name="frame">Null for a global.</param>
    public abstract Datum? Read(SourceVariable variable, IFrame? frame);

    /// <summary>Null unless the variable is a local that holds its own value.</summary>
    public LocalCopy? CopyOf(SourceVariable variable, IFrame frame) => variable.Home is Home.InLocal(var local)
        ? new(StorageOf(variable.Home, variable, frame), RuntimeHelpers.SizeOf(Linker.Types.Of(local.Type).TypeHandle))
        : null;

    /// <summary>Finds a numbered object of an earlier replay as this one makes it.</summary>
    public Func<Datum?> Await(int serial, Func<object, Datum> read)
    {
        var numbering = Run.Numbering;
        numbering.Awaited = serial;
        return () => numbering.Found is { } made ? read(made) : null;
    }

    /// <summary>The storage that a home names, short of any accessor. A local's is a copy, and a slot's holds its address.</summary>
    protected Place StorageOf(Home home, SourceVariable variable, IFrame? frame) => home switch
    {
        Home.Behind behind => StorageOf(behind.Arguments[0], variable, frame),
        Home.InField(_, var field) => new(StorageOf(home.Root, variable, frame).As<object>(), Linker.Types.OffsetOf(field)),
        Home.InGlobal(var global) => new(null, Linker.AddressOf(global)),
        Home.InLocal(var local) => Copy(ref frame!.RootOf(variable), local.Type),
        _ => (home.Root as Home.Fixed)?.Value switch
        {
            Constant { Type.IsReference: true } constant => Place.Holding(constant.Payload),
            Constant constant => new(constant.Bits),
            var value => Copy(ref frame!.RootOf(variable), value?.Type ?? IrType.I64),
        },
    };

    private Place Copy(ref byte value, IrType type) => type.IsReference
        ? Place.Holding(Unsafe.As<byte, object?>(ref value))
        : new(RuntimeHelpers.Box(ref value, Linker.Types.Of(type).TypeHandle));
}
