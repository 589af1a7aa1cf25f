namespace Toc.Core.Languages.TomoLang.Syntax;

internal enum BinaryOperator
{
    Power,
    Multiply,
    Divide,
    Mod,
    Mod1,
    Add,
    Subtract,
    Concatenate,
    ShiftLeft,
    ShiftRight,
    UnsignedShiftLeft,
    UnsignedShiftRight,
    Min,
    Max,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Compare,
    And,
    Or,
    Xor,
}

/// <summary>Each binary operator's spelling, its precedence, and the function of a type's namespace that overloads it.</summary>
internal static class BinaryOperators
{
    // In the order of the enum.
    private static readonly (string Text, int Level, string? Overload)[] Table =
    [
        ("^", 9, "power"),
        ("*", 8, "times"),
        ("/", 8, "divided_by"),
        ("mod", 8, "modulo"),
        ("mod1", 8, "modulo1"),
        ("+", 7, "plus"),
        ("-", 7, "minus"),
        ("++", 6, "concatenated_with"),
        ("<<", 5, "left_shifted"),
        (">>", 5, "right_shifted"),
        ("<<<", 5, "unsigned_left_shifted"),
        (">>>", 5, "unsigned_right_shifted"),
        ("_min_", 4, null),
        ("_max_", 4, null),
        ("==", 3, null),
        ("!=", 3, null),
        ("<", 2, null),
        ("<=", 2, null),
        (">", 2, null),
        (">=", 2, null),
        ("<>", 2, null),
        ("and", 1, "bit_and"),
        ("or", 1, "bit_or"),
        ("xor", 1, "bit_xor"),
    ];

    public static string Text(this BinaryOperator op) => Table[(int)op].Text;

    public static int Level(this BinaryOperator op) => Table[(int)op].Level;

    public static string? OverloadName(this BinaryOperator op) => Table[(int)op].Overload;

    /// <summary>Whether it compares its operands and gives a Bool, which <c>&lt;&gt;</c> does not.</summary>
    public static bool IsComparison(this BinaryOperator op) => op is >= BinaryOperator.Equal and <= BinaryOperator.GreaterOrEqual;

    public static bool IsMinOrMax(this BinaryOperator op) => op is BinaryOperator.Min or BinaryOperator.Max;

    public static bool IsShift(this BinaryOperator op) => op is >= BinaryOperator.ShiftLeft and <= BinaryOperator.UnsignedShiftRight;

    public static bool IsLogical(this BinaryOperator op) => op >= BinaryOperator.And;

    public static bool HasUpdateForm(this BinaryOperator op) =>
        op.OverloadName() is not null && op is not (BinaryOperator.Mod or BinaryOperator.Mod1);
}
