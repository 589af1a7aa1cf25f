using Toc.Core.Runtime;

namespace Toc.Core.Ir;

/// <summary>One row for each instruction, read by the printer, the verifier, the passes and the page's hover text.</summary>
/// <param name="Operands">How many it takes, or -1 if that varies. A check may have more, for its <see cref="Instruction.Target"/>.</param>
/// <param name="Target">The class of its <see cref="Instruction.Target"/>, if it has one.</param>
internal sealed record OpInfo(Op Op, string Name, int Operands, Effect Effect, string Description, Type? Target = null)
{
    private static readonly OpInfo[] Rows = InOrderOfOp(
    [
        .. Group(
            OpCategory.Arithmetic,
            new(Op.Add, "add", 2, Effect.Pure, "Adds two numbers. Integers wrap round."),
            new(Op.Subtract, "sub", 2, Effect.Pure, "Subtracts the second number from the first. Integers wrap round."),
            new(Op.Multiply, "mul", 2, Effect.Pure, "Multiplies two numbers. Integers wrap round."),
            new(Op.Divide, "div", 2, Effect.Pure, "Divides. An integer quotient is cut toward zero; its divisor has been checked."),
            new(Op.Remainder, "rem", 2, Effect.Pure, "The remainder of a division, with the sign of the first operand."),
            new(Op.And, "and", 2, Effect.Pure, "Keeps the bits that are set in both operands."),
            new(Op.Or, "or", 2, Effect.Pure, "Keeps the bits that are set in either operand."),
            new(Op.Xor, "xor", 2, Effect.Pure, "Keeps the bits that are set in exactly one operand."),
            new(Op.ShiftLeft, "shl", 2, Effect.Pure,
                "Shifts bits left. The count is taken modulo 64 for 64-bit types, otherwise modulo 32."),
            new(Op.ShiftRight, "shr", 2, Effect.Pure, "Shifts bits right, copying the sign of a signed type and zeros otherwise."),
            new(Op.Negate, "neg", 1, Effect.Pure, "Changes a number's sign."),
            new(Op.Not, "not", 1, Effect.Pure, "Inverts a bool, or every bit of an integer.")),
        .. Group(
            OpCategory.Comparison,
            new(Op.Equal, "eq", 2, Effect.Pure, "True if the operands are the same number, or the same object."),
            new(Op.NotEqual, "ne", 2, Effect.Pure, "True unless the operands are the same number, or the same object."),
            new(Op.Less, "lt", 2, Effect.Pure, "True if the first operand is less than the second."),
            new(Op.LessOrEqual, "le", 2, Effect.Pure, "True if the first operand is less than or equal to the second."),
            new(Op.Greater, "gt", 2, Effect.Pure, "True if the first operand is greater than the second."),
            new(Op.GreaterOrEqual, "ge", 2, Effect.Pure, "True if the first operand is greater than or equal to the second.")),
        .. Group(
            OpCategory.Conversion,
            new(Op.Convert, "convert", 1, Effect.Pure, "Gives a number as another type: extended, cut or rounded to fit."),
            new(Op.Reinterpret, "reinterpret", 1, Effect.Pure, "Gives the same bits, or the same object, as another type.")),
        .. Group(
            OpCategory.Choice,
            new(Op.Select, "select", 3, Effect.Pure, "Gives the second operand if the first is true, else the third, without branching."),
            new(Op.Phi, "phi", -1, Effect.Pure, "Where paths meet, gives the value that belongs to the block that control came from.")),
        .. Group(
            OpCategory.Storage,
            new(Op.Get, "get", 0, Effect.Reads, "Reads a local variable.", typeof(Local)),
            new(Op.Set, "set", 1, Effect.Writes, "Stores into a local variable.", typeof(Local)),
            new(Op.GetGlobal, "get.global", 0, Effect.Reads, "Reads a global variable.", typeof(Global)),
            new(Op.SetGlobal, "set.global", 1, Effect.Writes, "Stores into a global variable.", typeof(Global)),
            new(Op.MakeStruct, "struct", -1, Effect.Pure, "Makes a struct value from one operand for each field."),
            new(Op.Extract, "extract", 1, Effect.Pure, "Gives one field of a struct value.", typeof(Field)),
            new(Op.Insert, "insert", 2, Effect.Pure, "Gives a copy of a struct value with one field replaced.", typeof(Field)),
            new(Op.New, "new", 0, Effect.Reads, "Makes an object on the garbage-collected heap, with every field zero."),
            new(Op.GetField, "get.field", 1, Effect.Reads,
                "Reads a field of an object, or of the struct that a ref points at.", typeof(Field)),
            new(Op.SetField, "set.field", 2, Effect.Writes,
                "Stores into a field of an object, or of the struct that a ref points at.", typeof(Field)),
            new(Op.LocalRef, "ref.local", 0, Effect.Pure,
                "Gives the location of a local variable, which then has to stay a variable.", typeof(Local)),
            new(Op.GlobalRef, "ref.global", 0, Effect.Pure, "Gives the location of a global variable.", typeof(Global)),
            new(Op.FieldRef, "ref.field", 1, Effect.Checks, "Gives the location of a field.", typeof(Field)),
            new(Op.ItemRef, "ref.item", 2, Effect.Checks,
                "Gives the location of an item, from that of a collection's first item and an index that has been checked."),
            new(Op.LoadRef, "load.ref", 1, Effect.Reads, "Reads the value at a location."),
            new(Op.StoreRef, "store.ref", 2, Effect.Writes, "Stores a value at a location.")),
        .. Group(
            OpCategory.LinearMemory,
            new(Op.SlotAddress, "slot", 0, Effect.Pure,
                "Gives the address of a variable that lives in this call's frame in linear memory.", typeof(Slot)),
            new(Op.IsAddress, "is.address", 1, Effect.Pure, "True if the address is inside the program's memory."),
            new(Op.Load, "load", 1, Effect.Reads, "Reads linear memory at an address that has been checked."),
            new(Op.Store, "store", 2, Effect.Writes, "Writes linear memory at an address that has been checked."),
            new(Op.CopyMemory, "copy", 2, Effect.Writes, "Copies bytes of linear memory to the first address from the second."),
            new(Op.ZeroMemory, "zero", 1, Effect.Writes, "Sets bytes of linear memory to zero.")),
        .. Group(
            OpCategory.Check,
            new(Op.CheckAddress, "check.address", 1, Effect.Checks, "Fails unless the address is inside the program's memory."),
            new(Op.CheckIndex, "check.index", 2, Effect.Checks,
                "Fails unless 0 <= index < length. After `else` comes what then happens, if the language has its own way."),
            new(Op.CheckRange, "check.range", 3, Effect.Checks, "Fails unless 0 <= from <= to <= length."),
            new(Op.CheckDivisor, "check.divisor", 1, Effect.Checks, "Fails if the divisor is zero."),
            new(Op.CheckFits, "check.fits", 2, Effect.Checks,
                "Unless an integer fits so many bits beside its sign, resumes in the code from before narrowing with these values."),
            new(Op.CheckThat, "check.that", 1, Effect.Checks, "Unless the operand is true, does what comes after `else`.")),
        .. Group(
            OpCategory.Call,
            new(Op.Call, "call", -1, Effect.Any, "Calls a function of the program.", typeof(Function)),
            new(Op.CallHost, "call.library", -1, Effect.Any,
                "Calls the language's run-time library, which is written in C#.", typeof(HostMethod)),
            new(Op.CallIndirect, "call.indirect", -1, Effect.Any,
                "Calls the function whose entry point is the first operand.", typeof(Signature))),
        .. Group(
            OpCategory.Query,
            new(Op.ResolveHandle, "resolve", 1, Effect.Checks,
                "Turns a stored function value into an entry point. Fails if it is null or forged."),
            new(Op.Unwound, "unwound", 1, Effect.Reads, "True if a throw abandoned the protected call just before."),
            new(Op.IsCompileTime, "is.compile.time", 0, Effect.Pure,
                "True while the compiler is running this code, and false in the real run.")),
        .. Group(
            OpCategory.Terminator,
            new(Op.Jump, "jump", 0, Effect.Writes, "Goes on at another block."),
            new(Op.Branch, "branch", 1, Effect.Writes, "Goes on at the first block if the operand is true, and otherwise at the second."),
            new(Op.Switch, "switch", 1, Effect.Writes, "Goes on at the block that the operand numbers, from zero, or else at the last."),
            new(Op.Return, "return", -1, Effect.Writes, "Leaves the function, giving the caller its result if it has one."),
            new(Op.Unreachable, "unreachable", 0, Effect.Writes, "Marks a place that control never gets to.")),
    ]);

