namespace Toc.Core.Ir;

/// <summary>Every instruction. <see cref="OpInfo"/> gives each its name, category, effect and meaning; their order means nothing.</summary>
internal enum Op
{
    Add, Subtract, Multiply, Divide, Remainder, And, Or, Xor, ShiftLeft, ShiftRight,
    Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual,
    Negate, Not, Convert, Reinterpret, Select, Phi,

    Get, Set, GetGlobal, SetGlobal,
    MakeStruct, Extract, Insert, New, GetField, SetField,
    LocalRef, GlobalRef, FieldRef, ItemRef, LoadRef, StoreRef,

    SlotAddress, IsAddress, Load, Store, CopyMemory, ZeroMemory,
    CheckAddress, CheckIndex, CheckRange, CheckDivisor, CheckFits, CheckThat,

    Call, CallHost, CallIndirect, ResolveHandle, Unwound, IsCompileTime,

    Jump, Branch, Switch, Return, Unreachable,
}

/// <summary>The families of instructions that the passes and the emitter treat alike.</summary>
internal enum OpCategory
{
    Arithmetic,
    Comparison,
    Conversion,

    /// <summary>Gives one of its operands.</summary>
    Choice,

    /// <summary>Variables, structs, objects and the locations in them.</summary>
    Storage,
    LinearMemory,
    Check,
    Call,

    /// <summary>Asks the engine about the run.</summary>
    Query,
    Terminator,
}
