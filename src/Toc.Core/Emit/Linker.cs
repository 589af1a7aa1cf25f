using System.Reflection;
using System.Reflection.Emit;
using Toc.Core.Emit.Il;
using Toc.Core.Ir;
using Toc.Core.Ir.Analysis;
using Toc.Core.Ir.Passes;
using Toc.Core.Runtime;

namespace Toc.Core.Emit;

/// <summary>
/// Makes a module's functions callable for one run, each once and only if it is reached. They go in collectible
/// assemblies, where the JIT optimises fully at the first call, and which are unloaded when the run is forgotten.
/// </summary>
internal sealed class Linker
{
    private readonly Optimizer _optimizer;
    private readonly RunContext _run;
    private readonly IlTarget _target;
    private readonly PinnedCells _cells = new();
    private readonly Dictionary<object, nint> _addresses = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Function, MethodInfo> _methods = [];
    private readonly List<(Function?[] Functions, nint[] Entries)> _unfilledTables = [];
    private readonly ProgramAssemblies _assemblies = new();

    /// <param name="afterLinkingHandle">Called when running code has had a function linked, whose body may be new.</param>
    public Linker(IrModule module, Optimizer optimizer, RunContext run, Action afterLinkingHandle)
    {
        (_optimizer, _run) = (optimizer, run);
        _target = new(run.Memory.End, run.Memory.Displacement, run.IsCompileTime);
        var handles = new HandleTable(module, function =>
        {
            nint entry = EntryPointOf(function);
            afterLinkingHandle();
            return entry;
        });
        Supply(Constant.CurrentRun, run);
        Supply(HandleTable.Current, handles);
        Types = new(_assemblies);
        Stacks = new(run.Control);
    }

    /// <summary>A method's name is this and a number.</summary>
    public string MethodPrefix { get; init; } = "F";

    /// <summary>The cell of each global, and of each object that a constant holds.</summary>
    public IReadOnlyDictionary<object, nint> Cells => _addresses;

    public ClrTypes Types { get; }

    public CallStacks Stacks { get; }

    public StackAllowance StackAllowance { get; } = new();

    /// <summary>Links a function and all that it reaches.</summary>
    public nint EntryPointOf(Function function)
    {
        Link([function]);
        return _methods[function].MethodHandle.GetFunctionPointer();
    }

    /// <summary>For code that runs once. A dynamic method is far cheaper to make than a type in the assembly.</summary>
    public T LinkOneShot<T>(Function function)
        where T : Delegate
    {
        var body = _optimizer.BodyOf(function);
        Link(CallGraph.ReferencesOf(body));
        var method = new DynamicMethod(function.Name, Types.Of(function.Signature.Result), [], typeof(Linker).Module, skipVisibility: true);
        new IlAssembler(method.GetILGenerator(), null, this).Assemble(FunctionIl.Of(body, _target));
        FillTables();
        return method.CreateDelegate<T>();
    }

    public MethodInfo MethodOf(Function function) => _methods[function];

    /// <inheritdoc cref="IlCode.LoadAddress"/>
    public nint AddressOf(object place) => place switch
    {
        ControlWord.StackLimit => _run.Control.StackLimitAddress,
        ControlWord.FramePointer => _run.Control.FramePointerAddress,
        ControlWord.LastCall => _run.Control.LastCallAddress,
        Global { Address: not 0 } placed => placed.Address,
        Constant constant => CellOf(constant.Payload!),
        _ => CellOf(place),
    };

    /// <summary>Drops what the program's globals hold, which after a memory limit is the whole heap.</summary>
    public void ReleaseGlobals() => _cells.Clear();

    /// <summary>Puts the program's globals, and the constants that a run changes, back as they were before it.</summary>
    public void Rewind()
    {
        _cells.ZeroVariables();
        foreach (var constant in _addresses.Keys.OfType<IRewindable>())
        {
            constant.Rewind();
        }
    }

    /// <inheritdoc cref="Constant.OfRun"/>
    private void Supply(Constant placeholder, object value) => _addresses[placeholder.Payload!] = _cells.Hold(value);

    private nint CellOf(object content)
    {
        if (_addresses.TryGetValue(content, out nint address))
        {
            return address;
        }

        if (content is Function?[] functions)
        {
            _unfilledTables.Add((functions, new nint[functions.Length]));
            return _addresses[content] = _cells.Hold(_unfilledTables[^1].Entries);
        }

        return _addresses[content] = content is Global global ? _cells.Allocate(Types.Of(global.Type)) : _cells.Hold(content);
    }

    /// <summary>Makes methods of functions and of all that they reach. The JIT compiles each when it is first called.</summary>
    /// <returns>The bodies that had not been linked before.</returns>
    public List<Body> Link(IEnumerable<Function> roots)
    {
        var bodies = _optimizer.Reach(roots, _methods.ContainsKey, isForRun: true);
        var holders = DeclareAll(bodies);
        var maps = bodies.ConvertAll(Assemble);
        var baked = holders.ToDictionary(holder => (Type)holder, holder => holder.CreateType().Module);
        foreach (var map in maps)
        {
            var builder = _methods[map.Function];
            Stacks.Register(_methods[map.Function] = (MethodInfo)baked[builder.DeclaringType!].ResolveMethod(builder.MetadataToken)!, map);
        }

        FillTables();
        return bodies;
    }

    /// <summary>Gives the types that hold the methods, each with as many as fit in an assembly.</summary>
    private List<TypeBuilder> DeclareAll(List<Body> bodies)
    {
        List<TypeBuilder> holders = [];
        for (int next = 0, end = 0; next < bodies.Count;)
        {
            int load = 0;
            while (end < bodies.Count && load < ProgramAssemblies.Capacity)
            {
                load += ProgramAssemblies.Overhead + bodies[end++].InstructionCount;
            }

            holders.Add(_assemblies.DefineType(TypeAttributes.Abstract | TypeAttributes.Sealed, typeof(object), load));
            while (next < end)
            {
                Declare(holders[^1], bodies[next++].Function);
            }
        }

        return holders;
    }

    private void Declare(TypeBuilder holder, Function function)
    {
        var signature = ArgumentPack.Narrow(function.Signature);
        var (result, parameters) = (Types.Of(signature.Result), Array.ConvertAll(signature.Parameters, Types.Of));
        var method = holder.DefineMethod(
            $"{MethodPrefix}{_methods.Count}", MethodAttributes.Public | MethodAttributes.Static, result, parameters);

        // The IR has done its own inlining and remembers it. The JIT's, and its tail calls, would lose frames.
        method.SetImplementationFlags(MethodImplAttributes.NoInlining | (function.IsBulk ? MethodImplAttributes.NoOptimization : 0));
        _methods[function] = method;
    }

    private StatementMap Assemble(Body body)
    {
        var code = FunctionIl.Of(body, _target);
        if (_optimizer.Calls.MayRecurse(body.Function.PartOf ?? body.Function))
        {
            StackAllowance.Admit(code);
        }

        var method = (MethodBuilder)_methods[body.Function];
        return new IlAssembler(method.GetILGenerator(), (ModuleBuilder)method.Module, this).Assemble(code);
    }

    private void FillTables()
    {
        foreach (var (functions, entries) in _unfilledTables)
        {
            for (int i = 0; i < functions.Length; i++)
            {
                entries[i] = functions[i] is { } function ? _methods[function].MethodHandle.GetFunctionPointer() : 0;
            }
        }

        _unfilledTables.Clear();
    }
}