    public OpCategory Category { get; private init; }

    public static IReadOnlyList<OpInfo> All => Rows;

    public static OpInfo Of(Op op) => Rows[(int)op];

    private static OpInfo[] Group(OpCategory category, params OpInfo[] rows) =>
        Array.ConvertAll(rows, row => row with { Category = category });

    private static OpInfo[] InOrderOfOp(OpInfo[] rows)
    {
        var ordered = new OpInfo[rows.Length];
        Array.ForEach(rows, row => ordered[(int)row.Op] = row);
        return ordered;
    }
}

internal static class OpExtensions
{
    public static OpCategory Category(this Op op) => OpInfo.Of(op).Category;

    public static bool IsComparison(this Op op) => op.Category() == OpCategory.Comparison;

    /// <summary>A comparison that asks which operand is the greater.</summary>
    public static bool IsOrdering(this Op op) => op is Op.Less or Op.LessOrEqual or Op.Greater or Op.GreaterOrEqual;

    public static bool IsCommutative(this Op op) => op is Op.Add or Op.Multiply or Op.And or Op.Or or Op.Xor or Op.Equal or Op.NotEqual;

    public static bool IsCall(this Op op) => op.Category() == OpCategory.Call;

    public static bool IsTerminator(this Op op) => op.Category() == OpCategory.Terminator;

    /// <summary>The comparison that is true exactly when this one is false, as long as neither operand is NaN.</summary>
    public static Op Negated(this Op comparison) => comparison switch
    {
        Op.Equal => Op.NotEqual,
        Op.NotEqual => Op.Equal,
        Op.Less => Op.GreaterOrEqual,
        Op.LessOrEqual => Op.Greater,
        Op.Greater => Op.LessOrEqual,
        _ => Op.Less,
    };

    /// <summary>The comparison that says the same with its operands swapped.</summary>
    public static Op Mirrored(this Op comparison) => comparison switch
    {
        Op.Less => Op.Greater,
        Op.LessOrEqual => Op.GreaterOrEqual,
        Op.Greater => Op.Less,
        Op.GreaterOrEqual => Op.LessOrEqual,
        _ => comparison,
    };
}
