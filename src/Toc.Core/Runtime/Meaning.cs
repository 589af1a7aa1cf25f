namespace Toc.Core.Runtime;

/// <summary>What a library method computes, where the optimiser can use that. It knows no language's library in any other way.</summary>
internal enum Meaning
{
    Opaque,

    // These three are safe wherever the references that their operand holds, or points at, are not null.

    /// <summary>How many items a collection has, which is from zero to the greatest i32.</summary>
    Length,

    /// <summary>The location of a collection's first item.</summary>
    Items,

    /// <summary>The location that a language's pointer stands for.</summary>
    Location,

    /// <summary>Does what <c>store.ref</c> does.</summary>
    Store,

    // The methods of Words.
    Position, WordProduct, WordQuotient, WordModulo,

    /// <summary>A machine integer as an exact one, which is an i64 that saturates and a reference that is null unless it has.</summary>
    Widen,

    // On exact integers. Division is Euclidean.
    Add, Subtract, Multiply, Divide, Modulo, Modulo1, Negate, And, Or, Xor, ShiftLeft, ShiftRight, Equal, Less,
}
