using Toc.Core.Emit;
using Toc.Core.Inspection;
using Toc.Core.Ir;
using Toc.Core.Languages.TomoLang.Binding.Model;
using Toc.Core.Languages.TomoLang.Library;

namespace Toc.Core.Languages.TomoLang.Inspection;

/// <summary>What a lambda has copied. All copies of the function value share it.</summary>
internal sealed class Captures(TomoReader reader, FunctionState state, FunctionSymbol lambda) : Datum
{
    public override string Type => lambda.Type.ToString();

    public override ObjectKind? Kind => ObjectKind.Record;

    public override string Identity => $"{state.Serial} captures";

    public override Tracker Tracker => TrackerOf(reader, state.Serial, lambda);

    public override long Count => lambda.Captures.Count;

    /// <summary>Null for a function that the library made, such as an iterator.</summary>
    public static FunctionSymbol? FunctionOf(Closure closure) => (FunctionSymbol?)(closure.State as FunctionState)?.Function;

    /// <summary>Null if it has copied nothing.</summary>
    public static Captures? Of(Closure closure, TomoReader reader) =>
        FunctionOf(closure) is { Captures.Count: > 0 } lambda ? new(reader, (FunctionState)closure.State!, lambda) : null;

    public override string NameAt(long position) => lambda.Captures[(int)position].Copy.Name;

    public override Datum MemberAt(long position)
    {
        var copy = lambda.Captures[(int)position].Copy;
        Field field = reader.Lowerer.LambdaOf(lambda).State.Fields[(int)position];
        var (form, place) = (reader.FormOf(copy.Type), new Place(state, reader.ClrTypes.OffsetOf(field)));
        return copy.IsAddressTaken ? TomoValue.At(place.As<Pointer>(), form) : new TomoValue(form, place, isAnchor: true);
    }

    public override void Write(Brief text) => text.Add("(").AddMembers(this, "=").Add(")");

    private static Tracker TrackerOf(TomoReader reader, int serial, FunctionSymbol lambda) =>
        replay => replay.Await(serial, made => new Captures(reader, (FunctionState)made, lambda));
}
