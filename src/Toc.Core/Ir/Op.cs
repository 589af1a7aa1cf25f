namespace Toc.Core.Ir;

/// <summary>Every instruction. <see cref="OpInfo"/> gives each its name, effect and meaning.</summary>
internal enum Op
{
    Add, Subtract, Multiply, Divide, Remainder, And, Or, Xor, ShiftLeft, ShiftRight,
    Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual,
    Negate, Not, Convert, Reinterpret, Select, Phi,

    Get, Set, GetGlobal, SetGlobal,
    MakeStruct, Extract, Insert, New, GetField, SetField,
    LocalRef, GlobalRef, FieldRef, LoadRef, StoreRef,

    SlotAddress, IsAddress, Load, Store, CopyMemory, ZeroMemory,
    CheckAddress, CheckIndex, CheckRange, CheckDivisor,

    Call, CallHost, CallIndirect, ResolveHandle, Unwound, IsCompileTime,

    Jump, Branch, Switch, Return, Unreachable,
}
