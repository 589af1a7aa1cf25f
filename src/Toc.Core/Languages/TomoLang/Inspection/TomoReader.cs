using Toc.Core.Emit;
using Toc.Core.Inspection;
using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;
using Toc.Core.Languages.TomoLang.Lowering;

namespace Toc.Core.Languages.TomoLang.Inspection;

/// <summary>Reads Tomo's variables.</summary>
internal sealed class TomoReader(Lowerer lowerer, IrModule module, Engine engine) : ValueReader(module, engine)
{
    private readonly Dictionary<TomoType, Form> _forms = new(ReferenceEqualityComparer.Instance);

    public Lowerer Lowerer => lowerer;

    public ClrTypes ClrTypes => Linker.Types;

    /// <summary>For each global's storage, the flag that its declaration sets.</summary>
    private Dictionary<Global, Global?> Flags =>
        field ??= lowerer.Globals.Values.ToDictionary(global => global.Value, global => global.IsReady);

    public override Datum? Read(SourceVariable variable, IFrame? frame)
    {
        if (variable.Home.Root is Home.InGlobal(var global) && Flags[global] is { } flag
            && !StorageOf(new Home.InGlobal(flag), variable, frame).As<bool>())
        {
            return null;
        }

        var (form, storage) = (FormOf((TomoType)variable.Type), StorageOf(variable.Home, variable, frame));
        return variable.Home is Home.Behind ? TomoValue.At(storage.As<Pointer>(), form) : new TomoValue(form, storage, isAnchor: true);
    }

    public Form FormOf(TomoType type) => _forms.TryGetValue(type, out var known) ? known : _forms[type] = new(this, type);
}
