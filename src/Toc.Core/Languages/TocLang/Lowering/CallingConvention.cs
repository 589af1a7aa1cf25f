using Toc.Core.Ir;
using Toc.Core.Languages.TocLang.Binding.Model;

namespace Toc.Core.Languages.TocLang.Lowering;

/// <summary>
/// How toc's values travel in the IR. Numbers, pointers and functions are scalars, and a slice is a struct of two. An
/// array or struct is the address of its bytes: as an argument, of a copy that the callee owns; as a result, of fresh
/// memory that the caller passes before the arguments. Several other results make an IR struct.
/// </summary>
internal sealed class CallingConvention
{
    private readonly Dictionary<FunctionType, int> _tags = [];
    private readonly Dictionary<TocType, IrType> _tuples = [];

    public CallingConvention()
    {
        Data = Slice.AddField("data", IrType.I64);
        Length = Slice.AddField("len", IrType.I64);
    }

    public StructType Slice { get; } = new("slice");

    public Field Data { get; }

    public Field Length { get; }

    /// <summary>The results that are given through memory.</summary>
    public static IEnumerable<TocType> ResultAddresses(TocType result) => result.Values.Where(value => value.IsAggregate);

    public IrType TypeOf(TocType type) => type is SliceType ? Slice : type.Ir;

    public Signature SignatureOf(FunctionType type) =>
        new(ResultOf(type.Result), [.. ResultAddresses(type.Result).Concat(type.Parameters).Select(TypeOf)]);

    /// <summary>Numbers function types, so that calling a function as another type is caught.</summary>
    public int TagOf(FunctionType type) => _tags.TryAdd(type, _tags.Count) ? _tags.Count - 1 : _tags[type];

    private IrType ResultOf(TocType result)
    {
        var direct = TocType.Giving([.. result.Values.Where(value => !value.IsAggregate)]);
        if (direct is not TupleType tuple)
        {
            return TypeOf(direct);
        }

        if (!_tuples.TryGetValue(tuple, out var known))
        {
            StructType results = new(tuple.ToString());
            foreach (var (index, member) in tuple.Members.Index())
            {
                results.AddField($"item{index + 1}", TypeOf(member));
            }

            _tuples[tuple] = known = results;
        }

        return known;
    }
}
