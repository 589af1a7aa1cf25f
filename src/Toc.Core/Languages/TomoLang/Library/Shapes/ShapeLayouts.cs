using System.Runtime.CompilerServices;
using Toc.Core.Runtime;

namespace Toc.Core.Languages.TomoLang.Library.Shapes;

/// <summary>Stands for a type in a field, without taking its room.</summary>
internal readonly struct Mention<T>;

/// <summary>
/// The shapes of the program's own structs and enums. Their types exist only once the program is emitted, so the compiler makes a
/// witness, a class with a field that mentions each, and the program presents it here before it uses a shape that leads to one.
/// </summary>
internal sealed class ShapeLayouts
{
    private bool _areKnown;

    /// <summary>In the order of the witness's fields.</summary>
    public List<RecordShape> Records { get; } = [];

    [Effects(Effect.Checks)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Shape Resolve<TWitness>(Shape shape)
    {
        if (!_areKnown)
        {
            Learn(typeof(TWitness));
        }

        return shape;
    }

    public override string ToString() => "layouts";

    private void Learn(Type witness)
    {
        var fields = FieldOffsets.FieldsOf(witness);
        for (int i = 0; i < fields.Length; i++)
        {
            Records[i].HeldIn(fields[i].FieldType.GenericTypeArguments[0]);
        }

        _areKnown = true;
    }
}
