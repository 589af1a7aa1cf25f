using Toc.Core.Emit;
using Toc.Core.Inspection;
using Toc.Core.Ir;
using Toc.Core.Languages.TomLang.Binding.Model;
using Toc.Core.Languages.TomLang.Library;
using Toc.Core.Languages.TomLang.Lowering;

namespace Toc.Core.Languages.TomLang.Inspection;

/// <summary>One of an object's variables.</summary>
internal sealed record Member(string Name, Func<TomObject, Datum> In);

/// <summary>Reads TOM's variables, and knows which each class's objects have.</summary>
internal sealed class TomReader(Lowerer lowerer, IrModule module, Engine engine) : ValueReader(module, engine)
{
    private readonly Dictionary<int, Member[]> _members = [];

    public ClassDirectory Classes => lowerer.Classes.Directory;

    public override Datum Read(SourceVariable variable, IFrame? frame)
    {
        var type = (TomType)variable.Type;
        return variable.Home is Home.Behind(_, [Home.Fixed(Constant { Payload: PlainValues row }), Home.Fixed(Constant index)])
            ? new TomValue(this, type.AtRunTime, () => row.Values[index.Bits])
            : At(StorageOf(variable.Home, variable, frame), type);
    }

    /// <summary>Those that the program declares, inherited ones first.</summary>
    public Member[] MembersOf(TomObject value) => _members.TryGetValue(value.Tag, out var known)
        ? known
        : _members[value.Tag] = [.. value is TomClass ? ClassVariablesOf(value) : InstanceVariablesOf(value)];

    private static PlainValue Load(Place place, TomType type) =>
        type == TomType.Int ? new(place.As<int>())
        : type == TomType.Boolean || type == TomType.Byte ? new(place.Start)
        : type == TomType.Char ? new(place.As<ushort>())
        : type == TomType.Float ? PlainValue.Floating(place.As<float>())
        : Representation.TypeOf(type).IsReference ? new(0, place.As<object?>())
        : new(place.As<long>());

    private TomValue At(Place place, TomType type) => new(this, type.AtRunTime, () => Load(place, type));

    private IEnumerable<Member> ClassVariablesOf(TomObject @class) =>
        from global in Globals
        where global.Name.StartsWith($"{@class}.", StringComparison.Ordinal)
        select new Member(global.Name[$"{@class}.".Length..], _ => Read(global, null));

    private IEnumerable<Member> InstanceVariablesOf(TomObject instance)
    {
        var (table, layout) = (lowerer.Classes.Table, lowerer.Fields.Layout);
        List<FieldSymbol> variables =
        [
            .. table.Ancestors(lowerer.Classes.SideOf(instance.Tag)).Reverse().SelectMany(side => table[side].Fields)
                .Where(variable => variable is { IsStatic: false, Span.IsInUserCode: true }),
        ];
        var namesakes = variables.ToLookup(variable => variable.Name);
        return
            from variable in variables
            let slot = layout.FieldOf(variable)
            let isAttached = slot.Owner == layout.Attachment
            let offset = Linker.Types.OffsetOf(slot)
            select new Member(
                namesakes[variable.Name].Skip(1).Any() ? $"{variable.Owner}:{variable.Name}" : variable.Name,
                owner => At(new(isAttached ? Run.State<TomRuntime>().PeekAtAttachment(owner) : owner, offset), variable.Type));
    }
}
