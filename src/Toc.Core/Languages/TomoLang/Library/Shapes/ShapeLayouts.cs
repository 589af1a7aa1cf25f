using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

/// <summary>
/// A shape with the program's own structs and enums that it leads to. Their types exist only once the program is emitted, so the
/// compiler makes a witness, a class with one field of each, and the program presents it here before it uses the shape.
/// </summary>
internal sealed class ShapeLayouts(Shape shape, RecordShape[] records)
{
    private Shape? _ready;

    [Effects(Effect.Checks)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Shape Resolve<TWitness>() => _ready ?? Learn(typeof(TWitness));

    public override string ToString() => shape.Name;

    private Shape Learn(Type witness)
    {
        foreach (var (record, field) in records.Zip(FieldOffsets.FieldsOf(witness)))
        {
            record.HeldIn(field.FieldType);
        }

        return _ready = shape;
    }
}
