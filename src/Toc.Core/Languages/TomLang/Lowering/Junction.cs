using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding.Model;

namespace Toc.Core.Languages.TomLang.Lowering;

/// <summary>Locals that carry a value from several paths to where they meet.</summary>
internal sealed class Junction(IrBuilder builder, string name, TomType type)
{
    private readonly Local[] _locals = Array.ConvertAll(type.Leaves, plain => new Local(name, Representation.TypeOf(plain)));

    public TomType Type { get; } = type;

    public bool IsUsed => _locals.Length > 0;

    public void Set(Value[] values)
    {
        foreach (var (local, value) in _locals.Zip(values))
        {
            builder.Set(local, value);
        }
    }

    public Value[] Get() => Array.ConvertAll(_locals, builder.Get);
}
