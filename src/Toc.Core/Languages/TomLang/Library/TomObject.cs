using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomLang.Library;

/// <summary>
/// The base of every object. Object types are unchecked in TOM, so safety rests on one rule: only dispatch on an object's tag
/// makes it <c>self</c>, and only <c>self</c> is ever taken to have a layout. A library method tests every other argument.
/// </summary>
/// <remarks>
/// The virtual methods are the library's own behaviour; a program's overrides are reached through <see cref="Callbacks"/>.
/// </remarks>
internal class TomObject
{
    private int _tag;

    /// <summary>Numbers the object's side in the <see cref="ClassDirectory"/>. It never changes.</summary>
    public int Tag
    {
        get => _tag;
        init => _tag = value;
    }

    protected static TomRuntime Runtime => TomRuntime.Current;

    [Effects(Effect.Pure)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TagOf(TomObject? value) => value is null ? ClassDirectory.NilTag : value._tag;

    /// <summary>Finishes an object that generated code has just allocated.</summary>
    [Effects(Effect.Writes, Touches = Region.None)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TomObject Tagged(TomObject fresh, int tag)
    {
        fresh._tag = tag;
        return fresh;
    }

    public virtual bool IsEqualTo(TomObject? other) => other == this;

    public virtual int Hash() => Runtime.IdentityHashOf(this);

    public virtual int Compare(TomObject? other) => Messaging.Resolve(this, Runtime.Classes.Compare).Compare(other);

    public virtual void WriteTo(Printer printer) => printer.Text($"#<{Runtime.Classes.ClassOf(this)}>");

    /// <summary>A copy that shares the objects this one refers to, but no storage.</summary>
    public virtual TomObject Duplicate() => (TomObject)MemberwiseClone();
}

/// <summary>A class object. Its variables are kept elsewhere: see <see cref="ClassVariable"/>.</summary>
internal sealed class TomClass(string name) : TomObject
{
    public required Lineage ClassSide { get; init; }

    public required Lineage InstanceSide { get; init; }

    /// <summary>The tag of its instances, or that of nil if it can have none.</summary>
    public int InstanceTag { get; init; }

    /// <summary>What its instances are, if it is a concrete class of the library.</summary>
    public NativeClass? Native { get; init; }

    /// <summary>The heading of a deferred method that keeps it from being allocated.</summary>
    public string? Unimplemented { get; init; }

    public override void WriteTo(Printer printer) => printer.Text(name);

    public override string ToString() => name;
}
