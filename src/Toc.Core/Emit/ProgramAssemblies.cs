using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace Toc.Core.Emit;

/// <summary>
/// The collectible assemblies that hold one run's types and code. Most programs need one. The runtime searches a dynamic
/// module's tables from the start for each row that is added or looked up, so a large program is spread over several.
/// </summary>
internal sealed class ProgramAssemblies
{
    /// <summary>In IR instructions, any of which may add a row.</summary>
    public const int Capacity = 10_000;

    /// <summary>What a type or method counts for, beside its contents.</summary>
    public const int Overhead = 30;

    private ModuleBuilder? _module;
    private int _load;
    private int _types;

    /// <param name="load">How much of an assembly's <see cref="Capacity"/> its members will take.</param>
    public TypeBuilder DefineType(TypeAttributes attributes, Type parent, int load)
    {
        _load += Overhead + load;
        if (_module is null || _load > Capacity)
        {
            (_module, _load) = (DefineModule($"Program{_types}"), Overhead + load);
        }

        return _module.DefineType($"Type{_types++}", TypeAttributes.Public | attributes, parent);
    }

    private static ModuleBuilder DefineModule(string name)
    {
        var access = typeof(IgnoresAccessChecksToAttribute).GetConstructors()[0];
        CustomAttributeBuilder[] attributes = [new(access, [typeof(ProgramAssemblies).Assembly.GetName().Name])];
        return AssemblyBuilder.DefineDynamicAssembly(new(name), AssemblyBuilderAccess.RunAndCollect, attributes).DefineDynamicModule(name);
    }
}
