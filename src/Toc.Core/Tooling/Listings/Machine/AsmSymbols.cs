using System.Globalization;
using Toc.Core.Emit;
using Toc.Core.Emit.Il;
using Toc.Core.Ir;
using Toc.Core.Runtime;

namespace Toc.Core.Tooling.Listings.Machine;

/// <summary>What the numbers and method names in a linked program's machine code stand for.</summary>
internal sealed class AsmSymbols
{
    /// <summary>Where Linux maps a process's heaps and libraries on x64.</summary>
    private const long LeastMapped = 1L << 46, BeyondMapped = 1L << 47;

    private readonly Linker _linker;
    private readonly IReadOnlyDictionary<Function, string> _listed;
    private readonly Dictionary<string, string> _methods = [];
    private readonly HashSet<long> _literals = [];
    private readonly List<Place> _places = [];
    private readonly long[] _starts;

    /// <param name="listed">The names that the user's functions are listed under.</param>
    public AsmSymbols(Linker linker, List<Body> linked, IReadOnlyDictionary<Function, string> listed, StaticData data, IlTarget target)
    {
        (_linker, _listed) = (linker, listed);
        foreach (var function in linked.Select(body => body.Function))
        {
            var method = linker.MethodOf(function);
            _methods[method.Name] = NameOf(function);
            _places.Add(new(method.MethodHandle.GetFunctionPointer(), 1, "@" + NameOf(function)));
        }

        // Folding loses the name of an address that it adds to, so those of static data are taken from the code as lowered.
        List<Instruction> code = [.. linked.SelectMany(body => body.Instructions)];
        var lowered = code.Select(step => step.Origin.Function).Distinct().Where(function => function.PartOf is null)
            .SelectMany(function => function.Body.Instructions);
        List<Constant> constants = [.. code.Concat(lowered).SelectMany(step => step.Operands).OfType<Constant>()];
        _literals.UnionWith(constants.Select(constant => constant.Bits));
        AddBoundsOfMemory(target.MemoryEnd);
        AddStaticData(constants, data.End);
        AddCells([.. constants, HandleTable.Current]);
        _places.AddRange(Enum.GetValues<ControlWord>().Select(word => new Place(linker.AddressOf(word), 1, $"@{word}")));
        _places.AddRange(linker.Types.Made.Select(type => new Place(type.Value.TypeHandle.Value, 1, $"type({type.Key})")));
        _places = [.. _places.OrderBy(place => place.Start)];
        _starts = [.. _places.Select(place => place.Start)];
    }

    public string NameOf(Function function) => _listed.GetValueOrDefault(function) ?? function.Name;

    public Origin? SiteAt(long number) => number is > 0 and <= int.MaxValue ? _linker.Stacks.OriginOf((Site)number) : null;

    /// <summary>Null for a number that is only a number. No address in the worker is ever left as one.</summary>
    public string? NameOf(long number)
    {
        if (SiteAt(number) is { } site)
        {
            return IlPrinter.SiteText(site);
        }

        int found = Array.BinarySearch(_starts, number);
        if (_places.ElementAtOrDefault(found >= 0 ? found : ~found - 1) is { } place && (ulong)(number - place.Start) < (ulong)place.Size)
        {
            return number == place.Start ? place.Name : string.Create(CultureInfo.InvariantCulture, $"{place.Name}+{number - place.Start}");
        }

        return number is >= LeastMapped and < BeyondMapped && !_literals.Contains(number) ? "@runtime" : null;
    }

    /// <summary>A method as the IR names it, from the JIT's <c>Some.Space.List`1[long]:Add(long):this</c>.</summary>
    public string CalleeOf(string signature)
    {
        string[] parts = WithoutTypeArguments(signature[..signature.IndexOf('(')]).Split(':');
        string owner = parts[0][(parts[0].AsSpan().LastIndexOfAny('.', '+') + 1)..];
        return _methods.GetValueOrDefault(parts[^1]) ?? HostMethod.NameOf(owner, WithoutInterface(parts[^1]));
    }

    private static string WithoutInterface(string method) => method.LastIndexOf('.') is > 0 and var dot ? method[(dot + 1)..] : method;

    /// <summary>An object with nothing to say for itself gives the full name of its type.</summary>
    private static string TextOf(object content) =>
        content.ToString() == content.GetType().ToString() ? "object" : IrPrinter.Text(Constant.Object(content, IrType.Object));

    private static string WithoutTypeArguments(string name)
    {
        int depth = 0;
        return string.Concat(name.Where(character => (character == '[' ? ++depth : character == ']' ? depth-- : depth) == 0));
    }

    /// <summary>They are everyday numbers, which a program may also mean for itself.</summary>
    private void AddBoundsOfMemory(long end)
    {
        Place[] bounds =
        [
            new(LinearMemory.Start, 1, "@MemoryStart"), new(-LinearMemory.Start, 1, "-@MemoryStart"),
            new(end - LinearMemory.Start, 1, "MemorySize"), new(LinearMemory.StackBottom, 1, "@StackBottom"),
        ];
        _places.AddRange(bounds.Where(bound => !_literals.Contains(bound.Start)));
    }

    private void AddStaticData(List<Constant> constants, long end) =>
        _places.AddRange(constants.Where(constant => constant is { Name: not null, Bits: >= LinearMemory.StackTop } && constant.Bits < end)
            .DistinctBy(address => address.Bits).Select(address => new Place(address.Bits, end - address.Bits, IrPrinter.Text(address))));

    private void AddCells(List<Constant> constants)
    {
        var named = constants.Where(constant => constant is { Name: not null, Payload: not null })
            .ToLookup(constant => constant.Payload, ReferenceEqualityComparer.Instance);
        foreach (var (content, address) in _linker.Cells)
        {
            _places.Add(content is Global global
                ? new(address, Math.Max(global.Type.Bytes, 1), "@" + global.Name)
                : new(address, 1, "@" + (named[content].FirstOrDefault()?.Name ?? TextOf(content))));
        }
    }

    /// <param name="Size">It ends where the next place starts, if that is sooner.</param>
    private sealed record Place(long Start, long Size, string Name);
}
